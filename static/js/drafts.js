// Forms marked data-draft keep what was typed in this browser until the server confirms it. See judgement/forms.py.
import { forget, keep, recall } from "./storage.js";

const name = `draft:${location.pathname}${location.search}`;
const form = document.querySelector("form[data-draft]");
const valueOf = (field) => form.elements[field].value;
let draft = {};
let sending = false;

function say(state) {
  for (const notice of form.querySelectorAll("[data-says]")) notice.hidden = notice.dataset.says !== state;
}

// With each field goes what the page first showed in it, so that old text cannot silently replace a colleague's.
function note(field) {
  draft[field] = { value: valueOf(field), seen: valueOf(`${field}_seen`) };
  keep(name, { fields: draft, uid: form.elements.uid?.value });
}

function restore() {
  const kept = recall(name) ?? { fields: {} };
  const fields = Object.keys(kept.fields).filter((field) => form.elements[field]);
  // The server has sent it back with its errors.
  if (form.dataset.draft === "refused") return fields.forEach(note);
  const unsaved = fields.filter((field) => kept.fields[field].value.trim() !== valueOf(field).trim());
  if (!unsaved.length) return forget(name);
  if (kept.uid) form.elements.uid.value = kept.uid;
  for (const field of unsaved) {
    form.elements[field].value = kept.fields[field].value;
    form.elements[`${field}_seen`].value = kept.fields[field].seen;
    note(field);
  }
  say("restored");
}

function leave(url) {
  forget(name);
  location.assign(url);
}

// Sent from here, because a browser that fails to post leaves the page for its own error.
async function send() {
  sending = true;
  say("saving");
  try {
    const body = new URLSearchParams(new FormData(form));
    // Signing in again in another tab replaces the token.
    const token = document.cookie.match(/(?:^|; )caribewave_csrf=([^;]+)/)?.[1];
    if (token) form.elements.csrfmiddlewaretoken.value = token;
    body.set("csrfmiddlewaretoken", valueOf("csrfmiddlewaretoken"));
    const options = { method: "POST", body, headers: { "X-Draft": "1" }, signal: AbortSignal.timeout?.(30_000) };
    const response = await fetch(location.href, options);
    if (response.status >= 500) say(response.status === 507 ? "disk-full" : "failed");
    else if (response.headers.get("Content-Type") === "application/json") leave((await response.json()).next);
    else form.submit(); // To show what is wrong with it, or the sign-in page.
  } catch {
    say("failed");
  }
  sending = false;
}

if (form) {
  restore();
  form.addEventListener("input", ({ target }) => {
    if (!form.elements[`${target.name}_seen`]) return;
    note(target.name);
    say("unsaved");
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    if (!sending) send();
  });
  form.querySelector("[data-discard]").addEventListener("click", () => {
    if (confirm(form.dataset.discardQuestion)) leave(location.pathname + location.search);
  });
}

// Going down a long list, each button reloads the page.
document.addEventListener("submit", ({ target }) => {
  if (target.matches("[data-stay]")) keep("place", { name, top: scrollY });
});
const place = recall("place");
forget("place");
if (place?.name === name && !document.querySelector("main > .notice.urgent[role=status]")) scrollTo(0, place.top);
