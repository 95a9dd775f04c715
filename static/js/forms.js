// Forms marked data-outbox: they keep a draft, post through the outbox, and get their text back if it is refused.
import { timeOfDay } from "./clock.js";
import { draftOf } from "./drafts.js";
import { showErrors } from "./errors.js";
import { onChange } from "./fragments.js";
import { discard, onReply, post, waiting } from "./outbox.js";

const fieldsOf = (form) => [...new FormData(form)];
const namedForm = (element) => element.closest("form[data-outbox][id]");
const submittedAt = new WeakMap();

export const hasDraft = (form) => Boolean(draftOf(form).load());

// The second half of a double tap would send the emptied form.
const isDoubleTap = (form) => performance.now() - (submittedAt.get(form) ?? -1e9) < 700 && !hasDraft(form);

function fill(form, fields) {
  for (const input of form.querySelectorAll("[name]")) {
    const values = fields.filter(([name]) => name === input.name).map(([, value]) => value);
    if (["radio", "checkbox"].includes(input.type)) input.checked = values.includes(input.value);
    else if (values.length && input.type !== "submit") input.value = values[0];
  }
  form.dispatchEvent(new CustomEvent("filled", { bubbles: true, detail: fields }));
}

function takeBack(form, entry) {
  fill(form, entry.fields);
  draftOf(form).save(entry.fields);
  showErrors(form, entry.errors);
  discard(entry);
  const isHere = form.contains(document.activeElement);
  showWaiting(form);
  if (isHere) form.querySelector("[aria-invalid=true]")?.focus();
  form.querySelector("[data-errors-for]:not(:empty)")?.scrollIntoView({ block: "center" });
}

export function waitingRow(entry) {
  const row = document.getElementById(entry.errors ? "refused-entry" : "waiting-entry").content.cloneNode(true);
  row.querySelector("[data-label]").textContent = entry.label;
  row.querySelector("[data-time]").textContent = timeOfDay(entry.scenario);
  return row;
}

function showWaiting(form) {
  const rows = waiting(form.id).map((entry) => {
    const row = waitingRow(entry);
    row.querySelector("button")?.addEventListener("click", () => takeBack(form, entry));
    return row;
  });
  form.querySelector("[data-waiting]").replaceChildren(...rows);
}

function describe(form) {
  const chosen = form.querySelector("[name=level]:checked")?.parentElement ?? form.elements.channel?.selectedOptions[0];
  return (chosen?.textContent ?? form.elements.text.value).trim().slice(0, 200);
}

function submit(event) {
  const form = event.target;
  if (!form.matches("[data-outbox]") || event.defaultPrevented) return;
  event.preventDefault();
  if (isDoubleTap(form)) return;
  submittedAt.set(form, performance.now());

  const fields = fieldsOf(form);
  if (event.submitter?.name) fields.push([event.submitter.name, event.submitter.value]);
  const url = form.getAttribute("action");
  if (!form.id) return post(url, fields);

  post(url, fields, { topic: form.id, label: describe(form) });
  const sticky = form.dataset.outbox.split(" ");
  const kept = fields.filter(([name]) => sticky.includes(name));
  form.reset();
  fill(form, [...fieldsOf(form).filter(([name]) => !sticky.includes(name)), ...kept]);
  draftOf(form).clear();
  showErrors(form, {});
  showWaiting(form);
}

// The browser's own bubble is in the browser's language, and vanishes.
function sayWhatIsMissing(event) {
  const form = namedForm(event.target);
  const words = form?.querySelector("[data-unfilled]")?.dataset;
  if (!words || !event.target.validity.valueMissing) return;
  event.preventDefault();
  const missing = [...form.elements].filter((input) => input.willValidate && input.validity.valueMissing);
  if (event.target !== missing[0] || isDoubleTap(form)) return;
  const asks = (input) => (input.matches("select, [type=radio]") ? words.unchosen : words.unfilled);
  showErrors(form, Object.fromEntries(missing.map((input) => [input.name, [asks(input)]])));
  missing[0].focus();
  form.querySelector("[data-errors-for]:not(:empty)").scrollIntoView({ block: "nearest" });
}

export function startForms() {
  document.addEventListener("invalid", sayWhatIsMissing, true);
  document.addEventListener("submit", submit);
  document.addEventListener("input", (event) => {
    const form = namedForm(event.target);
    if (form) draftOf(form).save(fieldsOf(form));
  });
  onReply((entry, reply) => {
    const form = entry.topic && document.querySelector(`form[data-outbox][id="${entry.topic}"]`);
    if (!form) return;
    // Refused text goes back in the form, unless that would overwrite something newer.
    if (reply.errors && !hasDraft(form)) takeBack(form, entry);
    if (reply.saved && !hasDraft(form)) form.closest("dialog")?.close();
    showWaiting(form);
  });
  // A form inside a fragment comes back from a push with an empty list.
  onChange(() => {
    for (const list of document.querySelectorAll("form[data-outbox][id] [data-waiting]:empty")) showWaiting(list.closest("form"));
  });
  for (const form of document.querySelectorAll("form[data-outbox][id]")) {
    if (hasDraft(form)) fill(form, draftOf(form).load());
    showWaiting(form);
  }
}
