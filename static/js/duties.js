// A group's duties: the server's list, with this device's unsent changes on top. See exercises/duties/checklist.py.
import { read, serverNow, timeOfDay } from "./clock.js";
import { discard, onReply, post, waiting } from "./outbox.js";
import { dataOf, onChange } from "./fragments.js";
import { forget, keep, recall } from "./storage.js";

const MINUTE = 60_000;
const DUE_WITHIN = 5 * MINUTE;
const TYPING_DELAY = 900;
const TYPING = 10_000;
const TYPED = ["name", "who", "minutes"];
const TOPIC = "duties";
const panel = document.getElementById("duties");
const list = panel.querySelector("[data-duties]");
const words = panel.dataset;
const standard = JSON.parse(document.getElementById("standard-duties").textContent);
const rows = new Map();
const shown = new WeakMap(); // By field: the text it held before the keystroke, which that keystroke replaces.
let saved = { version: -1, duties: [] };
let duties = [];

const copyOf = (id) => document.getElementById(id).content.firstElementChild.cloneNode(true);
const say = (text, facts) => text.replace(/{(\w+)}/g, (_, name) => facts[name]);
const last = (values) => values[values.length - 1] ?? "";
const usualName = (duty) => standard[duty.key] ?? words.unnamed;
const nameOf = (duty) => last(duty.name) || usualName(duty);
const listed = () => duties.filter((duty) => !duty.removed);
const dutyAt = (element) => duties.find((duty) => duty.key === element.closest(".duty")?.dataset.key);
const bothTimes = (time) => say(words.times, { utc: timeOfDay(time), local: timeOfDay(time + dataOf("zone").offset) });

function setText(element, text) {
  if (element && element.textContent !== text) element.textContent = text;
}

function dueAt(duty) {
  const found = last(duty.minutes).match(/^([+-]?) *(\d{1,4}) *(?:m|min)?$/i);
  return found ? dataOf("origin") + Number(found[1] + found[2]) * MINUTE : null;
}

function unsent(key, ...actions) {
  const changes = waiting(TOPIC).map((entry) => {
    const fields = new URLSearchParams(entry.fields);
    return { ...Object.fromEntries(fields), replaces: fields.getAll("replaces"), entry };
  });
  return changes.filter((each) => (!key || each.duty === key) && (!actions.length || actions.includes(each.action)));
}

function withUnsent() {
  const all = JSON.parse(JSON.stringify(saved.duties));
  for (const { duty: key, action, text, replaces, entry } of unsent()) {
    if (!all.some((each) => each.key === key)) all.push({ key, name: [], who: [], minutes: [], ticks: [], removed: false });
    const duty = all.find((each) => each.key === key);
    if (TYPED.includes(action)) {
      duty[action] = [...duty[action].filter((each) => each !== text && !replaces.includes(each)), text].filter(Boolean);
    } else if (action === "move") {
      all.splice(all.indexOf(duty), 1);
      const before = all.findIndex((each) => each.key === text);
      all.splice(before < 0 ? all.length : before, 0, duty);
    } else if (action === "remove" || action === "restore") {
      duty.removed = action === "remove";
    } else if (!entry.errors && !duty.ticks.some((tick) => tick.uid === entry.uid)) {
      duty.ticks = duty.ticks.filter((tick) => !replaces.includes(tick.uid));
      // Only the server reads a typed time, so until then it is shown as typed.
      if (action !== "untick") duty.ticks.push({ uid: entry.uid, at: entry.scenario, typed: text });
    }
  }
  return all;
}

function send(key, action, text = "", replaces = [], delay = 0) {
  const fields = [...Object.entries({ duty: key, action, text }), ...[...new Set(replaces)].map((each) => ["replaces", each])];
  post(words.url, fields, { topic: TOPIC, delay });
}

function sendText(key, action, text, replaces, delay = 0) {
  // Keystrokes are folded into one change. An older unsent edit stays, since it may be the plan from before the start.
  const folded = unsent(key, action).filter(({ entry }) => entry.errors || serverNow() - entry.at < TYPING);
  const inherited = folded.flatMap((each) => (each.entry.tried ? [...each.replaces, each.text] : each.replaces));
  send(key, action, text, [...replaces, ...inherited], delay);
  for (const { entry } of folded) discard(entry);
}

// A time may have been stored although its reply was lost, so a later change names unsent ones too.
function sendTick(duty, action, text = "") {
  const earlier = unsent(duty.key, "tick", "time", "untick");
  const seen = [...duty.ticks.map((tick) => tick.uid), ...earlier.flatMap((each) => each.replaces)];
  send(duty.key, action, text, action === "tick" ? [] : seen);
  closeTime(duty);
}

