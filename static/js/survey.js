// Saves each answer as it is given, and shows what the group's other devices gave. See evaluations/survey/replies.py.
import { follow, state } from "./form-page.js";
import { goLive } from "./live.js";
import { discard, post, waiting } from "./outbox.js";

const TYPING_DELAY = 700;
const { postUrl } = document.body.dataset;
const isStaff = "staff" in document.body.dataset;
const items = [...document.querySelectorAll("[data-item]")];
const askedAtLoad = state.asks;
// By part (an item's choice, or its text): the revision that it is showing.
const shown = new Map();

const itemOf = (element) => element.closest("[data-item]");
const partsOf = (item) => [...item.querySelectorAll("[data-part]")];
const nameOf = (part) => `${itemOf(part).dataset.item}:${part.dataset.part}`;
const unconfirmed = (part) => waiting(`survey:${nameOf(part)}`);
const valuesIn = (entry, name) => entry.fields.filter(([field]) => field === name).map(([, value]) => value);
const read = (part) => part.querySelector("textarea, :checked")?.value ?? "";

function write(part, value, wording) {
  // A choice made under other words is not shown as an answer to these.
  const applies = String(wording) === itemOf(part).dataset.wording;
  for (const radio of part.querySelectorAll("[type=radio]")) radio.checked = applies && radio.value === value;
  const box = part.querySelector("textarea");
  if (!box || box.value === value) return;
  const caret = box.selectionStart;
  box.value = value;
  if (box === document.activeElement) box.setSelectionRange(caret, caret);
  part.hidden = false;
}

function save(part, { delay = 0, settling = [] } = {}) {
  const earlier = unconfirmed(part);
  const replaces = new Set(settling);
  // An edit that has not been confirmed is folded into this one, in case it never arrives.
  for (const entry of earlier) {
    valuesIn(entry, "replaces").forEach((uid) => replaces.add(uid));
    if (entry.tried && !entry.errors) replaces.add(entry.uid);
  }
  if (!earlier.length && shown.get(part)) replaces.add(shown.get(part));
  const { item, wording } = itemOf(part).dataset;
  const fields = Object.entries({ item, wording, part: part.dataset.part, value: read(part) });
  fields.push(...[...replaces].map((uid) => ["replaces", uid]));
  shown.set(part, post(postUrl, fields, { topic: `survey:${nameOf(part)}`, delay }).uid);
  earlier.forEach(discard);
  show();
}

// Returns the entry that is still on its way, or else the revision that stands.
function showPart(part) {
  const standing = (state.standing[nameOf(part)] ?? []).filter((each) => each.value || each.uid === shown.get(part));
  const entry = unconfirmed(part).pop();
  const own = entry
    ? { uid: entry.uid, value: valuesIn(entry, "value")[0], wording: valuesIn(entry, "wording")[0], errors: entry.errors }
    : (standing.find((each) => each.uid === shown.get(part)) ?? standing[standing.length - 1]);
  if (own?.uid !== shown.get(part)) write(part, own?.value ?? "", own?.wording);
  shown.set(part, own?.uid);
  part.querySelector("[data-note]").textContent = own?.note ?? "";
  const mine = [own?.uid, ...(entry ? valuesIn(entry, "replaces") : [])];
  showRivals(part, standing.filter((each) => each.value && !mine.includes(each.uid)));
  return { ...own, isPending: Boolean(entry) };
}

function showRivals(part, rivals) {
  const list = part.querySelector("[data-rivals]");
  const signature = rivals.map((rival) => rival.uid).join();
  if (!list || (list.dataset.showing ?? "") === signature) return;
  list.dataset.showing = signature;
  if (rivals.length) part.hidden = false;
  const rows = rivals.map((rival) => {
    const row = document.getElementById("rival").content.firstElementChild.cloneNode(true);
    row.querySelector("[data-text]").textContent = rival.value;
    row.addEventListener("click", ({ target }) => {
      if (target.dataset.take === "both") write(part, [read(part), rival.value].filter(Boolean).join("\n"));
      if (target.dataset.take) save(part, { settling: [rival.uid] });
    });
    return row;
  });
  list.replaceChildren(...rows);
}

function showItem(item, isClosed) {
  const parts = partsOf(item).map(showPart);
  const problem = [...new Set(parts.flatMap((part) => Object.values(part.errors ?? {}).flat()))].join(" ");
  const slot = item.querySelector("[data-problem]");
  if (slot.textContent !== problem) slot.textContent = problem;
  for (const button of item.querySelectorAll("[data-do=resend], [data-do=discard]")) button.hidden = !problem;
  const saved = parts.some((part) => part.value) ? "saved" : "";
  item.dataset.state = problem ? "refused" : parts.some((part) => part.isPending) ? "pending" : saved;
  item.toggleAttribute("data-answered", Boolean(parts[0].value));
  for (const radio of item.querySelectorAll("[type=radio]")) radio.disabled = isClosed;
  item.querySelector("textarea").readOnly = isClosed;
}

const unanswered = () => items.filter((item) => item.querySelector("[type=radio]") && !("answered" in item.dataset));

function show() {
  const closed = document.getElementById("closed");
  // The page came before the survey opened.
  if (!closed) return state.asks !== askedAtLoad && location.reload();
  const isClosed = !state.open && !isStaff;
  closed.hidden = !isClosed;
  document.body.toggleAttribute("data-closed", isClosed);
  const asked = items.map(({ dataset }) => `${dataset.item}:${dataset.wording}`).join(" ");
  document.getElementById("changed").hidden = !state.asks || state.asks === asked;
  for (const item of items) showItem(item, isClosed);
  const left = unanswered().length;
  document.querySelector("[data-count]").textContent = left;
  document.getElementById("to-do").hidden = !left;
  document.getElementById("done").hidden = Boolean(left);
}

const refused = (item) => partsOf(item).filter((part) => unconfirmed(part).some((entry) => entry.errors));

const actions = {
  comment(item) {
    item.querySelector("[data-comment-box]").hidden = false;
    item.querySelector("textarea").focus();
  },
  clear(item) {
    write(partsOf(item)[0], "");
    save(partsOf(item)[0]);
    item.querySelector("input").focus();
  },
  resend: (item) => refused(item).forEach((part) => save(part)),
  discard(item) {
    refused(item).flatMap(unconfirmed).forEach(discard);
    show();
  },
};

document.addEventListener("input", ({ target }) => {
  const part = target.closest("[data-part]");
  if (part) save(part, { delay: target.type === "radio" ? 0 : TYPING_DELAY });
});
document.addEventListener("click", ({ target }) => {
  actions[target.dataset.do]?.(itemOf(target));
  if (target.id === "to-next") unanswered()[0]?.querySelector("input").focus();
});

goLive();
follow("survey:", show);
