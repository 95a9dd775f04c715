// The product form: its text follows the level and zones until somebody edits it, and what it lacks is pointed out.
import { dataOf, onChange } from "./fragments.js";
import { isCrowded, onLink, request } from "./live.js";
import { compose } from "./wording.js";

const form = document.getElementById("product-form");
const { text, wording, arrivals, offered_for: offeredFor, other_recipients: others } = form.elements;
const folds = [...form.querySelectorAll("[data-fold]")];
const foot = form.querySelector("[data-foot]");
const doubts = form.querySelector("[data-doubts]");
// The computed arrival times, and the pushed ones that they complete.
let computed = {};
let isFetching = false;

const boxes = (name) => [...form.querySelectorAll(`[name=${name}]`)];
const ticked = (name) => boxes(name).filter((box) => box.checked);
const choice = () => ({ level: form.elements.level.value, zones: ticked("zones").map((box) => box.value) });
const hasComputed = () => computed.pushed === JSON.stringify(dataOf("arrivals"));

const latestOffer = () => ({
  wording: dataOf("wording"),
  arrivals: hasComputed() ? computed.signed : dataOf("arrivals")?.signed,
  ...choice(),
});

// It is kept in the form's own fields, so that a draft or a refused product comes back with it.
const lastOffer = () => ({ wording: wording.value, arrivals: arrivals.value, ...JSON.parse(offeredFor.value || "{}") });
const isEdited = () => Boolean(text.value.trim()) && text.value.trim() !== compose(lastOffer()).trim();
const isStale = () => isEdited() && Boolean(lastOffer().level) && offeredFor.value !== JSON.stringify(choice());

function offer() {
  const latest = latestOffer();
  if (!latest.wording) return;
  wording.value = latest.wording;
  arrivals.value = latest.arrivals;
  offeredFor.value = JSON.stringify(choice());
  const offered = compose(latest);
  if (text.value !== offered) text.value = offered;
}

function showFold(fold) {
  const name = fold.dataset.fold;
  const picked = ticked(name).map((box) => box.parentElement.textContent.trim());
  if (name === "recipients" && others.value.trim()) picked.push(others.value);
  fold.toggleAttribute("data-empty", !picked.length);
  // The zone picker sums itself up.
  if (name === "zones") return;
  // A long list is cut short, so it starts with its length.
  const count = picked.length > 2 ? `(${picked.length}) ` : "";
  fold.querySelector("[data-picked]").textContent = count + (picked.join("; ") || fold.dataset.none);
}

// The button names the level that it would send, in that level's colour.
function showLevel() {
  const level = ticked("level")[0]?.nextElementSibling;
  const chosen = form.querySelector("[data-chosen]");
  // Not by replacing it, which would swallow a tap.
  chosen.className = level?.className ?? "";
  if (chosen.textContent !== (level?.textContent ?? "")) chosen.textContent = level?.textContent ?? "";
}

// Returns whether there is anything to point out.
function show() {
  showLevel();
  folds.forEach(showFold);
  const lacks = folds.filter((fold) => "empty" in fold.dataset).map((fold) => `${fold.dataset.none}.`);
  doubts.querySelector("[data-lacks] b").textContent = lacks.join(" ");
  doubts.querySelector("[data-lacks]").hidden = !lacks.length;
  doubts.querySelector("[data-stale]").hidden = !isStale();
  form.querySelector("[data-edited]").hidden = !(isEdited() && choice().level);
  const givesTimes = ["warning", "advisory", "watch"].includes(choice().level);
  const { heldBack, until = "answered" } = dataOf("arrivals") ?? {};
  for (const hint of form.querySelectorAll("[data-held-back]")) hint.hidden = !(givesTimes && heldBack && hint.dataset.heldBack === until) || isEdited();
  const isDoubtful = lacks.length > 0 || isStale();
  if (!isDoubtful) doubts.hidden = true;
  return isDoubtful;
}

function follow() {
  if (!isEdited()) offer();
  show();
}

// A text that somebody has just emptied, to write their own, is not filled again behind their back.
const wasEmptied = () => !text.value && Boolean(choice().level) && lastOffer().level === choice().level;
const refresh = () => (wasEmptied() ? show() : follow());

async function fetchComputed() {
  const pushed = dataOf("arrivals");
  if (!pushed?.computed || hasComputed() || isFetching) return;
  isFetching = true;
  try {
    const { signed } = await (await request(pushed.computed)).json();
    if (signed) computed = { pushed: JSON.stringify(pushed), signed };
    refresh();
  } catch {} // The listed times stand until the next try.
  isFetching = false;
}

// Ahead of need, in case the link goes, but not while a whole room is still being sent the inject.
const fetchSoon = () => setTimeout(() => isCrowded() || fetchComputed(), form.offsetParent ? 0 : 3_000 + Math.random() * 5_000);

form.addEventListener("input", (event) => {
  if (["level", "zones"].includes(event.target.name) || !event.target.name) follow();
  else show();
  fetchComputed();
});

form.addEventListener("reset", () => {
  offeredFor.value = "";
  doubts.hidden = true;
  for (const fold of form.querySelectorAll(".folds details")) fold.open = false;
  // The button floats over the form. "Waiting to be sent" is at its foot, and on a phone what was issued comes next.
  const isStacked = document.getElementById("products")?.offsetLeft === form.offsetLeft;
  if (isStacked || document.documentElement.dataset.link === "offline") setTimeout(() => foot.scrollIntoView({ block: "center" }));
});

form.addEventListener("filled", async ({ detail: fields }) => {
  await Promise.resolve(); // The zone picker answers this event too, and goes first.
  // A draft from before there were zones was for the whole coast.
  if (!fields.some(([name]) => name === "has_picker")) for (const box of boxes("zones")) box.checked = true;
  form.dispatchEvent(new Event("change"));
  refresh();
});

form.addEventListener("submit", (event) => {
  refresh();
  if (!show() || event.submitter?.matches("[data-anyway]")) return;
  event.preventDefault();
  doubts.hidden = false;
  doubts.scrollIntoView({ block: "nearest" });
});

form.querySelector("[data-start-again]").addEventListener("click", ({ target }) => {
  if (!confirm(target.dataset.startAgain)) return;
  offer();
  text.dispatchEvent(new Event("input", { bubbles: true }));
  text.focus();
});

onChange((names) => {
  if (!names.includes("wording") && !names.includes("arrivals")) return;
  refresh();
  fetchSoon();
});
onLink((state) => state === "online" && fetchSoon());
refresh();
