// The log's form stays in this browser, with its id and its time, until the server confirms it.
import { Draft } from "./drafts.js";
import { fieldsOf, fill } from "./siren-fields.js";

const RETRY = 5_000;
const MINUTE = 60_000;
const form = document.querySelector("form[data-entry]");
const draft = new Draft(form, `draft:${location.pathname}`);
let touched = form.dataset.entry === "refused";
let waiting = false;

function note() {
  touched = true;
  draft.save({ fields: fieldsOf(form), waiting });
}

function stopWaiting() {
  waiting = false;
  note();
}

function send() {
  if (waiting) draft.send({ onAnswer: stopWaiting, onFailure: () => waiting && draft.say("waiting") });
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

const kept = draft.load();
if (touched) note();
else if (kept) {
  fill(form, kept.fields);
  touched = true;
  waiting = kept.waiting;
  form.closest("details")?.setAttribute("open", "");
  draft.say("restored");
  send();
} else if ("now" in form.dataset) keepTimeCurrent();

form.addEventListener("input", () => {
  // Half an edit must not go out by itself.
  if (waiting) draft.say("");
  stopWaiting();
});
form.addEventListener("submit", (event) => {
  event.preventDefault();
  waiting = true;
  note();
  draft.say("saving");
  send();
});
draft.offerDiscard(stopWaiting);
addEventListener("online", send);
setInterval(send, RETRY);
