import { ask, offerReports } from "./answer.js";
import { all, fill, on, one } from "./dom.js";
import { linkKeys } from "./fields.js";
import { startForm } from "./form.js";
import { state } from "./memory.js";
import { html } from "./server.js";

const ADVICE_PAUSE = 300; // ms: advice is costly, so it waits to see whether the typing goes on
let chosen = { family: "", parts: [] };
let advised = { request: "", html: "" };
const list = { filter: "", column: 1, sense: 1 };

const request = () => ({ ...state(), chosen: chosen.family === state().name ? chosen.parts : [] });

async function update(pause) {
  const signal = await ask("selection", request(), pause);
  if (!signal) return;
  arrange();
  if (one("#advice")) advise(signal);
}

async function advise(signal) {
  const asked = JSON.stringify(state());
  if (advised.request !== asked) {
    await new Promise((resume) => setTimeout(resume, ADVICE_PAUSE));
    try {
      advised = { request: asked, html: await html("advice", JSON.parse(asked), signal) };
    } catch (error) {
      if (!signal.aborted) one("#advice p").textContent = error.message;
      return;
    }
  }
  if (signal.aborted) return;
  fill(one("#advice"), advised.html);
  linkKeys(one("#advice"));
}

/** Sorts and filters the short list. */
function arrange() {
  const body = one("#list tbody");
  if (!body) return;
  const words = list.filter.toLowerCase().split(/\s+/);
  const rows = [...body.rows].sort((first, second) => {
    const [a, b] = [first, second].map((row) => row.cells[list.column] ?? row.cells[1]);
    const difference = a.dataset.order - b.dataset.order;
    const byText = a.textContent.localeCompare(b.textContent, "en", { numeric: true });
    return list.sense * (Number.isNaN(difference) ? byText : difference);
  });
  const focused = document.activeElement;
  for (const row of rows) {
    row.hidden = !words.every((word) => row.textContent.toLowerCase().includes(word));
    body.append(row);
  }
  focused.focus({ preventScroll: true });
  all("#list th").forEach((heading, column) => {
    heading.ariaSort = column !== list.column ? null : list.sense > 0 ? "ascending" : "descending";
  });
  one("#filter").value = list.filter;
}

function choose(parts) {
  chosen = { family: state().name, parts };
  return update(0);
}

on("input", "#filter", (box) => {
  list.filter = box.value;
  arrange();
});
on("click", "[data-sort]", ({ dataset }) => {
  list.sense = list.column === Number(dataset.sort) ? -list.sense : 1;
  list.column = Number(dataset.sort);
  arrange();
});
on("change", "[data-compare]", ({ checked, dataset }) => {
  const others = request().chosen.filter((part) => part !== dataset.compare); // some may have left the list
  choose((checked ? [...others, dataset.compare] : others).slice(0, Number(one("#list").dataset.most)));
});
on("click", "[data-show]", async ({ dataset }) => {
  await choose(dataset.show ? [dataset.show] : []);
  one("#detail")?.focus({ preventScroll: true });
  one("#detail")?.scrollIntoView();
});

offerReports(request);
startForm(update);
