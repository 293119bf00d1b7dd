import { ask, fileName, offerReports } from "./answer.js";
import { download, notify, on } from "./dom.js";
import { startForm } from "./form.js";
import { state } from "./memory.js";
import { post } from "./server.js";

on("click", "[data-export]", async ({ dataset }) => {
  try {
    download(await (await post(`export/${dataset.export}`, state())).blob(), fileName(dataset.export));
  } catch (error) {
    notify(error.message);
  }
});

offerReports(state);
startForm((pause) => ask("calculation", state(), pause));
