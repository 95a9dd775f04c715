// Keeps a sheet being typed in this browser until the server has stored it.
import { Draft } from "./drafts.js";
import { forget } from "./storage.js";

const saved = new URLSearchParams(location.search).get("saved");
if (saved) {
  forget(saved);
  // Going back to this address must not forget a newer draft.
  history.replaceState(null, "", location.pathname);
}
// On a slow network that page can be left again before its script has run.
const [arrival] = performance.getEntriesByType("navigation");
const missed = arrival?.type === "navigate" && new URLSearchParams(document.referrer.split("?")[1]).get("saved");
if (missed) forget(missed);

const form = document.querySelector("form[data-draft]");
const draft = new Draft(form, location.pathname);
const inputs = () => [...form.querySelectorAll(":is(input, select, textarea):not([name=csrfmiddlewaretoken])")];
const isTick = (input) => ["radio", "checkbox"].includes(input.type);
const keyOf = (input) => (isTick(input) ? `${input.name}=${input.value}` : input.name);
const property = (input) => (isTick(input) ? "checked" : "value");

function keepDraft() {
  draft.save(Object.fromEntries(inputs().map((input) => [keyOf(input), input[property(input)]])));
}

function restore(kept) {
  for (const input of inputs()) if (keyOf(input) in kept) input[property(input)] = kept[keyOf(input)];
  draft.say("restored");
}

if (form) {
  // A form that came back with errors already holds the latest typing.
  if (form.dataset.draft === "sent") keepDraft();
  else if (draft.load()) restore(draft.load());
  form.addEventListener("input", keepDraft);

  // Enter after a time would save a sheet half typed.
  form.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !event.target.matches("input")) return;
    event.preventDefault();
    inputs().slice(inputs().indexOf(event.target) + 1).find((input) => input.name !== event.target.name)?.focus();
  });
  draft.offerDiscard();

  let sending = false;
  form.addEventListener("submit", () => (sending = true));
  addEventListener("beforeunload", (event) => {
    if (!sending && document.documentElement.dataset.storage === "none" && draft.load()) event.preventDefault();
  });
}
