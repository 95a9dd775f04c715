// Rows that can be added, moved and removed (see Rows in injects/common/fields.py), and forms not to be left by mistake.
const guarded = document.querySelector("form[data-guarded]");
const setChanged = (changed) => guarded && (guarded.dataset.guarded = changed ? "changed" : "");

function showKindFields() {
  for (const row of document.querySelectorAll(".question-row, .clause-row")) {
    const kind = row.querySelector("select").value;
    for (const box of row.querySelectorAll("[data-for]")) box.hidden = !box.dataset.for.split(" ").includes(kind);
  }
}

function showClockTime() {
  const offset = guarded?.elements.offset_minutes;
  if (!offset) return;
  const time = new Date(Number(guarded.dataset.origin) + offset.valueAsNumber * 60_000);
  guarded.querySelector("output").value = isNaN(time) ? "" : `= ${time.toISOString().slice(11, 16)} UTC`;
}

function addRow(list) {
  const label = Math.random().toString(36).slice(2, 10);
  list.insertAdjacentHTML("beforeend", document.getElementById(`${list.id}-row`).innerHTML.replaceAll("__row__", label));
  showKindFields();
  list.lastElementChild.querySelector("textarea, select, input:not([type=hidden])").focus();
}

const moves = {
  up: (row) => row.previousElementSibling?.before(row),
  down: (row) => row.nextElementSibling?.after(row),
  remove: (row) => row.remove(),
};

document.addEventListener("click", (event) => {
  const button = event.target.closest("[data-add], [data-row]");
  if (!button) return;
  setChanged(true);
  if (button.dataset.add) return addRow(document.getElementById(button.dataset.add));
  moves[button.dataset.row](button.closest("[data-in-rows]"));
  button.focus();
});

// A text box has no line numbers, so a reported line is a button that selects it.
document.addEventListener("click", ({ target }) => {
  if (!target.dataset.line) return;
  const box = document.querySelector(".pasted");
  const lines = box.value.split("\n");
  const before = lines.slice(0, target.dataset.line - 1);
  const start = before.reduce((length, line) => length + line.length + 1, 0);
  box.closest("details").open = true;
  box.focus();
  box.setSelectionRange(start, start + (lines[before.length]?.length ?? 0));
  box.scrollTop = (box.scrollHeight * before.length) / lines.length - box.clientHeight / 2;
});

document.addEventListener("input", (event) => {
  if (event.target.form === guarded) setChanged(true);
  showKindFields();
  showClockTime();
});
document.addEventListener("change", ({ target }) => {
  if (target.closest("[data-live-form]")) target.form.submit();
});

// A preview loads afresh for each choice of how to read its file, and for each page. What was typed or ticked stays.
function keepTyped(form) {
  const key = `typed:${location.pathname}`;
  const faults = form.dataset.faults.split(" ");
  const kept = JSON.parse(sessionStorage.getItem(key)) ?? {};
  const save = (box) => {
    kept[box.name] = { value: box.value, checked: box.checked, faults };
    sessionStorage.setItem(key, JSON.stringify(kept));
  };
  for (const box of form.querySelectorAll("input:not([type=hidden])")) {
    const was = kept[box.name];
    if (box.checked !== box.defaultChecked || (box.type === "text" && box.value !== box.defaultValue)) save(box);
    else if (was && box.type === "text") box.value = was.value;
    // Leave to go without some rows does not cover others.
    else if (was) box.checked = was.checked && (box.name !== "without_faults" || faults.every((row) => was.faults.includes(row)));
  }
  form.addEventListener("input", ({ target }) => save(target));
}
try {
  document.querySelectorAll("form[data-kept]").forEach(keepTyped);
} catch {} // Storage may be forbidden.

// On a slow network a choice can be made before this script arrives.
const moved = (field) => (field.options ? [...field.options].some((each) => each.defaultSelected && !each.selected) : field.value !== field.defaultValue);
[...document.querySelectorAll("[data-live-form]")].find((form) => [...form.elements].some(moved))?.submit();
guarded?.addEventListener("submit", () => setChanged(false));
addEventListener("beforeunload", (event) => guarded?.dataset.guarded && event.preventDefault());
addEventListener("pageshow", () => {
  showKindFields();
  showClockTime();
});
