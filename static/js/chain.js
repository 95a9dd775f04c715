// Products from the offices above: announcing one, acknowledging it and passing it on.
import { waitingRow } from "./forms.js";
import { onChange } from "./fragments.js";
import { discard, onReply, post, waiting } from "./outbox.js";
import { focusIsLost } from "./place-keeping.js";
import { chime } from "./sound.js";
import { keep, recall } from "./storage.js";

const TOPIC = "product-hop";
const DOUBLE_TAP = 700;
const alerts = document.getElementById("alerts");
const known = new Set();
// The server has these, but its push may not have come yet.
const saved = [];
let pressedAt = -Infinity;

function stepsTaken(product) {
  const entries = [...waiting(TOPIC), ...saved].map((entry) => Object.fromEntries(entry.fields));
  return entries.filter((fields) => fields.product === product).map((fields) => fields.step);
}

function show() {
  for (const row of document.querySelectorAll("[data-answers]")) {
    const taken = stepsTaken(row.dataset.answers);
    for (const button of row.querySelectorAll("[data-step]")) {
      button.hidden = taken.includes("pass") || taken.includes(button.dataset.step);
    }
  }
  const unsent = document.getElementById("unsent-steps");
  // Written again, they would be read out again.
  if (unsent.children.length !== waiting(TOPIC).length) unsent.replaceChildren(...waiting(TOPIC).map(waitingRow));
  for (const alert of alerts.children) {
    const key = alert.dataset.alert;
    alert.hidden = stepsTaken(key).length > 0 || Boolean(recall(`dismissed:${key}`));
  }
}

function greet() {
  const fresh = [...alerts.children].filter((alert) => !known.has(alert.dataset.alert));
  for (const alert of fresh) known.add(alert.dataset.alert);
  return fresh.some((alert) => !alert.hidden);
}

document.addEventListener("click", (event) => {
  const button = event.target.closest("[data-answers] [data-step], #alerts [data-dismiss]");
  // The second half of a double tap would answer the next alert unread.
  if (!button || performance.now() - pressedAt < DOUBLE_TAP) return;
  pressedAt = performance.now();
  if (button.dataset.step) {
    const fields = [["product", button.parentElement.dataset.answers], ["step", button.dataset.step]];
    post(alerts.dataset.url, fields, { topic: TOPIC, label: `${button.parentElement.dataset.level} · ${button.textContent}` });
  } else keep(`dismissed:${button.parentElement.dataset.alert}`, true);
  show();
  if (focusIsLost() || !button.offsetParent) document.querySelector("main").focus({ preventScroll: true });
});

onReply((entry, reply) => {
  if (entry.topic !== TOPIC) return;
  if (reply.errors) discard(entry); // There is nothing in it to correct.
  if (reply.saved) saved.push(entry);
  show();
});

onChange((names) => {
  if (names.some((name) => /^(alert|held)-/.test(name))) saved.length = 0;
  show();
  if (greet()) chime();
});

show();
greet();
