// The form and its toolbar. The server draws the form; here it is only read, remembered and replaced.

import { all, fill, notify, on, one, reveal } from "./dom.js";
import { fileName, memory, remember, setting, state } from "./memory.js";
import { download, html } from "./server.js";

const TYPING_PAUSE = 200; // ms
const GENERAL_HELP = one("#help").textContent;
const kind = document.body.dataset.kind;
const own = memory[kind];
const undoable = []; // copies of `own`
let changed;
let typedIn; // the box whose typing is the last step to undo
let requests = 0;

/** Blank boxes too, so that a row that was added stays. */
function read() {
  own.name = one("#form form").dataset.subject;
  own.drafts[own.name] = Object.fromEntries(all("#form [name]").map((box) => [box.name, box.value]));
  remember();
}

/** `request` gives the new form. It is asked again if more was typed meanwhile. */
async function replace(request, { canUndo = true, anew = false, drafts = own.drafts } = {}) {
  const mine = ++requests;
  try {
    let before, form;
    do {
      before = JSON.stringify(own);
      form = await request();
      if (mine !== requests) return;
    } while (before !== JSON.stringify(own));
    fill(one("#form"), form);
    own.drafts = drafts;
    read();
    one("#notice").hidden = true;
    if (anew) for (const pane of all("#form, .outcome")) pane.scrollTo({ top: 0 });
    if (canUndo) undoable.push(JSON.parse(before));
    if (one("#form form").dataset.remarks) notify(one("#form form").dataset.remarks);
    changed(0);
  } catch (error) {
    notify(`The form is unchanged.\n${error.message}`);
  }
  one("#subject").value = own.name;
  one("#undo").disabled = !undoable.length;
}

const edit = (what, options) => replace(() => html("form", { ...state(), ...what() }), options);
const show = (name) => edit(() => ({ name, texts: own.drafts[name] ?? {} }), { canUndo: false, anew: true });

/** `onChange` gets how long to wait for more typing. */
export function startForm(onChange) {
  changed = onChange;
  setting("units", () => changed(0));
  setting("rank", () => changed(0));
  const names = all("#subject option").map((option) => option.value);
  show(names.includes(own.name) ? own.name : names[0]).then(reveal);
}

on("input", "#form [name]", (box) => {
  if (box !== typedIn) undoable.push(structuredClone(own));
  typedIn = box;
  one("#undo").disabled = false;
  read();
  changed(TYPING_PAUSE);
});
on("submit", "#form form", (_, event) => event.preventDefault());
on("focusin", "#form [name]", (box) => {
  one("#help").replaceChildren(...document.getElementById(`h-${box.name}`).cloneNode(true).childNodes);
});
on("focusout", "#form [name]", () => one("#help").replaceChildren(GENERAL_HELP));

on("change", "#subject", (select) => show(select.value));
on("click", "[data-example]", ({ dataset }) => {
  edit(() => ({ name: dataset.subject, example: dataset.example }), { anew: true });
});
on("click", "#clear", () => edit(() => ({ texts: {} }), { anew: true }));
on("click", "#undo", () => {
  if (!undoable.length) return;
  const { name, drafts } = undoable.pop();
  edit(() => ({ name, texts: drafts[name] ?? {} }), { canUndo: false, drafts });
});
on("click", "[data-changes]", (button) => {
  if (button.closest("[aria-busy]")) return; // it was worked out for what the form said before
  edit(() => ({ changes: JSON.parse(button.dataset.changes) }));
  one("#answer").focus({ preventScroll: true });
});

on("click", "[data-add]", async ({ dataset }) => {
  await edit(() => ({ texts: { ...state().texts, [dataset.add]: "" } }), { canUndo: false });
  one(`[data-field="${CSS.escape(dataset.add)}"] [name]`)?.focus();
});
on("click", "[data-remove]", async ({ dataset }) => {
  await edit(() => ({ remove: dataset.remove }));
  document.getElementById(`add-${dataset.remove.replace(/\[\d+\]$/, "")}`)?.focus();
});

on("click", "#open", () => one("#file").click());
on("change", "#file", async (input) => {
  const [file] = input.files;
  if (!file) return;
  const query = new URLSearchParams({ kind, name: own.name, label: file.name });
  await replace(() => html(`open?${query}`, file), { anew: true });
  input.value = ""; // so that the same file can be opened again
});
on("click", "#save", () => download("save", state(), fileName("yaml")));
