// Choosing who plays: the map, the list of countries and its search. The list's tick boxes hold the choice.
import { matches } from "./text-search.js";

const byId = (id) => document.getElementById(id);
const search = byId("find-country");
const others = search.form.elements.others;
const boxes = () => [...document.querySelectorAll("#players [type=checkbox]")];
const rowOf = (box) => box.closest("label");
// By value. It outlasts the list, which is redrawn for each scenario and may then lack a name.
const ticked = new Map();

function show() {
  const typed = search.value.trim();
  for (const box of boxes()) {
    ticked.set(box.value, box.checked);
    const row = rowOf(box);
    // One that was found stays when it is unticked, so that a slip is undone with a tap.
    if (box.checked) row.dataset.wanted = "";
    row.hidden = typed ? !matches(typed, row.dataset.spellings) : Boolean(row.closest("#elsewhere")) && !("wanted" in row.dataset);
  }
  byId("players").classList.toggle("is-typing", Boolean(typed));
  byId("no-country").hidden = !typed || boxes().some((box) => !rowOf(box).hidden);
  for (const shape of document.querySelectorAll("[data-offer]")) shape.classList.toggle("chosen", Boolean(ticked.get(shape.dataset.offer)));

  const names = boxes().filter((box) => box.checked).map((box) => box.getAttribute("aria-label"));
  names.push(...others.value.split("\n").filter((line) => line.trim()));
  document.querySelector("[data-chosen]").textContent = names.length;
  document.querySelector("[data-chosen-names]").textContent = names.join(", ");

  // These have defaults, which should not be a surprise for being folded away.
  const extras = [...document.querySelectorAll("#extras select")].filter((select) => select.value);
  const also = document.querySelector("[data-also]");
  if (also) also.textContent = extras.map((select) => `· ${select.labels[0].textContent} ${select.selectedOptions[0].text}`).join(" ");
}

function tick(box, checked) {
  box.checked = checked;
  for (const name of ["input", "change"]) box.dispatchEvent(new Event(name, { bubbles: true }));
}

function addTypedAsGroup() {
  others.value = `${others.value.trim()}\n${search.value.trim()}`.trim();
  search.value = "";
  byId("other-groups").open = true;
  others.dispatchEvent(new Event("input", { bubbles: true }));
  others.focus();
}

search.addEventListener("keydown", (event) => {
  if (event.key !== "Enter") return;
  event.preventDefault();
  const typed = search.value.trim();
  const found = typed ? boxes().filter((box) => !rowOf(box).hidden) : [];
  // "Dominica" also begins "Dominican Republic".
  const whole = found.find((box) => matches(box.getAttribute("aria-label"), typed));
  if (found.length) tick(whole ?? found[0], true);
});

document.addEventListener("change", ({ target }) => {
  if (!target.matches("#players [type=checkbox]")) return;
  search.value = "";
  show();
  // Only the list itself: on a phone, the page must not leave the map that was tapped.
  const list = target.closest(".offers");
  const { offsetTop, offsetHeight } = rowOf(target);
  list.scrollTop = Math.max(Math.min(list.scrollTop, offsetTop - 2 * offsetHeight), offsetTop + offsetHeight - list.clientHeight);
});

document.addEventListener("click", ({ target }) => {
  const value = target.closest("[data-offer]")?.dataset.offer;
  const box = boxes().find((each) => each.value === value);
  if (box) tick(box, !box.checked);
  if (target.matches("#no-country button")) addTypedAsGroup();
  if (target.id === "tick-region") {
    const countries = boxes().filter((each) => each.name === "countries");
    const checked = countries.some((each) => !each.checked);
    for (const each of countries) each.checked = checked;
  }
});

// On the window, so as to come after "Tick all", which changes the boxes without an input event.
for (const name of ["input", "pageshow"]) addEventListener(name, show);
addEventListener("click", ({ target }) => target.matches("[data-tick], #tick-region") && search.dispatchEvent(new Event("input", { bubbles: true })));

document.addEventListener("htmx:afterSwap", () => {
  for (const box of boxes()) box.checked = Boolean(ticked.get(box.value));
  show();
  document.querySelector(".offers").scrollTop = 0;
});
document.addEventListener("htmx:afterRequest", ({ detail }) => {
  if (!detail.successful) return;
  // Where requests.js puts the list back to, should the next change fail.
  const { options, value } = byId("scenario");
  for (const option of options) option.defaultSelected = option.value === value;
  history.replaceState(null, "", `?${new URLSearchParams({ scenario: value })}`);
  document.querySelector("origin-time").refresh?.();
});

// A scenario may have been chosen before htmx was listening.
addEventListener("load", () => {
  if (byId("scenario")?.selectedOptions[0].defaultSelected === false) byId("scenario").dispatchEvent(new Event("change", { bubbles: true }));
});
show();
