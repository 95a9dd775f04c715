// Saves answers as they are typed, and shows what the group's other devices wrote. See exercises/responses/answers.py.
import { request } from "./live.js";
import { discard, onReply, post, waiting } from "./outbox.js";
import { dataOf, onChange } from "./fragments.js";

const NOT_APPLICABLE = "n/a";
const TYPING_DELAY = 700;
const { answerUrl } = document.body.dataset;

// By "answer-<inject>-<number>": the newest state heard, and the revision that each field is showing.
const states = new Map();
const shown = new Map();

const blockOf = (element) => element.closest("[data-answer]");
const valuesIn = (entry, name) => entry.fields.filter(([field]) => field === name).map(([, value]) => value);
const typedInput = (block) => block.querySelector("[data-typed]");

function readBlock(block) {
  const ticked = [...block.querySelectorAll("input:checked")].map((input) => input.value);
  const values = ticked.length ? ticked : [typedInput(block)?.value ?? ""].filter(Boolean);
  return { values, comment: block.querySelector("[data-comment]")?.value ?? "" };
}

function setText(input, text) {
  if (!input || input.value === text) return;
  const caret = input.selectionStart;
  input.value = text;
  if (input === document.activeElement) input.setSelectionRange(caret, caret);
}

function writeBlock(block, { values, comment }) {
  for (const box of block.querySelectorAll("[type=radio], [type=checkbox]")) box.checked = values.includes(box.value);
  const typed = typedInput(block);
  if (!block.querySelector(`:checked[value="${NOT_APPLICABLE}"]`)) setText(typed, values[0] ?? "");
  else typed.value = "";
  setText(block.querySelector("[data-comment]"), comment);
  if (comment) block.querySelector("[data-comment-box]").hidden = false;
}

function save(block, { delay = 0, settling = [] } = {}) {
  const name = block.dataset.answer;
  const unconfirmed = waiting(name);
  const replaces = new Set(settling);
  // An edit that has not been confirmed is folded into this one, in case it never arrives.
  for (const entry of unconfirmed) {
    valuesIn(entry, "replaces").forEach((uid) => replaces.add(uid));
    if (entry.tried) replaces.add(entry.uid);
  }
  if (!unconfirmed.length && shown.has(name)) replaces.add(shown.get(name));

  const { values, comment } = readBlock(block);
  const [, inject, question] = name.split("-");
  const fields = [
    ...Object.entries({ inject, question, comment }),
    ...values.map((value) => ["values", value]),
    ...[...replaces].map((uid) => ["replaces", uid]),
  ];
  shown.set(name, post(answerUrl, fields, { topic: name, delay }).uid);
  unconfirmed.forEach(discard);
  show(block);
}

function show(block) {
  const name = block.dataset.answer;
  const standing = states.get(name)?.standing ?? [];
  const entry = waiting(name).pop();
  let own = null;
  if (entry) {
    if (shown.get(name) !== entry.uid) {
      writeBlock(block, { values: valuesIn(entry, "values"), comment: valuesIn(entry, "comment")[0] });
      shown.set(name, entry.uid);
    }
  } else if (standing.length) {
    const written = standing.filter((each) => each.text || each.comment);
    own = standing.find((each) => each.uid === shown.get(name)) ?? written.pop() ?? standing[standing.length - 1];
    if (own.uid !== shown.get(name)) writeBlock(block, own);
    shown.set(name, own.uid);
  }

  const problem = entry?.errors ? Object.values(entry.errors).flat().join(" ") : (own?.problem ?? "");
  const slot = block.querySelector("[data-problem]");
  // Written again, it would be read out again.
  if (slot.textContent !== problem) slot.textContent = problem;
  typedInput(block)?.setAttribute("aria-invalid", Boolean(problem));
  const echo = block.querySelector("[data-echo]");
  if (echo) echo.textContent = own?.echo ?? "";
  block.dataset.state = entry ? (entry.errors ? "refused" : "pending") : own ? "saved" : "";
  block.toggleAttribute("data-answered", Boolean(readBlock(block).values.length));

  const mine = entry ? [entry.uid, ...valuesIn(entry, "replaces")] : [own?.uid];
  showRivals(block, standing.filter((each) => !mine.includes(each.uid) && (each.text || each.comment)));
}

