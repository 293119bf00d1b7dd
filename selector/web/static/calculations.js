import { ask, offerReports } from "./answer.js";
import { on } from "./dom.js";
import { startForm } from "./form.js";
import { fileName, state } from "./memory.js";
import { download } from "./server.js";

on("click", "[data-export]", ({ dataset }) => download(`export/${dataset.export}`, state(), fileName(dataset.export)));

offerReports(state);
startForm((pause) => ask("calculation", state(), pause));
