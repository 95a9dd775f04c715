// A linked group's siren form. forms.js sends it; this fills it to correct an activation.
import { serverNow, timeOfDay } from "./clock.js";
import { draftOf } from "./drafts.js";
import { showErrors } from "./errors.js";
import { hasDraft } from "./forms.js";
import { onReply, waiting } from "./outbox.js";
import { dataOf, onChange } from "./fragments.js";
import { fill } from "./siren-fields.js";

const FORM = "sounding-form";
const panel = document.getElementById("sirens");
let form = null;

function show() {
  const placed = document.getElementById(FORM);
  // The group was linked, or the register changed, while the page was open.
  if (placed && placed !== form && hasDraft(placed)) fill(placed, Object.fromEntries(draftOf(placed).load()));
  form = placed;
  if (!form) return;
  const mode = form.elements.corrects.value ? "correcting" : "adding";
  for (const element of form.querySelectorAll("[data-if]")) element.hidden = element.dataset.if !== mode;

  // A second change would start from what the first is about to replace.
  const unsent = [...waiting(FORM), ...waiting("")].filter((entry) => !entry.errors);
  const changing = unsent.flatMap((entry) => entry.fields.map(([, value]) => value));
  for (const item of panel.querySelectorAll("[data-sounding]")) {
    const isChanging = changing.includes(item.dataset.sounding);
    for (const button of item.querySelectorAll("button")) button.disabled = isChanging;
    item.querySelector("[data-pending]")?.toggleAttribute("hidden", !isChanging);
  }
}

function clear() {
  form.reset();
  showErrors(form, {});
  draftOf(form).clear();
}

function correct(uid) {
  if (hasDraft(form) && !confirm(form.dataset.overwrite)) return;
  clear();
  fill(form, dataOf("soundings")[uid]);
  form.dispatchEvent(new Event("input", { bubbles: true }));
  form.scrollIntoView();
  form.querySelector("input:checked").focus({ preventScroll: true });
}

document.addEventListener("click", ({ target }) => {
  if (target.closest("[data-correct]")) correct(target.closest("[data-sounding]").dataset.sounding);
  if (target.closest(`#${FORM} [data-cancel]`)) clear();
  // After the page's own listeners have shown the tab, or taken a refused entry back.
  if (target.closest("[data-to-sirens]")) setTimeout(() => panel.scrollIntoView());
  setTimeout(show);
});

// Offline, the server's refusal would come long after the moment that is being logged.
function refuseIfIncomplete(event) {
  const { person, person_other: other } = form.elements;
  const results = [...form.querySelectorAll(".siren :checked")];
  const noSiren = results.length && !results.some((input) => input.value);
  const problem = person.value || other.value.trim() ? noSiren && form.dataset.noSiren : form.dataset.noPerson;
  if (!problem) return;
  event.preventDefault();
  showErrors(form, { __all__: [problem] });
}

// An activation that comes back for a mistyped detail still began when it was first logged.
function keepItsTime(entry) {
  const fields = Object.fromEntries(entry.fields);
  if (fields.time || fields.corrects || serverNow() - entry.at < 30_000) return;
  const time = `${timeOfDay(entry.at, true)} UTC`;
  entry.fields = Object.entries({ ...fields, time });
  if (!form || waiting(FORM).includes(entry)) return;
  fill(form, { time });
  form.dispatchEvent(new Event("input", { bubbles: true }));
}

document.addEventListener(
  "submit",
  (event) => {
    if (event.target === form) refuseIfIncomplete(event);
    setTimeout(show);
  },
  { capture: true },
);
onReply((entry, reply) => {
  if (entry.topic === FORM && reply.errors && !reply.errors.__all__) keepItsTime(entry);
  setTimeout(show);
});
onChange(show);
show();
