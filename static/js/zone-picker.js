// The picker in templates/zones/picker.html. It needs no connection, but to fetch zones that a facilitator has changed.
import { dataOf, onChange } from "./fragments.js";
import { boxesIn, linkMap, paint } from "./zone-map.js";

const RETRY = 3_000;
const TIMEOUT = 15_000;
const MOST_NAMED = 3;

const ticked = (picker) => boxesIn(picker).filter((box) => box.checked);
const versionOf = (picker) => picker.querySelector("[data-zones]").dataset.zones;

function show(picker) {
  const summary = picker.querySelector("[data-summary]");
  if (!summary) return;
  const names = ticked(picker).map((box) => box.dataset.name);
  const { all, some, none } = summary.dataset;
  const counted = some.replace("#", names.length) + (names.length <= MOST_NAMED ? `: ${names.join(", ")}` : "");
  summary.textContent = names.length === boxesIn(picker).length ? all : names.length ? counted : none;
  summary.classList.toggle("attention", !names.length);
  paint(picker);
}

// Ticks the zones that have these keys, or have replaced one that had.
function choose(picker, keys) {
  const boxes = boxesIn(picker);
  for (const box of boxes) {
    const its = [box.value, ...(box.dataset.replaced?.split(" ") ?? [])];
    box.checked = boxes.length === 1 || its.some((key) => keys.includes(key));
  }
  show(picker);
}

// The form keeps a draft and writes its text as for a person's own ticks.
function tellForm(picker) {
  for (const name of ["input", "change"]) boxesIn(picker)[0].dispatchEvent(new Event(name, { bubbles: true }));
}

function askToCheck(picker) {
  const notice = picker.querySelector("[data-changed]");
  if (!notice) return;
  notice.hidden = false;
  notice.closest("details").open = true;
}

// Restores a choice that may have been made among other zones.
function restore(picker, keys) {
  choose(picker, keys);
  if (keys.some((key) => !boxesIn(picker).some((box) => box.value === key))) askToCheck(picker);
}

function replace(picker, html) {
  const old = picker.querySelector("[data-zones]");
  const keys = ticked(picker).map((box) => box.value);
  const wasAll = keys.length === boxesIn(picker).length;
  const focused = old.contains(document.activeElement) ? document.activeElement : null;
  const template = document.createElement("template");
  template.innerHTML = html;
  const fresh = template.content.querySelector("[data-zones]");
  if (!fresh) return; // A Wi-Fi login page, for one.
  fresh.toggleAttribute("open", Boolean(old.open));
  old.replaceWith(fresh);
  if (!wasAll) restore(picker, keys);
  if (focused) (boxesIn(picker).find((box) => box.value === focused.value) ?? fresh.querySelector("summary"))?.focus();
  tellForm(picker);
}

function follow(picker) {
  let busy = false;
  async function refresh() {
    if (busy || !dataOf("coast") || dataOf("coast") === versionOf(picker)) return;
    busy = true;
    try {
      const response = await fetch(picker.dataset.zonePicker, { signal: AbortSignal.timeout?.(TIMEOUT) });
      if (response.ok) replace(picker, await response.text());
    } catch {} // Until it comes, the server takes the old keys.
    setTimeout(() => {
      busy = false;
      refresh();
    }, RETRY);
  }
  onChange((names) => names.includes("coast") && refresh());
  refresh();
}

for (const picker of document.querySelectorAll("[data-zone-picker]")) {
  const form = picker.closest("form");
  linkMap(picker);
  form.addEventListener("change", () => show(picker));
  picker.addEventListener("click", ({ target }) => {
    if (!target.dataset.pick) return;
    for (const box of boxesIn(picker)) box.checked = target.dataset.pick === "all";
    tellForm(picker);
  });
  const keysIn = (fields) => fields.filter(([name]) => name === "zones").map(([, key]) => key);
  form.addEventListener("filled", ({ detail }) => restore(picker, keysIn(detail)));
  form.addEventListener("reset", () => setTimeout(show, 0, picker));
  form.addEventListener("submit", () => picker.querySelector("[data-changed]")?.toggleAttribute("hidden", true));
  // The page's own script put the draft back before this one ran. Only a page with an outbox can load drafts.js.
  if (form.matches("[data-outbox]")) {
    import("./drafts.js").then(({ draftOf }) => {
      const keys = keysIn(draftOf(form).load() ?? []);
      if (keys.length) restore(picker, keys);
    });
  }
  show(picker);
  follow(picker);
}
