// For a form on a page of its own: follows what the server holds of it, and tells a group when an inject is waiting.
// Not with htmx: the state is data, merged field by field with what is being typed, and a swap would replace that.
import { onLink, request } from "./live.js";
import { onReply, waiting } from "./outbox.js";
import { dataOf, onChange } from "./fragments.js";

const POLL = 8_000;
const listeners = [];
let asked = 0;

export let state = JSON.parse(document.getElementById("state").textContent);

function hear(news) {
  // A reply and a poll can cross.
  if (news?.version >= state.version) state = news;
  for (const listener of listeners) listener();
}

export async function refresh() {
  const turn = ++asked;
  const news = await request(document.body.dataset.stateUrl)
    .then((response) => response.json())
    .catch(() => null);
  if (news && turn === asked) hear(news);
}

// The outbox is shared with other pages, so only replies to topics that begin with `topic` are this form's.
export function follow(topic, listener) {
  listeners.push(listener);
  onReply((entry, reply) => {
    if (!entry.topic.startsWith(topic)) return;
    // Another tab sent it. Showing the state from before that would take the text out of its field.
    const sentElsewhere = !reply.saved && !reply.errors && !waiting(entry.topic).length;
    if (sentElsewhere) refresh();
    else hear(reply.saved);
  });
  onLink((link) => link === "online" && refresh());
  // One of the group's notices changes when the survey opens or closes.
  onChange((names) => names.includes("other-notices") && refresh());
  setInterval(() => document.hidden || refresh(), POLL);
  document.addEventListener("visibilitychange", () => document.hidden || refresh());
  listener();
}

const injects = new Set();
onChange((names) => {
  const notice = document.getElementById("inject-waiting");
  if (!notice) return;
  for (const name of names.filter((each) => /^release-\d+$/.test(each))) {
    // An inject is named when it comes, and again if it is recalled.
    if (!injects.delete(name)) injects.add(name);
  }
  const unread = [...injects].some((name) => !(name.split("-")[1] in dataOf("received")));
  notice.hidden = !unread || dataOf("clock").status === "ended";
});
