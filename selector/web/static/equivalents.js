import { ask } from "./answer.js";
import { on, one, reveal } from "./dom.js";
import { setting, state } from "./memory.js";
import { download } from "./server.js";

function request() {
  const vendors = [one("#vendor").value].filter(Boolean);
  return { ...state("family"), parts: one("#parts").value, vendors, sized: one("#sized").checked };
}

const update = (pause) => ask("equivalents", request(), pause);

on("submit", "#wanted", (_, event) => {
  event.preventDefault();
  update(0);
});
on("click", "#workbook", () => download("equivalents/xlsx", request(), "equivalents.xlsx"));
on("change", "#sized", () => update(0));
setting("parts", () => update(500));
setting("vendor", () => update(0));
setting("units", () => update(0));
reveal();
update(0);
