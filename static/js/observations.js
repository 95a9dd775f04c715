// The form posts through the outbox. htmx fetches the list beside it again, since each reader filters it differently.
import { startForms } from "./forms.js";
import { goLive, onLink } from "./live.js";
import { onReply } from "./outbox.js";

const list = document.getElementById("observation-list");
const savedMark = document.getElementById("observation-saved");
const refresh = () => list.dispatchEvent(new Event("refresh"));

goLive();
startForms();
onReply((entry, reply) => {
  savedMark.hidden = !reply.saved || entry.topic !== "observation-form";
  if (!reply.errors) refresh();
});
document.addEventListener("input", () => (savedMark.hidden = true));
onLink((state) => state === "online" && refresh());