function showRivals(block, rivals) {
  const list = block.querySelector("[data-rivals]");
  const signature = rivals.map((rival) => rival.uid).join();
  if ((list.dataset.showing ?? "") === signature) return;
  list.dataset.showing = signature;
  const canJoin = block.querySelector("textarea[data-typed], fieldset [type=checkbox]");
  const rows = rivals.map((rival) => {
    const row = document.getElementById("rival").content.cloneNode(true);
    row.querySelector("[data-text]").textContent = [rival.text, rival.comment].filter(Boolean).join("\n");
    row.querySelector(canJoin ? "[data-take=instead]" : "[data-take=both]").remove();
    for (const button of row.querySelectorAll("button")) {
      button.addEventListener("click", () => settle(block, rival, button.dataset.take));
    }
    return row;
  });
  list.replaceChildren(...rows);
}

function settle(block, rival, take) {
  const own = readBlock(block);
  const joined = (...texts) => [...new Set(texts.filter(Boolean))].join("\n");
  const comment = joined(own.comment, rival.comment);
  const both = [...own.values, ...rival.values];
  if (take === "both") writeBlock(block, { values: typedInput(block) ? [joined(...both)] : both, comment });
  if (take === "instead") writeBlock(block, { values: rival.values, comment });
  save(block, { settling: [rival.uid] });
  block.querySelector("input, textarea").focus();
}

// A reply and a push can cross, so each state carries a version.
function hear(name, state) {
  if (state && state.version >= (states.get(name)?.version ?? 0)) states.set(name, state);
}

function edited(event) {
  const block = blockOf(event.target);
  if (!block) return;
  const noneBox = block.querySelector(`[value="${NOT_APPLICABLE}"]`);
  if (noneBox && event.target === typedInput(block)) noneBox.checked = false;
  save(block, { delay: ["radio", "checkbox"].includes(event.target.type) ? 0 : TYPING_DELAY });
}

async function clicked(event) {
  const block = blockOf(event.target);
  const action = event.target.closest("[data-do]")?.dataset.do;
  if (!block || !action) return;
  if (action === "comment") {
    block.querySelector("[data-comment-box]").hidden = false;
    block.querySelector("[data-comment]").focus();
  } else if (action === "clear") {
    writeBlock(block, { values: [], comment: readBlock(block).comment });
    save(block);
    block.querySelector("input").focus();
  } else if (action === "history") {
    const dialog = document.getElementById("history");
    const response = await request(`${answerUrl}${block.dataset.answer.split("-").slice(1).join("/")}/`).catch(() => null);
    dialog.querySelector("[data-versions]").innerHTML = response?.ok ? await response.text() : "";
    dialog.querySelector("[data-unavailable]").hidden = Boolean(response?.ok);
    dialog.showModal();
  }
}

const findBlock = (name) => document.querySelector(`[data-answer="${name}"]`);

onChange((names) => {
  for (const name of names) if (name.startsWith("answer-")) hear(name, dataOf(name));
  for (const block of document.querySelectorAll("[data-answer]")) {
    const name = block.dataset.answer;
    // A block is new again when its inject was recalled and released once more.
    if (!("state" in block.dataset)) shown.delete(name);
    if (!("state" in block.dataset) || names.includes(name)) show(block);
  }
});

onReply((entry, reply) => {
  if (!entry.topic.startsWith("answer-")) return;
  hear(entry.topic, reply.saved);
  const block = findBlock(entry.topic);
  if (block) show(block);
});

document.addEventListener("input", edited);
document.addEventListener("click", clicked);
