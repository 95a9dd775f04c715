// The facilitator's notes, in a group's header. It has room for one at a time, the newest first.
import { onChange } from "./fragments.js";
import { landing } from "./place-keeping.js";
import { chime } from "./sound.js";
import { keep, recall } from "./storage.js";
import { currentTab } from "./tabs.js";

const news = document.getElementById("news");
const notes = () => [...news.querySelectorAll("[data-note]")];
const newest = () => Math.max(0, ...notes().map((note) => Number(note.dataset.note)));
let heard = null;

function show() {
  for (const button of news.querySelectorAll("[data-read]")) {
    const notice = button.parentElement;
    notice.hidden = Boolean(recall(`dismissed:${button.dataset.read}`)) || Number(notice.dataset.note) <= recall("read");
  }
  const unread = notes().filter((note) => !note.hidden);
  for (const note of unread) note.querySelector("[data-others]").textContent = unread.length > 1 ? `+${unread.length - 1}` : "";
  document.getElementById("to-messages").toggleAttribute("data-unread", unread.length > 0);
}

onChange(() => {
  if (heard !== null && newest() > heard) chime();
  heard = newest();
  show();
});

// That tab opens on the whole list. A note that comes later shows in the header there too.
document.addEventListener("tab", ({ detail: name }) => {
  if (name === "messages-tab" && newest()) keep("read", newest());
  show();
});

news.addEventListener("click", (event) => {
  const button = event.target.closest("[data-read]");
  // The second half of a double tap would dismiss the next note unread.
  if (!button || event.detail > 1) return;
  keep(`dismissed:${button.dataset.read}`, true);
  show();
  landing(document.getElementById(currentTab())).focus({ preventScroll: true });
});
