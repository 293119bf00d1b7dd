// The answer beside the form. It is never left standing for anything but what the form says.

import { all, fill, notify, on, one } from "./dom.js";
import { linkKeys } from "./fields.js";
import { fileName } from "./memory.js";
import { markMistakes } from "./mistakes.js";
import { blobAddress, download, html } from "./server.js";

const answer = one("#answer");
let current = new AbortController();

/** Gives up on every reply that is still on its way. The signal is aborted once it is outdated in turn. */
function outdate() {
  current.abort();
  current = new AbortController();
  answer.setAttribute("aria-busy", "true");
  return current.signal;
}

/** Resolves to a signal as `outdate` does, or to nothing if a newer request came first. */
export async function ask(address, body, pause = 0) {
  const signal = outdate();
  await new Promise((resume) => setTimeout(resume, pause));
  const reply = await html(address, body, signal).catch((error) => error);
  if (signal.aborted) return null;
  if (reply instanceof Error) {
    fill(answer, '<p class="welcome" data-spoken></p>');
    one("p", answer).textContent = reply.message;
  } else {
    const drawing = one("#drawing");
    fill(answer, reply);
    // Halfway through a value there may be nothing to draw. The last drawing stays, faded.
    if (pause && drawing && one("#mistakes") && !one("#drawing")) one(".pair").appendChild(drawing).classList.add("outdated");
  }
  linkKeys(answer);
  markMistakes();
  for (const button of all("[data-report]")) button.disabled = !one("[data-answered]");
  one("#spoken").textContent = one("[data-spoken]")?.innerText ?? "";
  answer.removeAttribute("aria-busy");
  return signal;
}

/** `request` gives what the reports are of. */
export function offerReports(request) {
  async function show(job) {
    const tab = window.open(); // now, since later it would count as a pop-up
    try {
      tab.location = await blobAddress(`report/${job}/html`, request());
    } catch (error) {
      tab?.close();
      notify(error.message);
    }
  }

  on("click", "[data-report]", async (button) => {
    const { report: job, format } = button.dataset;
    if (format === "html") return show(job);
    button.setAttribute("aria-busy", "true");
    await download(`report/${job}/pdf`, request(), fileName("pdf"), (error) => {
      const offer = "No PDF could be made here. Open the report, and print it to PDF from the browser.";
      notify(`${offer}\n\nThe reason: ${error.message}`, { label: "Open the report", run: () => show(job) });
    });
    button.removeAttribute("aria-busy");
  });
}
