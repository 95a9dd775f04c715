// A group's page: which inject is in view, and what happens when one arrives.
import "./answers.js";
import { startDecision } from "./decision.js";
import { hasDraft, startForms } from "./forms.js";
import { goLive } from "./live.js";
import "./map.js";
import "./notes.js";
import "./outcome.js";
import "./questions.js";
import { dataOf, onChange } from "./fragments.js";
import { focusIsLost } from "./place-keeping.js";
import { isReaction, startReactions } from "./reactions.js";
import "./product-form.js";
import { confirmReceipt } from "./receipts.js";
import "./sections.js";
import { chime } from "./sound.js";
import { currentTab, showTab, startTabs } from "./tabs.js";
import "./unsent-alerts.js";

const TYPING_PAUSE = 3_000;
const preview = "preview" in document.body.dataset;
const productForm = document.getElementById("product-form");
const arrival = document.getElementById("arrival");
const main = document.querySelector("main");
const announcer = document.getElementById("announcer");
const remembered = `caribewave:inject:${location.pathname}`;
const known = new Set();
let loaded = false;
let viewing = null;
let typedAt = -Infinity;
let byKeyboard = false;
let status = null;

const injects = () => [...document.querySelectorAll("#injects > [data-release]")];
const newestInject = () => injects().filter((inject) => !isReaction(inject)).pop() ?? injects().pop();

// For screen readers. Notices need none of this: they enter a live region of their own.
function announce(text) {
  const line = Object.assign(document.createElement("p"), { textContent: text });
  announcer.append(line);
  setTimeout(() => line.remove(), 60_000);
}

// After a reload or a change of language, the same inject is open, unless a newer one has come.
function remember() {
  const opened = arrival.hidden ? Number(newestInject()?.dataset.release ?? 0) : 0;
  try {
    sessionStorage.setItem(remembered, JSON.stringify({ viewing, count: known.size, opened }));
  } catch {}
}

// Returns the inject to view. One that the group has yet to open is still news.
function carryOn() {
  let before = null;
  try {
    before = JSON.parse(sessionStorage.getItem(remembered));
  } catch {}
  const newest = newestInject();
  if (newest && !isReaction(newest) && Number(newest.dataset.release) > before?.opened) showArrival(newest);
  return before?.count === known.size ? before.viewing : null;
}

function view(release) {
  const all = injects();
  viewing = all.some((each) => each.dataset.release === release) ? release : newestInject()?.dataset.release;
  for (const inject of all) inject.hidden = inject.dataset.release !== viewing;
  for (const step of document.querySelectorAll("button[data-view]")) {
    step.setAttribute("aria-pressed", step.dataset.view === viewing);
  }
  if (arrival.dataset.release === viewing && currentTab() === "injects-tab") arrival.hidden = true;
  const step = document.getElementById(`step-${viewing}`);
  if (step) step.parentElement.scrollLeft = step.offsetLeft - step.parentElement.clientWidth / 2;
  remember();
}

const focusInject = () => (document.querySelector(".inject:not([hidden]) h2") ?? main).focus({ preventScroll: true });

function open(release) {
  const hadFocus = !focusIsLost();
  showTab("injects-tab");
  view(release);
  scrollTo(0, 0);
  if (hadFocus && focusIsLost()) focusInject();
}

// Never from under somebody's fingers, nor out of a product or a timing entry they are writing.
function openWhenIdle(release) {
  if (arrival.hidden || arrival.dataset.release !== release) return;
  if (currentTab() === "product-tab" && hasDraft(productForm)) return;
  if (document.querySelector("#timing dialog[open], #history[open]")) return;
  // Somebody who moves by keyboard would lose their place, so the notice waits for them.
  if (byKeyboard && main.contains(document.activeElement) && document.activeElement.matches("input, textarea, select")) return;
  if (performance.now() - typedAt > TYPING_PAUSE) open(release);
  else setTimeout(openWhenIdle, 300, release);
}

const titleOf = (inject) => inject.querySelector("h2").textContent;

function showArrival(inject) {
  arrival.querySelector("[data-title]").textContent = titleOf(inject);
  arrival.dataset.release = inject.dataset.release;
  arrival.hidden = false;
}

function greet(inject) {
  showArrival(inject);
  announce(`${arrival.dataset.announce} ${titleOf(inject)}`);
  chime();
  // One passed down late must not take the place of a newer message.
  if (inject === newestInject()) openWhenIdle(inject.dataset.release);
}

onChange(() => {
  const hadFocus = !focusIsLost();
  for (const inject of injects()) {
    const { release } = inject.dataset;
    if (known.has(release)) continue;
    known.add(release);
    if (preview) inject.querySelectorAll("input, textarea").forEach((input) => (input.disabled = true));
    else confirmReceipt(release);
    if (loaded && !isReaction(inject)) greet(inject);
  }
  if (!injects().some((inject) => inject.dataset.release === arrival.dataset.release)) arrival.hidden = true;
  view(loaded ? viewing : carryOn());
  if (hadFocus && focusIsLost()) focusInject();
  if (status === "paused" && dataOf("clock").status === "running") announce(announcer.dataset.resumed);
  status = dataOf("clock").status;
});

// Only a group that is linked to an organisation's sirens pays for their script.
onChange((names) => names.includes("soundings") && import("./soundings.js"));
// An office loads this with its page, unless it was put in a chain since.
onChange((names) => names.some((name) => /^(alert|held)-/.test(name)) && import("./chain.js"));

document.addEventListener("input", (event) => {
  if (!["radio", "checkbox"].includes(event.target.type)) typedAt = performance.now();
});
document.addEventListener("keydown", ({ key }) => (byKeyboard ||= key === "Tab"));
document.addEventListener("pointerdown", () => (byKeyboard = false));
document.addEventListener("click", (event) => {
  const button = event.target.closest("button");
  if (!button) return;
  if (button.closest("#timing")) typedAt = performance.now();
  if (button.dataset.view) view(button.dataset.view);
  if (button.closest("#arrival")) open(arrival.dataset.release);
  if (button.closest("#arrival, #unpassed")) focusInject();
  if (button.matches("[data-tab], [data-go]")) scrollTo(0, 0);
});

// The header grows with its news, and the tabs may wrap. Neither must cover a control.
for (const [name, selector] of Object.entries({ "--header": ".top", "--news": ".news", "--tabs": ".tabs" })) {
  const part = document.querySelector(selector);
  new ResizeObserver(() => document.documentElement.style.setProperty(name, `${part.offsetHeight}px`)).observe(part);
}

// Coming back to the injects by their tab opens the new one too, if it is the one in view.
document.addEventListener("tab", () => loaded && view(viewing));

startReactions(open);
startTabs();
goLive();
startForms();
startDecision();
loaded = true;
