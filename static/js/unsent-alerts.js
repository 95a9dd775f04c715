// Shows an alert or a withdrawal that is still in the outbox, so that nobody takes it for done or does it again.
import { onChange } from "./fragments.js";
import { onReply, onWaiting, waiting } from "./outbox.js";

// The server has these, but its push may not have come yet.
const withdrawn = new Set();
// A withdrawal has no topic.
const productOf = (entry) => !entry.topic && Object.fromEntries(entry.fields).product;

function show() {
  const withdrawing = waiting("").map(productOf);
  for (const form of document.querySelectorAll("[data-withdraws]")) {
    const isWaiting = withdrawing.includes(form.dataset.withdraws);
    form.querySelector("button").hidden = isWaiting || withdrawn.has(form.dataset.withdraws);
    form.querySelector(".waiting").hidden = !isWaiting;
  }
  const line = document.getElementById("unsent-level");
  const alert = waiting("product-form").pop();
  if (line) line.textContent = alert ? line.dataset.words.replace("{level}", alert.label) : "";
  document.getElementById("to-product").toggleAttribute("data-withdrawing", withdrawing.some(Boolean));
}

onReply((entry, reply) => {
  if (!reply.saved || !productOf(entry)) return;
  withdrawn.add(productOf(entry));
  show();
});
onWaiting(show);
onChange(show);
