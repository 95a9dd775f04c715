// The evaluators' forms, which several people may be editing at once. See evaluations/findings/forms.py.
import { Draft } from "./drafts.js";
import { forget, keep, recall } from "./storage.js";

const form = document.querySelector("form[data-draft]");
// Filed by where it posts, so that a form which two pages show has one draft.
const draft = new Draft(form, `draft:${form?.getAttribute("action") ?? location.pathname + location.search}`);
const valueOf = (field) => form.elements[field].value;
const edited = {};

// With each field goes what the page first showed in it, so that old text cannot silently replace a colleague's.
function note(field) {
  edited[field] = { value: valueOf(field), seen: valueOf(`${field}_seen`) };
  draft.save({ fields: edited, uid: form.elements.uid?.value });
}

function restore() {
  const kept = draft.load() ?? { fields: {} };
  const fields = Object.keys(kept.fields).filter((field) => form.elements[field]);
  // The server has sent it back with its errors.
  if (form.dataset.draft === "refused") return fields.forEach(note);
  const unsaved = fields.filter((field) => kept.fields[field].value.trim() !== valueOf(field).trim());
  if (!unsaved.length) return draft.clear();
  if (kept.uid) form.elements.uid.value = kept.uid;
  for (const field of unsaved) {
    form.elements[field].value = kept.fields[field].value;
    form.elements[`${field}_seen`].value = kept.fields[field].seen;
    form.elements[`${field}_seen`].closest("details")?.setAttribute("open", "");
    note(field);
  }
  draft.say("restored");
}

if (form) {
  restore();
  form.addEventListener("input", ({ target }) => {
    if (!form.elements[`${target.name}_seen`]) return;
    note(target.name);
    draft.say("unsaved");
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    draft.say("saving");
    draft.send({ onFailure: (cause) => draft.say(cause) });
  });
  draft.offerDiscard();
}

// Going down a long list, each button reloads the page.
document.addEventListener("submit", ({ target }) => {
  const open = [...document.querySelectorAll("details[id][open]")].map((fold) => fold.id);
  if (target.matches("[data-stay]")) keep("place", { name: draft.name, top: scrollY, open });
});
const place = recall("place");
forget("place");
if (place?.name === draft.name) {
  for (const id of place.open ?? []) document.getElementById(id)?.setAttribute("open", "");
  if (!document.querySelector("main > .notice.urgent[role=status]")) scrollTo(0, place.top);
}
