import { element, notify } from "./dom.js";

/** The reply, or else an error whose message is for the user. */
async function post(address, body, signal) {
  const asJson = () => ({ body: JSON.stringify(body), headers: { "Content-Type": "application/json" } });
  const sent = body instanceof Blob ? { body } : asJson();
  const reply = await fetch(`page/${address}`, { method: "POST", signal, ...sent }).catch(() => {
    throw new Error("The server doesn't answer. Start `selector serve` again; what you typed is kept.");
  });
  if (reply.ok) return reply;
  const { problems } = await reply.json().catch(() => ({}));
  const place = (each) => [each.file, each.line && `line ${each.line}`, each.field].filter(Boolean);
  const lines = problems?.map((each) => [...place(each), each.message].join(": "));
  throw new Error(lines?.join("\n") ?? "Selector could not finish. The server's window says why.");
}

export const html = async (...request) => (await post(...request)).text();
export const blobAddress = async (...request) => URL.createObjectURL(await (await post(...request)).blob());

/** Saves the reply as a file. */
export async function download(address, body, name, failed = (error) => notify(error.message)) {
  try {
    element("a", { href: await blobAddress(address, body), download: name }).click();
  } catch (error) {
    failed(error);
  }
}
