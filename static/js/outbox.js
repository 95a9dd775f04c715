// Holds every entry in this browser until the server has confirmed it.
import { read, serverNow } from "./clock.js";
import { csrfToken } from "./csrf.js";
import { onLink, request } from "./live.js";
import { dataOf } from "./fragments.js";
import { forget, keep, live, onOtherTab, recallAll } from "./storage.js";

const RETRY = 3_000;
const root = document.documentElement;
const listeners = [];
const watchers = [];
const entries = new Map(
  recallAll("entry:")
    .sort((one, other) => one.at - other.at)
    .map((entry) => [entry.uid, { ...entry, tried: true }]),
);
let timer = null;
let sending = false;
let failing = false;

// The listener gets an entry and the server's reply: {saved}, {errors}, or {} when another tab changed it.
export function onReply(listener) {
  listeners.push(listener);
}

// The watcher gets every entry that is still here, whenever that may have changed.
export function onWaiting(watcher) {
  watchers.push(watcher);
}

export const waiting = (topic) => [...entries.values()].filter((entry) => entry.topic === topic);

// crypto.randomUUID does not exist over plain HTTP.
function newUid() {
  const hex = [...crypto.getRandomValues(new Uint8Array(16))].map((byte) => byte.toString(16).padStart(2, "0"));
  return hex.join("").replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

export const timesNow = () => ({ at: Math.round(serverNow()), anchor: dataOf("clock").anchor, scenario: read().scenario });

// `fields` is a list of [name, value]. `topic` lets whoever made the entry find it again after a reload.
export function post(url, fields, { topic = "", label = "", delay = 0, times = timesNow() } = {}) {
  const entry = { uid: newUid(), url, fields, topic, label, ...times };
  entries.set(entry.uid, entry);
  keep(`entry:${entry.uid}`, entry);
  schedule(delay);
  showStatus();
  return entry;
}

export function discard(entry) {
  entries.delete(entry.uid);
  forget(`entry:${entry.uid}`);
  showStatus();
}

function schedule(delay) {
  if (delay === 0) clearTimeout(timer);
  if (delay === 0 || timer === null) timer = setTimeout(flush, delay);
}

const unsent = () => [...entries.values()].filter((entry) => !entry.errors);

function bodyOf(entry) {
  const token = csrfToken() ?? "";
  const envelope = { uid: entry.uid, at: entry.at, anchor: entry.anchor, csrfmiddlewaretoken: token };
  return new URLSearchParams([...entry.fields, ...Object.entries(envelope)]);
}

async function flush() {
  timer = null;
  if (sending) return;
  sending = true;
  let failed = false;
  try {
    // One that the server chokes on must not hold up the rest.
    for (const entry of unsent()) if (entries.has(entry.uid) && !(await send(entry))) failed = true;
  } catch {
    failed = true;
  }
  sending = false;
  failing = failed;
  if (unsent().length) schedule(failed ? RETRY : 300);
  showStatus();
}

async function send(entry) {
  if (!entry.tried) keep(`entry:${entry.uid}`, Object.assign(entry, { tried: true }));
  const response = await request(entry.url, { method: "POST", body: bodyOf(entry) });
  root.toggleAttribute("data-disk-full", response.status === 507);
  // The CSRF cookie is gone; asking for the screen sets a new one.
  if (response.status === 403) await request(live.url);
  let reply;
  if ([400, 413].includes(response.status)) reply = { errors: { __all__: [document.body.dataset.tooLarge] } };
  else if ([200, 422].includes(response.status)) reply = await response.json();
  // Anything else, a Wi-Fi login page for one, is no confirmation.
  if (!reply?.saved && !reply?.errors) return false;

  if (reply.saved || !entry.topic) discard(entry);
  else if (entries.has(entry.uid)) keep(`entry:${entry.uid}`, Object.assign(entry, { errors: reply.errors }));
  for (const listener of listeners) listener(entry, reply);
  return true;
}

function showStatus() {
  const count = unsent().length;
  if (count) root.dataset.outbox = failing || root.dataset.link !== "online" ? "unsaved" : "saving";
  else root.dataset.outbox = entries.size ? "refused" : "saved";
  for (const watcher of watchers) watcher([...entries.values()]);
}

onLink((state) => {
  if (state === "online") schedule(0);
  showStatus();
});

// Scanning the code twice makes two tabs, and the one that was typed in may be closed first.
onOtherTab("entry:", (uid, kept) => {
  const entry = kept ?? entries.get(uid);
  if (!entry) return;
  if (kept) entries.set(uid, kept);
  else entries.delete(uid);
  schedule(RETRY);
  showStatus();
  for (const listener of listeners) listener(entry, {});
});

// The page may never be opened again. Sending twice is harmless.
addEventListener("pagehide", () => unsent().forEach((entry) => navigator.sendBeacon(entry.url, bodyOf(entry))));
document.addEventListener("visibilitychange", () => document.hidden && flush());
addEventListener("beforeunload", (event) => root.dataset.outbox === "unsaved" && event.preventDefault());
