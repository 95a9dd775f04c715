// The list of countries is redrawn for each scenario. What was ticked or typed while it was on its way is kept.
let kept = [];
const fields = () => [...document.querySelectorAll("#players :is(input, textarea, select)")];
const nameOf = (field) => (field.type === "checkbox" ? `${field.name}=${field.value}` : field.name);

document.addEventListener("htmx:beforeSwap", () => {
  kept = fields().map((field) => [nameOf(field), field.type === "checkbox" ? field.checked : field.value]);
});
document.addEventListener("htmx:afterSwap", () => {
  const values = new Map(kept);
  for (const field of fields().filter((each) => values.has(nameOf(each)))) {
    field[field.type === "checkbox" ? "checked" : "value"] = values.get(nameOf(field));
  }
});

function countChosen() {
  const typed = document.querySelector("[name=others]").value.split("\n").filter((line) => line.trim());
  document.querySelector("[data-chosen]").textContent = document.querySelectorAll("#players [type=checkbox]:checked").length + typed.length;
}

// "Tick all" changes the boxes without an input event.
for (const name of ["input", "click", "htmx:afterSwap", "pageshow"]) addEventListener(name, countChosen);

// A scenario may have been chosen before htmx was listening.
addEventListener("load", () => {
  const chosen = document.querySelector("[name=scenario]:checked");
  if (!chosen.defaultChecked) chosen.dispatchEvent(new Event("change", { bubbles: true }));
});
