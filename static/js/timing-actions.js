// Makes the timing form's entries, and offers to undo the last.
import { serverNow, timeOfDay } from "./clock.js";
import { onReply } from "./outbox.js";
import { cellOf, drop, isUnsent, recipientsIn, say, send, undone } from "./timing-state.js";

const OFFER = 20_000;
const bar = document.getElementById("timing-undo");
let last = [];
let timer = null;

// Each step is an entry and the fields that reverse it.
function offer(text, steps) {
  last = steps;
  bar.hidden = false;
  bar.querySelector("p").textContent = text;
  clearTimeout(timer);
  timer = setTimeout(() => (bar.hidden = true), OFFER);
}

function step(fields, label, reversal) {
  const entry = send(Array.isArray(fields) ? fields : Object.entries(fields), label);
  return { entry, reversal: Object.entries({ ...reversal, entry: entry.uid }) };
}

function cellStep(row, column, said) {
  const where = { release: row.release, channel: column.key };
  const made = step({ ...where, ...said }, `${column.label} · ${row.name}`, { ...where, outcome: "undo" });
  undone.set(made.entry.uid, row.cells[column.key]);
  return made;
}

export function noteCell(row, column, said) {
  const time = said.outcome === "now" ? timeOfDay(serverNow() + row.offset, true) : said.time;
  const text = ["now", "at"].includes(said.outcome) ? say("received", { time }) : say(said.outcome);
  offer(`${column.label} · ${text}`, [cellStep(row, column, said)]);
}

// `row` is the one it was said from, if any. A receipt in that cell was a slip, then.
export function noteColumn(row, column, said) {
  const steps = [];
  const state = row && cellOf(row, column).state;
  const imported = said.outcome === "present" && state === "absent" && !column.absent;
  if (imported || (said.outcome === "absent" && state === "received")) steps.push(cellStep(row, column, { outcome: "removed" }));
  const where = { release: row?.release ?? "", channel: column.key };
  const before = { outcome: column.absent ? "absent" : column.shown ? "present" : "dropped", comment: column.comment ?? "" };
  steps.push(step({ ...where, ...said }, column.label, { ...where, ...before }));
  offer(`${column.label} · ${say(said.outcome)}`, steps);
}

export function notePassing(row, fields) {
  const text = say("passed", { names: recipientsIn(fields).join(", ") });
  const all = [["release", row.release], ["outcome", "passed"], ...fields];
  offer(text, [step(all, `${text} · ${row.name}`, { release: row.release, outcome: "unpassed" })]);
}

export function removePassing(row, passing) {
  send(Object.entries({ release: row.release, outcome: "unpassed", entry: passing.uid }), `${passing.name} · ${row.name}`);
}

bar.querySelector("button").addEventListener("click", () => {
  bar.hidden = true;
  for (const { entry, reversal } of last.splice(0).reverse()) {
    if (isUnsent(entry)) drop(entry);
    else send(reversal, entry.label);
  }
});

onReply((entry, reply) => {
  if (reply.errors && last.some((each) => each.entry.uid === entry.uid)) bar.hidden = true;
});
