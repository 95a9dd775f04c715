// Fetches a group's outcome once the exercise has ended. See exercises/screens/group.py.
import { dataOf, onChange } from "./fragments.js";
import { request } from "./live.js";
import { showTab } from "./tabs.js";

const RETRY = 3_000;
const holder = document.getElementById("outcome");
let shown;
let busy = false;
let wasPlaying = false;

async function refresh() {
  const url = dataOf("outcome");
  if (!url) {
    holder.replaceChildren();
    shown = undefined;
  }
  if (busy || url === shown) return;
  busy = true;
  let html = null;
  try {
    const response = await request(url);
    if (response.ok) html = await response.text();
  } catch {}
  // The exercise may have been reopened meanwhile.
  if (html !== null && url === dataOf("outcome")) {
    const wasFolded = holder.querySelector("details:not([open])");
    const isFirst = !holder.hasChildNodes();
    holder.innerHTML = html;
    const isBusy = document.activeElement.matches("textarea, [type=text], [data-typed]") || document.querySelector("dialog[open]");
    if (html && isFirst && wasPlaying && !isBusy) {
      showTab("injects-tab");
      scrollTo(0, 0);
    }
    if (wasFolded) holder.querySelector("details")?.removeAttribute("open");
    shown = url;
  }
  setTimeout(() => {
    busy = false;
    refresh();
  }, html === null ? RETRY : 0);
}

onChange((names) => {
  wasPlaying ||= !dataOf("outcome");
  if (names.includes("outcome")) refresh();
});
