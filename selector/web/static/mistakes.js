// Shows each of the answer's problems at its field.

import { all, element, one } from "./dom.js";
import { labelOf, linkTo, placeOf, unfold } from "./fields.js";

const PATIENCE = 900; // ms: a number that is being typed has no unit yet

const boxOf = (place) => one(":scope > [name]", place);
const isBlank = (place) => all("[name]", place).every((box) => !box.value.trim());

/** A message is worded for a file. The form has the field's help already, and its key needs no adding. */
function shorten(message, place, field) {
  const isRequired = place.dataset.field === field && (boxOf(place)?.required || "required" in place.dataset);
  if (isRequired && isBlank(place)) message.textContent = "fill this in.";
  else message.innerHTML = message.innerHTML.split(` (${place.dataset.label}: `)[0];
}

function mark(place, message, id) {
  const box = boxOf(place);
  const note = element("p", { className: "mistake", id });
  const label = element("b", { textContent: `${labelOf(place).split(" › ").at(-1)}: ` });
  note.classList.toggle("needed", isBlank(place));
  note.append(label, message.textContent);
  if (box) place.after(note);
  else place.insertBefore(note, one(":scope > .add, :scope > .more", place));
  box?.setAttribute("aria-invalid", "true");
  box?.setAttribute("aria-describedby", `${id} h-${box.name}`);
  unfold(note);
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
    const [box, message] = [boxOf(place), one("span", problem)];
    shorten(message, place, problem.dataset.problem);
    one("b", problem).replaceWith(linkTo(place));

    const show = () => problem.isConnected && mark(place, message, `mistake-${index}`);
    if (box === document.activeElement && !wrong.includes(box)) setTimeout(show, PATIENCE);
    else show();
  });
}
