import { ask } from "./answer.js";
import { on, one } from "./dom.js";
import { setting, state } from "./memory.js";

function update(pause) {
  const vendors = [one("#vendor").value].filter(Boolean);
  ask("equivalents", { ...state("family"), parts: one("#parts").value, vendors, sized: one("#sized").checked }, pause);
}

on("submit", "#wanted", (_, event) => {
  event.preventDefault();
  update(0);
});
on("change", "#sized", () => update(0));
setting("parts", () => update(500));
setting("vendor", () => update(0));
setting("units", () => update(0));
update(0);
