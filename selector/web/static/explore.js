import { ask, offerReports } from "./answer.js";
import { all, on, one } from "./dom.js";
import { labelOf } from "./fields.js";
import { startForm } from "./form.js";
import { memory, remember, state } from "./memory.js";

const rows = all(".varied").map((row) => [one("select", row), one("input", row)]);
memory.varied ??= {};

function request() {
  const vary = rows.filter(([field]) => field.value).map(([field, values]) => `${field.value}=${values.value}`);
  return { ...state(), vary };
}

/** Any field of the form can vary. Those with a value come first. */
function offerFields() {
  const boxes = all("#form [name]").filter((box) => !/^project\.|\.name$/.test(box.name));
  const option = (box) => new Option([labelOf(box.parentElement), box.value].filter(Boolean).join(": "), box.name);
  const ordered = [...boxes.filter((box) => box.value), ...boxes.filter((box) => !box.value)];
  rows.forEach(([field, values], index) => {
    field.replaceChildren(new Option(index ? "(no other field)" : "(choose a field)", ""), ...ordered.map(option));
    [field.value, values.value] = memory.varied[state().name]?.[index] ?? ["", ""];
  });
}

/** Half a row would be left out without a word, so the browser asks for the rest. */
function requireWholeRows() {
  const isBlank = rows.flat().every((control) => !control.value);
  rows.forEach(([field, values], index) => {
    field.required = values.required = Boolean(field.value || values.value) || (isBlank && !index);
  });
}

on("input", ".varied", () => {
  requireWholeRows();
  memory.varied[state().name] = rows.map((row) => row.map((control) => control.value));
  remember();
  ask("outline", state(), 200);
});
on("submit", "#vary", (_, event) => {
  event.preventDefault();
  ask("exploration", request());
});

offerReports(request);
startForm((pause) => {
  offerFields();
  requireWholeRows();
  ask("outline", state(), pause);
});
