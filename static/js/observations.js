// The form posts through the outbox. The list beside it is fetched again, since each reader filters it differently.
import { startForms } from "./forms.js";
import { goLive, onLink, request } from "./live.js";
import { onReply } from "./outbox.js";

const EVERY = 15_000;
const list = document.getElementById("observation-list");
const savedMark = document.getElementById("observation-saved");
let shown = null;
let asked = 0;

async function refresh() {
  const turn = ++asked;
  try {
    const html = await (await request(location.href, { headers: { "HX-Request": "true" } })).text();
    // A Wi-Fi login page is not the list.
    if (turn !== asked || html === shown || !html.includes("data-observations")) return;
    const focused = list.contains(document.activeElement) && document.activeElement.getAttribute("href");
    list.innerHTML = shown = html;
    if (focused) list.querySelector(`[href="${focused}"]`)?.focus({ preventScroll: true });
  } catch {}
}

goLive();
startForms();
onReply((entry, reply) => {
  savedMark.hidden = !reply.saved || entry.topic !== "observation-form";
  if (!reply.errors) refresh();
});
document.addEventListener("input", () => (savedMark.hidden = true));
onLink((state) => state === "online" && refresh());
setInterval(() => document.hidden || refresh(), EVERY);
