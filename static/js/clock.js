// Ticks the clocks against the server's time, never this device's. The sums are those of exercises/clock.py.
import { dataOf, onChange } from "./fragments.js";

const MINUTE = 60_000;
let offsets = [0];
let synced = false;
let lead = Date.now() - performance.now();

// Somebody may set this device's clock back while it is offline. A leap forward is trusted: sleep looks the same.
function deviceNow() {
  // Read on both sides, so that a stall between readings never looks like a leap back.
  const [before, now, after] = [performance.now(), Date.now(), performance.now()];
  const leap = now - before - lead;
  lead = now - after;
  if (leap < -1_000) offsets = offsets.map((offset) => offset - leap);
  return now;
}

// A message can only be late, so the largest of the recent offsets is the truest.
export function sync(serverTime) {
  const offset = serverTime - deviceNow();
  offsets = [...(synced ? offsets.slice(-2) : []), offset];
  synced = true;
}

export const serverNow = () => deviceNow() + Math.max(...offsets);

export function read() {
  const clock = dataOf("clock");
  const run = clock.running ? Math.max(0, serverNow() - clock.wall) : 0;
  const limit = Math.max(clock.scenario, clock.holdAt ?? Infinity);
  // Only the console is told when the next inject is due.
  const nextAt = dataOf("next-inject") ?? null;
  const elapsed = clock.elapsed + run;
  // And how the room stands against the agenda.
  const pace = dataOf("pace") ?? {};
  return {
    scenario: Math.min(clock.scenario + run * clock.speed, limit),
    next: nextAt === null ? null : (nextAt - clock.scenario) / clock.speed - run + Math.max(0, (clock.startsAt ?? 0) - serverNow()),
    scheduled: clock.scheduled,
    holding: clock.running && clock.scenario + run >= limit,
    elapsed,
    left: clock.timerEnds === null || clock.status === "ended" ? null : clock.timerEnds - elapsed,
    overrun: Math.max(elapsed, clock.timerEnds ?? 0) + pace.stillPlanned - pace.length,
    length: pace.length,
    status: clock.status,
  };
}

export const timeOfDay = (time, exact = false) => new Date(time).toISOString().slice(11, exact ? 19 : 16);

const unit = (name, minimumIntegerDigits) =>
  new Intl.NumberFormat(document.documentElement.lang, { style: "unit", unit: name, unitDisplay: "narrow", minimumIntegerDigits });
const [hours, minutes, seconds] = [unit("hour", 1), unit("minute", 1), unit("second", 2)];

// With units: beside a scenario time of 14:30, a countdown of 14:56 would read as a time of day.
function span(milliseconds) {
  const total = Math.floor(Math.abs(milliseconds) / 1000);
  const rest = `${minutes.format(Math.floor(total / 60) % 60)} ${seconds.format(total % 60)}`;
  return total < 3600 ? rest : `${hours.format(Math.floor(total / 3600))} ${rest}`;
}

// Each gives its element's text. Words stay in the templates, which name the cases they are for.
const faces = {
  utc: (now) => timeOfDay(now.scenario, true),
  local: (now) => timeOfDay(now.scenario + dataOf("zone").offset),
  timer: (now) => (now.left === null ? "–" : now.left < 0 ? span(now.left) : span(now.left + 999)),
  elapsed: (now) => String(Math.floor(now.elapsed / MINUTE)),
  length: (now) => String(now.length / MINUTE),
  overrun: (now) => String(Math.floor(Math.abs(now.overrun) / MINUTE)),
  next: (now) => (now.next === null ? "–" : span(Math.max(0, now.next) + 999)),
  since: (now, element) => span(serverNow() - element.dataset.at),
  until: (now, element) => span(Math.abs(element.dataset.at - now.scenario) + 999),
};

const cases = {
  holding: (now) => now.holding,
  "by-clock": (now) => now.scheduled,
  "by-hand": (now) => !now.scheduled,
  unfinished: (now) => now.status !== "ended",
  timed: (now) => now.left !== null,
  "time-left": (now) => now.left !== null && now.left >= 0,
  "time-up": (now) => now.left !== null && now.left < 0,
  over: (now) => now.status !== "ended" && now.overrun >= MINUTE,
  "on-plan": (now) => now.status !== "ended" && Math.abs(now.overrun) < MINUTE,
  "in-hand": (now) => now.status !== "ended" && now.overrun <= -MINUTE,
  before: (now, element) => now.scenario < element.dataset.at,
  after: (now, element) => now.scenario >= element.dataset.at,
};

export function tick() {
  if (!dataOf("clock")) return;
  const now = read();
  for (const element of document.querySelectorAll("[data-clock]")) {
    const text = faces[element.dataset.clock](now, element);
    if (element.textContent !== text) element.textContent = text;
  }
  for (const element of document.querySelectorAll("[data-when]")) {
    const hidden = !cases[element.dataset.when](now, element);
    if (element.hidden !== hidden) element.hidden = hidden;
  }
  for (const place of document.querySelectorAll("[data-reached-at]")) {
    place.classList.toggle("reached", now.scenario >= place.dataset.reachedAt);
  }
  for (const bar of document.querySelectorAll("progress[data-agenda]")) bar.value = now.elapsed / now.length;
}

onChange(tick);
setInterval(tick, 200);
