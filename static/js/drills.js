// The drill form's list: correcting, removing and restoring. Adding is static/js/forms.js's.
import { showErrors } from "./errors.js";
import { follow, refresh, state } from "./form-page.js";
import { hasDraft, startForms } from "./forms.js";
import { goLive } from "./live.js";
import { discard, onReply, post, waiting } from "./outbox.js";
import { draftOf } from "./drafts.js";

const REMOVAL = "drill-removal";
const form = document.getElementById("drill-form");
const list = document.getElementById("drills");
const { replaces, site } = form.elements;
let drawn = null;

const edited = () => replaces.dispatchEvent(new Event("input", { bubbles: true }));
const holdsText = () => hasDraft(form) && [...new FormData(form)].some(([name, value]) => name !== "day" && value);

function show() {
  if (drawn !== state.html) list.innerHTML = drawn = state.html;
  const pending = waiting(REMOVAL).map((entry) => Object.fromEntries(entry.fields).drill);
  for (const row of list.querySelectorAll("[data-drill]")) {
    row.querySelector("[data-pending]").hidden = !pending.includes(row.dataset.drill);
  }
  for (const each of form.querySelectorAll("[data-if]")) {
    each.hidden = (each.dataset.if === "correcting") !== Boolean(replaces.value);
  }
}

function empty() {
  form.reset();
  draftOf(form).clear();
  showErrors(form, {});
}

function correct(drill) {
  if (holdsText() && !confirm(list.dataset.overwrite)) return;
  empty();
  for (const [name, value] of Object.entries(state.fields[drill])) form.elements[name].value = value;
  edited();
  site.focus();
}

goLive();
startForms();
follow("drill-", show);

document.addEventListener("click", ({ target }) => {
  const { do: action } = target.dataset;
  const drill = target.closest("[data-drill]")?.dataset.drill;
  if (target.id === "cancel") empty();
  if (action === "correct") correct(drill);
  else if (action) {
    post(document.body.dataset.removalUrl, Object.entries({ drill, removed: action === "remove" }), { topic: REMOVAL });
  }
  show();
});
document.addEventListener("submit", show);

onReply(async (entry, reply) => {
  if (entry.topic === REMOVAL && reply.errors) discard(entry);
  if (entry.topic !== form.id || !reply.errors?.__all__) return;
  // Somebody else got there first. Once the list shows what they saved, saving again may replace it.
  await refresh();
  const seen = Object.fromEntries(entry.fields).replaces;
  if (!seen || replaces.value !== seen) return;
  replaces.value = state.newest[seen] ?? seen;
  edited();
});
