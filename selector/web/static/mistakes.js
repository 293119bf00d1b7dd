// Shows each of the answer's problems at its field.

import { all, element, on, one } from "./dom.js";

const PATIENCE = 900; // ms: a number that is being typed has no unit yet

const isBlank = (place) => all("[name]", place).every((box) => !box.value.trim());

/** The field itself, or else the nearest section around it. */
function placeOf(name) {
  const fields = all("[data-field]");
  for (; name; name = name.replace(/(^|[.[])[^.[]*$/, "")) {
    const found = fields.findLast((each) => each.dataset.field === name);
    if (found) return found;
  }
  return null;
}

/** Such as "Masses 2 › Mass". */
export function labelOf(place) {
  const labels = [];
  for (; place; place = place.parentElement.closest("[data-field]")) labels.unshift(place.dataset.label);
  return [...new Set(labels)].join(" › ").replace(/ › (\d)/g, " $1");
}

function mark(place, message, id) {
  const box = one(":scope > [name]", place);
  const note = element("p", { className: "mistake", id });
  const label = element("b", { textContent: `${labelOf(place).split(" › ").at(-1)}: ` });
  note.classList.toggle("needed", isBlank(place));
  note.append(label, message.cloneNode(true));
  if (box) place.after(note);
  else place.insertBefore(note, one(":scope > .add, :scope > .more", place));
  box?.setAttribute("aria-invalid", "true");
  box?.setAttribute("aria-describedby", `${id} h-${box.name}`);
  for (let fold = note; (fold = fold.parentElement.closest("details")); ) fold.open = true;
}

export function markMistakes() {
  const wrong = all("[aria-invalid]");
  for (const old of all(".mistake")) old.remove();
  for (const box of wrong) {
    box.removeAttribute("aria-invalid");
    box.setAttribute("aria-describedby", `h-${box.name}`);
  }
  all("[data-problem]").forEach((problem, index) => {
    const place = placeOf(problem.dataset.problem);
    if (!place) return;
    const box = one(":scope > [name]", place);
    const message = one("span", problem);
    const required = place.dataset.field === problem.dataset.problem && (box?.required || "required" in place.dataset);
    if (required && isBlank(place)) message.textContent = "fill this in.";
    one("b", problem).replaceWith(element("button", { className: "link", textContent: labelOf(place) }));

    const show = () => problem.isConnected && mark(place, message, `mistake-${index}`);
    if (box === document.activeElement && !wrong.includes(box)) setTimeout(show, PATIENCE);
    else show();
  });
}

on("click", "[data-problem] button", (button) => {
  const place = placeOf(button.parentElement.dataset.problem);
  if (place) one("[name], button", place).focus();
});
