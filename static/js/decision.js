// Fills the product form from a group's answers, so that it states its decision once. See injects/wording/answers.py.
import { hasDraft } from "./forms.js";
import { dataOf } from "./fragments.js";

const form = document.getElementById("product-form");
const RAISED = { warning: "warning", advisory: "warning", watch: "advisory" };
const LOWERED = { warning: "advisory", advisory: "cancellation", watch: "cancellation" };
// The answer that each part of the form was last filled from.
const carried = {};

const injects = () => [...document.querySelectorAll("#injects > [data-release]")];
const tickedIn = (block) => [...block.querySelectorAll("input:checked")];
const answered = (inject, part) => [...inject.querySelectorAll(`[data-fills=${part}]`)].filter((block) => !block.hidden && tickedIn(block).length);

function tick(name, values) {
  for (const box of form.querySelectorAll(`[name=${name}]`)) box.checked = values.includes(box.value);
}

// The level that an inject's answers name, with its zones if it is a change to one that was in force.
function levelIn(inject) {
  const [named, change] = ["level", "change"].map((part) => answered(inject, part).pop());
  if (named) return { level: tickedIn(named)[0].value };
  if (!change) return null;
  const issued = dataOf("levels").filter(({ after }) => after < Number(inject.dataset.release)).pop();
  const earlier = () => injects().slice(0, injects().indexOf(inject)).map(levelIn).filter(Boolean).pop();
  const { level = "none", zones } = issued ?? earlier() ?? {};
  const steps = { raise: RAISED[level] ?? "watch", hold: level, lower: LOWERED[level] ?? level };
  return { level: steps[tickedIn(change)[0].value], zones: level in RAISED ? zones : undefined };
}

// The latest answer up to this inject: the form's values, and the words of the choices that it has no box for.
function listUpTo(inject, part) {
  const block = injects().slice(0, injects().indexOf(inject) + 1).flatMap((each) => answered(each, part)).pop();
  if (!block) return null;
  const known = new Map(Object.entries(JSON.parse(block.dataset.values)));
  const values = tickedIn(block).map((box) => known.get(box.value));
  const own = tickedIn(block).filter((box) => !known.has(box.value));
  return { from: block.dataset.answer, values, own: own.map((box) => box.parentElement.textContent.trim()) };
}

// Whether an answer is other than the one last carried over. What the group has since chosen on the form then stays.
function isNew(part, answer) {
  const before = carried[part];
  carried[part] = JSON.stringify(answer);
  return Boolean(answer) && carried[part] !== before;
}

function fillFrom(inject, { asked }) {
  const level = levelIn(inject);
  // Merely opening the tab does not offer a level again once the group has issued something on this inject.
  const hasIssued = dataOf("levels").some(({ after, isOwn }) => isOwn && after >= Number(inject.dataset.release));
  const isNewLevel = isNew("level", level && { ...level, release: inject.dataset.release });
  if (level && (asked || (isNewLevel && !hasIssued))) {
    tick("level", [level.level]);
    if (level.zones && (isNewLevel || !hasDraft(form))) tick("zones", level.zones);
  }
  for (const part of ["recipients", "channels"]) {
    const answer = listUpTo(inject, part);
    if (!isNew(part, answer)) continue;
    tick(part, answer.values);
    if (part === "recipients") form.elements.other_recipients.value ||= answer.own.join("; ");
  }
  form.dispatchEvent(new CustomEvent("filled", { bubbles: true, detail: [...new FormData(form)] }));
  if (asked || hasDraft(form)) form.dispatchEvent(new Event("input", { bubbles: true }));
}

export function startDecision() {
  const newest = () => injects().filter((inject) => inject.querySelector("[data-fills]:not([hidden]) :checked")).pop();
  // A draft already holds whatever the group wanted of its answers.
  if (newest() && hasDraft(form)) {
    const level = levelIn(newest());
    isNew("level", level && { ...level, release: newest().dataset.release });
    for (const part of ["recipients", "channels"]) isNew(part, listUpTo(newest(), part));
  }
  document.addEventListener("click", (event) => {
    const button = event.target.closest("[data-tab=product-tab], [data-go=product-tab]");
    const inject = button && (button.closest(".inject") ?? newest());
    if (inject) fillFrom(inject, { asked: button.matches("[data-issue]") });
  });
}