function closeTime(duty) {
  for (const { entry } of unsent(duty.key, "tick", "time", "untick")) if (entry.errors) discard(entry);
  const form = rows.get(duty.key).querySelector("[data-time]");
  form.hidden = true;
  form.reset();
  forget(`duty-time:${duty.key}`);
}

function showFields(row, duty) {
  const rivals = [];
  for (const input of row.querySelectorAll("[data-field]")) {
    const { field } = input.dataset;
    const standing = duty[field];
    // Never from under somebody's fingers, nor while their text still stands beside another's.
    if (input !== document.activeElement && !standing.includes(shown.get(input))) {
      input.value = last(standing) || (field === "name" ? (standard[duty.key] ?? "") : "");
      shown.set(input, input.value);
    }
    if (field === "name") input.placeholder = usualName(duty);
    for (const theirs of standing) if (theirs !== shown.get(input)) rivals.push([field, shown.get(input), theirs]);
  }
  const box = row.querySelector("[data-rivals]");
  if (box.dataset.showing === JSON.stringify(rivals)) return;
  box.dataset.showing = JSON.stringify(rivals);
  box.replaceChildren(...rivals.map(([field, mine, theirs]) => rivalRow(row, field, { mine, theirs })));
}

function rivalRow(row, field, texts) {
  const rival = copyOf("duty-rival");
  for (const side in texts) {
    setText(rival.querySelector(`[data-${side}]`), texts[side]);
    rival.querySelector(`[data-keep-text=${side}]`).addEventListener("click", () => {
      const input = row.querySelector(`[data-field=${field}]`);
      shown.set(input, (input.value = texts[side]));
      sendText(row.dataset.key, field, texts[side], Object.values(texts));
      draw();
    });
  }
  return rival;
}

function showProblems(row, duty) {
  const refused = unsent(duty.key).filter(({ entry }) => entry.errors);
  const problems = refused.flatMap(({ entry }) => Object.values(entry.errors).flat());
  if (duty.minutes.length && dueAt(duty) === null) problems.push(words.unreadable);
  setText(row.querySelector(".error"), problems.join(" "));
  const form = row.querySelector("[data-time]");
  const typed = recall(`duty-time:${duty.key}`) ?? refused.find((each) => !TYPED.includes(each.action))?.text;
  if (form.hidden && typed !== undefined) {
    form.hidden = false;
    form.querySelector("input").value = typed;
  }
}

function showRow(duty) {
  if (!rows.has(duty.key)) rows.set(duty.key, copyOf("duty-row"));
  const row = rows.get(duty.key);
  const due = dueAt(duty);
  const [tick] = [...duty.ticks].sort((one, other) => one.at - other.at);
  row.dataset.key = duty.key;
  row.firstElementChild.setAttribute("aria-label", nameOf(duty));
  setText(row.querySelector("[data-name]"), nameOf(duty));
  const planned = [duty.who.join(" / "), due !== null && say(words.by, { time: bothTimes(due) })];
  setText(row.querySelector("[data-planned]"), planned.filter(Boolean).join(", "));
  setText(row.querySelector("[data-done-at]"), tick ? tick.typed || bothTimes(tick.at) : "");
  row.querySelector("[data-unsent]").hidden = !unsent(duty.key).length;
  if (!("preview" in document.body.dataset)) {
    showFields(row, duty);
    showProblems(row, duty);
  }
  return row;
}

function showRemoved() {
  const box = panel.querySelector("[data-removed]");
  if (!box) return;
  const removed = duties.filter((duty) => duty.removed);
  box.hidden = !removed.length;
  panel.querySelector("[data-restore-standard]").disabled = !removed.some((duty) => duty.key in standard);
  if (box.dataset.showing === removed.map(nameOf).join()) return;
  box.dataset.showing = removed.map(nameOf).join();
  const items = removed.map((duty) => {
    const item = copyOf("duty-removed");
    setText(item.firstElementChild, nameOf(duty));
    item.lastElementChild.dataset.putBack = duty.key;
    return item;
  });
  box.querySelector("ul").replaceChildren(...items);
}

// Rows are made once and changed in place, so that a push never takes a field away.
function draw() {
  if (!dataOf("duties")) return;
  hear(dataOf("duties"));
  duties = withUnsent();
  const focused = document.activeElement;
  const wanted = listed().map(showRow);
  for (const row of [...list.children]) if (!wanted.includes(row)) row.remove();
  wanted.forEach((row, place) => list.children[place] === row || list.insertBefore(row, list.children[place] ?? null));
  if (list.contains(focused) && focused !== document.activeElement) focused.focus();
  setText(panel.querySelector("[data-origin]"), timeOfDay(dataOf("origin")));
  showRemoved();
  showStages();
}

