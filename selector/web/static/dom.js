export const one = (selector, within = document) => within.querySelector(selector);
export const all = (selector, within = document) => [...within.querySelectorAll(selector)];
export const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

/** Also for elements that arrive later. */
export function on(type, selector, handle) {
  document.addEventListener(type, (event) => {
    const target = event.target.closest?.(selector);
    if (target) handle(target, event);
  });
}

/** Replaces what is inside, and keeps the focus, the folds and the scrolling as they were. */
export function fill(place, html) {
  const focused = place.contains(document.activeElement) && document.activeElement.id;
  const open = all("details[open]", place).map((each) => each.id);
  const scrolled = all(".scrolls[id]", place).map((each) => [each.id, each.scrollTop]);
  place.innerHTML = html;
  for (const id of open) document.getElementById(id)?.setAttribute("open", "");
  for (const [id, top] of scrolled) document.getElementById(id)?.scrollTo({ top });
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
}

/** A message at the foot of the window, perhaps with one thing to do about it. */
export function notify(message, action) {
  const button = one("#notice-action");
  one("#notice p").textContent = message;
  button.hidden = !action;
  button.textContent = action?.label ?? "";
  button.onclick = action?.run;
  one("#notice").hidden = false;
  if (action) button.focus();
}

/** The controls are hidden until they work, since what was done with them earlier would be lost. */
export const reveal = () => (one("main").hidden = false);

on("click", "#notice button", () => (one("#notice").hidden = true));
