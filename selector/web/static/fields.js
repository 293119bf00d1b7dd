// Finds the form's fields by the names that a file, and so a message, gives them.

import { all, element, on, one } from "./dom.js";

const named = (name) => all("[data-field]").findLast((each) => each.dataset.field === name);
const parentOf = (name) => name.replace(/(^|[.[])[^.[]*$/, "");

/** The field itself, or else the nearest section around it. */
export const placeOf = (name) => (name ? (named(name) ?? placeOf(parentOf(name))) : null);

/** Such as "Masses 2 › Mass". */
export function labelOf(place) {
  const labels = [];
  for (; place; place = place.parentElement.closest("[data-field]")) labels.unshift(place.dataset.label);
  return [...new Set(labels)].join(" › ").replace(/ › (\d)/g, " $1");
}

export function unfold(inner) {
  while ((inner = inner.parentElement.closest("details"))) inner.open = true;
}

export function linkTo(place, label = labelOf(place)) {
  const link = element("button", { type: "button", className: "link", textContent: label });
  link.dataset.goto = place.dataset.field;
  return link;
}

/** Makes a link of each key that a message names. In a mistake, a key may be one of the same section. */
export function linkKeys(within) {
  for (const code of all("code", within)) {
    const [key, value] = code.textContent.split(/: ?/);
    const neighbour = named(`${parentOf(code.closest("[data-problem]")?.dataset.problem ?? "")}.${key}`);
    const place = neighbour ?? named(key);
    if (place) code.replaceWith(linkTo(place, neighbour?.dataset.label), value ? `: ${value}` : "");
  }
}

on("click", "[data-goto]", ({ dataset }) => {
  const control = one("[name], .add", placeOf(dataset.goto) ?? one("#form"));
  unfold(control);
  control.focus();
});