// A plan of 14:10 is met until the clock shows 14:11.
function stageOf(duty, now) {
  const due = dueAt(duty);
  if (duty.ticks.length) return "done";
  if (due === null || now.status === "draft") return "open";
  if (now.scenario >= due + MINUTE) return "overdue";
  return now.status !== "ended" && now.scenario >= due - DUE_WITHIN ? "due" : "open";
}

function showOnly(within, name, value) {
  for (const element of within.querySelectorAll(`[data-${name}]`)) {
    const hidden = !element.dataset[name].split(" ").includes(value);
    if (element.hidden !== hidden) element.hidden = hidden;
  }
}

function showStages() {
  if (!duties.length) return;
  const now = read();
  const counts = { open: 0, due: 0, overdue: 0, done: 0 };
  for (const duty of listed()) {
    const stage = stageOf(duty, now);
    counts[stage]++;
    rows.get(duty.key).classList.toggle("overdue", stage === "overdue");
    showOnly(rows.get(duty.key), "stage", stage);
  }
  showOnly(panel, "status", now.status);
  const pressing = ["overdue", "due"].filter((stage) => counts[stage]).map((stage) => say(words[stage], { count: counts[stage] }));
  setText(panel.querySelector("[data-count]"), counts.done ? say(words.done, { done: counts.done, all: listed().length }) : "");
  setText(panel.querySelector("[data-pressing]"), pressing.join(", "));
}

function hear(state) {
  if (state?.version > saved.version) saved = state;
}

function move(duty, step) {
  const order = listed();
  const place = order.indexOf(duty) + step;
  if (order[place]) send(duty.key, "move", order[step < 0 ? place : place + 1]?.key ?? "");
}

const actions = {
  tick: (duty) => duty.ticks.length || sendTick(duty, "tick"),
  untick: (duty) => sendTick(duty, "untick"),
  time(duty) {
    const form = rows.get(duty.key).querySelector("[data-time]");
    form.hidden = false;
    form.querySelector("input").focus();
  },
  cancel: closeTime,
  up: (duty) => move(duty, -1),
  down: (duty) => move(duty, 1),
  remove(duty) {
    for (const { entry } of unsent(duty.key)) if (entry.errors) discard(entry);
    send(duty.key, "remove");
  },
};

panel.addEventListener("click", (event) => {
  const button = event.target.closest("button");
  if (!button) return;
  const { act, putBack } = button.dataset;
  // After a removal or a tick, the second half of a double tap would land on something else.
  if (event.detail > 1 && ["remove", "untick"].includes(act)) return;
  if (act) actions[act](dutyAt(button));
  if (putBack) send(putBack, "restore");
  if ("restoreStandard" in button.dataset) {
    for (const duty of duties) if (duty.removed && duty.key in standard) send(duty.key, "restore");
  }
  if ("plan" in button.dataset && !panel.classList.toggle("editing")) panel.scrollIntoView({ block: "start" });
  draw();
  // The button that was pressed has just been hidden.
  const next = { tick: "b[data-stage=done]", untick: "[data-act=tick]", cancel: "[data-act=time]" }[act];
  if (next) button.closest(".duty").querySelector(next).focus({ preventScroll: true });
});

panel.addEventListener("input", ({ target }) => {
  const duty = dutyAt(target);
  if (!duty) return keep("duty-new", target.value);
  if (!target.dataset.field) return keep(`duty-time:${duty.key}`, target.value);
  const text = target.value.trim().replace(/\s+/g, " ");
  sendText(duty.key, target.dataset.field, text, [shown.get(target)], TYPING_DELAY);
  shown.set(target, text);
  draw();
});

panel.addEventListener("submit", (event) => {
  event.preventDefault();
  const form = event.target;
  const text = form.querySelector("input").value.trim();
  if (!text) return form.querySelector("input").focus();
  if ("add" in form.dataset) {
    const id = [...crypto.getRandomValues(new Uint8Array(8))].map((byte) => byte.toString(16).padStart(2, "0"));
    send(`own-${id.join("")}`, "name", text);
    form.reset();
    forget("duty-new");
  } else sendTick(dutyAt(form), "time", text);
  draw();
});

panel.addEventListener("focusout", () => setTimeout(draw));
panel.addEventListener("toggle", () => keep("duties-open", panel.open));
panel.open = Boolean(recall("duties-open"));
panel.querySelector("#new-duty")?.setRangeText(recall("duty-new") ?? "");

onChange((names) => ["duties", "origin", "zone", "clock"].some((name) => names.includes(name)) && draw());
onReply((entry, reply) => {
  if (entry.topic !== TOPIC) return;
  hear(reply.saved);
  draw();
});
setInterval(showStages, 500);
draw();
