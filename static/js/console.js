import "./console-answers.js";
import "./console-panels.js";
import { nameOf } from "./double-clicks.js";
import { startForms } from "./forms.js";
import { askAgain, goLive } from "./live.js";
import "./map.js";
import { onChange } from "./fragments.js";
import { keep, recall } from "./storage.js";
import { startTabs } from "./tabs.js";
import "./wave-front.js";

// Controls change and move under the pointer. For a moment, one that has ignores clicks meant for what was there before.
const SETTLING = 1_200;
const settledAt = new Map();
let pointer = null;
let before = {};

const underPointer = () => nameOf(pointer && document.elementFromPoint(...pointer)?.closest("button[hx-post]"));

function markSettling() {
  for (const [name, time] of settledAt) if (time <= performance.now()) settledAt.delete(name);
  for (const control of document.querySelectorAll("button[hx-post]")) {
    if (settledAt.has(nameOf(control))) control.setAttribute("aria-disabled", "true");
    else control.removeAttribute("aria-disabled");
  }
}

onChange(() => {
  const now = { next: nameOf(document.getElementById("next")), aimedAt: underPointer() };
  for (const [place, name] of Object.entries(now)) {
    if (!name || !before[place] || name === before[place]) continue;
    settledAt.set(name, performance.now() + SETTLING);
    setTimeout(markSettling, SETTLING + 20);
  }
  before = { next: now.next ?? before.next, aimedAt: now.aimedAt ?? before.aimedAt };
  markSettling();
});
for (const name of ["pointermove", "pointerdown"]) {
  document.addEventListener(name, ({ clientX, clientY }) => {
    pointer = [clientX, clientY];
    before.aimedAt = underPointer();
  });
}
document.addEventListener(
  "click",
  (event) => {
    if (!event.target.closest("[aria-disabled]")) return;
    event.stopPropagation();
    event.preventDefault();
  },
  true,
);

// A control that has done its job, such as Pause, leaves the page. The keyboard carries on from the large button.
let pressed = null;
document.addEventListener("click", ({ target }) => (pressed = target.closest("button[hx-post]")));
onChange(() => {
  if (!pressed || pressed.isConnected) return;
  pressed = null;
  if (!document.activeElement.matches("a, button, input, select, textarea")) document.getElementById("next")?.focus({ preventScroll: true });
});

// Controls never wait in the outbox: a release replayed minutes later would be worse than none.
// One that gets through, after signing in again, brings the page back to life.
document.addEventListener("htmx:afterRequest", ({ detail }) => detail.successful && askAgain());
document.addEventListener("done", (event) => event.target.closest("dialog").close());

document.addEventListener("click", (event) => {
  const button = event.target.closest("[data-reply-to]");
  if (!button) return;
  const form = document.getElementById("reply-form");
  const { reply_to: question, text } = form.elements;
  if (question.value !== button.dataset.replyTo) {
    // A half-written answer stays with the question it was for.
    if (question.value) keep(`reply:${question.value}`, text.value);
    form.reset();
    text.value = recall(`reply:${button.dataset.replyTo}`) ?? "";
  }
  question.value = button.dataset.replyTo;
  form.querySelector("[data-question]").replaceChildren(button.closest("li").querySelector("p").cloneNode(true));
  form.closest("dialog").showModal();
});

document.addEventListener("input", (event) => {
  if (event.target.name === "groups") event.target.form.elements.audience.value = "some";
});

onChange((names) => {
  const [panel, step] = [document.getElementById("script"), document.querySelector(".step.current")];
  if (!step || !names.includes("script-content")) return;
  const [box, view] = [step.getBoundingClientRect(), panel.getBoundingClientRect()];
  // A step taller than the panel is shown from its title.
  if (!panel.querySelector(":focus-visible")) panel.scrollTop += Math.max(0, Math.min(box.bottom - view.bottom, box.top - view.top));
});

// A new question is brought into view, unless the keyboard is in that panel.
onChange((names) => {
  const panel = document.getElementById("inbox").parentElement;
  const asked = names.some((name) => name.startsWith("question-"));
  if (asked && !panel.querySelector(":focus-visible")) panel.scrollTop = 0;
});

startTabs(new URLSearchParams(location.search).has("inject") ? "answers-tab" : undefined);
goLive();
startForms();
