// Shows each of the answer's problems at its field.

import { all, on, one } from "./dom.js";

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

export function markMistakes() {
  for (const old of all(".mistake")) old.remove();
  for (const box of all("[aria-invalid]")) {
    box.removeAttribute("aria-invalid");
    box.setAttribute("aria-describedby", `h-${box.name}`);
  }
  all("[data-problem]").forEach((problem, index) => {
    const place = placeOf(problem.dataset.problem);
    if (!place) return;
    const box = one(":scope > [name]", place);
    const message = one("span", problem);
    const blank = all("[name]", place).every((each) => !each.value.trim());
    const own = place.dataset.field === problem.dataset.problem;
    if (own && blank && (box?.required || "required" in place.dataset)) message.textContent = "is needed.";
    one("button", problem).textContent = labelOf(place);

    const note = Object.assign(document.createElement("p"), { className: "mistake", id: `mistake-${index}` });
    note.classList.toggle("needed", blank);
    note.append(Object.assign(document.createElement("b"), { textContent: `${labelOf(place).split(" › ").at(-1)}: ` }));
    note.append(message.cloneNode(true));
    if (box) place.after(note);
    else place.insertBefore(note, one(":scope > .add, :scope > .more", place));
    box?.setAttribute("aria-invalid", "true");
    box?.setAttribute("aria-describedby", `${note.id} h-${box.name}`);
    for (let fold = note; (fold = fold.parentElement.closest("details")); ) fold.open = true;
  });
}

on("click", "[data-problem] button", (button) => {
  const place = placeOf(button.parentElement.dataset.problem);
  if (place) one("[name], button", place).focus();
});
