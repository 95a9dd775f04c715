// The log's form stays in this browser, with its id and its time, until the server confirms it.
import { fieldsOf, fill } from "./siren-fields.js";
import { forget, keep, recall } from "./storage.js";

const RETRY = 5_000;
const MINUTE = 60_000;
const form = document.querySelector("form[data-entry]");
const name = `draft:${location.pathname}`;
let touched = form.dataset.entry === "refused";
let waiting = false;
let sending = false;

function say(state) {
  for (const notice of form.querySelectorAll("[data-says]")) notice.hidden = notice.dataset.says !== state;
}

function note() {
  touched = true;
  keep(name, { fields: fieldsOf(form), waiting });
}

function leave(url) {
  waiting = false;
  forget(name);
  location.assign(url);
}

// Sent from here, because a browser that fails to post leaves the page for its own error.
async function send() {
  if (sending || !waiting) return;
  sending = true;
  try {
    // Signing in again in another tab replaces the token.
    const token = document.cookie.match(/(?:^|; )caribewave_csrf=([^;]+)/)?.[1];
    if (token) form.elements.csrfmiddlewaretoken.value = token;
    const body = new URLSearchParams(new FormData(form));
    const options = { method: "POST", body, headers: { "X-Draft": "1" }, signal: AbortSignal.timeout?.(20_000) };
    const response = await fetch(location.href, options);
    if (response.status >= 500) throw new Error(response.statusText);
    if (response.headers.get("Content-Type") === "application/json") leave((await response.json()).next);
    else {
      waiting = false;
      note();
      form.submit(); // To show what is wrong with it, or the sign-in page.
    }
  } catch {
    if (waiting) say("waiting");
  }
  sending = false;
}

// A phone shows last week's tab as it was left, and last week is not when this test was made.
function keepTimeCurrent() {
  const shown = Date.parse(`${form.elements.day.value}T${form.elements.time.value}Z`);
  const openedAt = Date.now();
  const update = () => {
    if (touched || Number.isNaN(shown)) return;
    const [day, time] = new Date(shown + Date.now() - openedAt).toISOString().slice(0, 16).split("T");
    if (day !== form.elements.day.value) for (const kind of form.elements.kind) kind.checked = false;
    if (document.activeElement !== form.elements.time) fill(form, { day, time });
  };
  document.addEventListener("visibilitychange", update);
  setInterval(update, MINUTE);
}

const draft = recall(name);
if (touched) note();
else if (draft) {
  fill(form, draft.fields);
  touched = true;
  waiting = draft.waiting;
  form.closest("details")?.setAttribute("open", "");
  say("restored");
  send();
} else if ("now" in form.dataset) keepTimeCurrent();

form.addEventListener("input", () => {
  // Half an edit must not go out by itself.
  if (waiting) say("");
  waiting = false;
  note();
});
form.addEventListener("submit", (event) => {
  event.preventDefault();
  waiting = true;
  note();
  say("saving");
  send();
});
form.querySelector("[data-discard]").addEventListener("click", () => {
  if (confirm(form.dataset.discardQuestion)) leave(location.pathname + location.search);
});
addEventListener("online", send);
setInterval(send, RETRY);
