import { csrfToken } from "./csrf.js";
import "./console-answers.js";
import { startForms } from "./forms.js";
import { goLive } from "./live.js";
import "./map.js";
import { onChange } from "./fragments.js";
import { keep, recall } from "./storage.js";
import { startTabs } from "./tabs.js";

const refusal = document.getElementById("refusal");

// The large button changes under the pointer. For a moment it ignores clicks meant for what it said before.
const SETTLING = 1_200;
let said = null;
let settledAt = 0;

function guardNextStep() {
  const next = document.getElementById("next");
  if (!next) return;
  if (said !== null && next.textContent !== said) {
    settledAt = performance.now() + SETTLING;
    setTimeout(guardNextStep, SETTLING + 20);
  }
  said = next.textContent;
  if (performance.now() < settledAt) next.setAttribute("aria-disabled", "true");
  else next.removeAttribute("aria-disabled");
}

onChange(guardNextStep);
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
for (const failure of ["htmx:sendError", "htmx:responseError", "htmx:timeout"]) {
  document.addEventListener(failure, ({ detail }) => {
    const notice = document.getElementById(detail.xhr?.status === 507 ? "disk-full" : "not-sent");
    refusal.replaceChildren(notice.content.cloneNode(true));
  });
}
document.addEventListener("htmx:configRequest", (event) => {
  event.detail.headers["X-CSRFToken"] = csrfToken();
});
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
