// A linked group's siren form. forms.js sends it; this fills it to correct an activation.
import { hasDraft } from "./forms.js";
import { onReply, waiting } from "./outbox.js";
import { dataOf, onChange } from "./parts.js";
import { fill } from "./siren-fields.js";
import { forget, recall } from "./storage.js";

const FORM = "sounding-form";
const panel = document.getElementById("sirens");
let form = null;

function show() {
  const placed = document.getElementById(FORM);
  // The group was linked, or the register changed, while the page was open.
  if (placed && placed !== form && hasDraft(placed)) fill(placed, Object.fromEntries(recall(`draft:${FORM}`)));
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
  for (const slot of form.querySelectorAll("[data-errors-for]")) slot.textContent = "";
  for (const input of form.querySelectorAll("[aria-invalid]")) input.removeAttribute("aria-invalid");
  forget(`draft:${FORM}`);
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
document.addEventListener("submit", () => setTimeout(show));
onReply(() => setTimeout(show));
onChange(show);
show();
