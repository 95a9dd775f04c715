// Reactions on a group's page. One never takes the place of what is in view: a notice waits until it is opened.
import { dataOf, onChange } from "./fragments.js";
import { chime } from "./sound.js";
import { keep, recall } from "./storage.js";

export const isReaction = (inject) => "reaction" in inject.dataset;

const heard = new Set();
let loaded = false;

function showNotices() {
  const notices = [...document.querySelectorAll("[data-reaction-notice]")];
  const opened = recall("reactions") ?? [];
  const isOver = dataOf("clock")?.status === "ended";
  const unread = isOver ? [] : notices.map((notice) => notice.dataset.reactionNotice).filter((release) => !opened.includes(release));
  for (const notice of notices) notice.hidden = notice.dataset.reactionNotice !== unread[0];
  for (const step of document.querySelectorAll("button[data-view]")) step.toggleAttribute("data-unread", unread.includes(step.dataset.view));
  // The notices may be scrolled out of view; the tabs never are.
  document.querySelector("[data-tab=injects-tab]").toggleAttribute("data-unread", unread.length > 0);
  if (loaded && unread.some((release) => !heard.has(release))) chime();
  for (const release of unread) heard.add(release);
}

// `open` brings a release into view.
export function startReactions(open) {
  onChange(() => {
    showNotices();
    loaded = true;
  });
  document.addEventListener("click", ({ target }) => {
    const { openReaction, view } = target.closest("button")?.dataset ?? {};
    const release = openReaction ?? view;
    if (!document.querySelector(`[data-reaction-notice="${release}"]`)) return;
    keep("reactions", [...new Set([...(recall("reactions") ?? []), release])]);
    if (openReaction) open(release);
    showNotices();
  });
}
