// What the siren log's form and a group's have in common.
export const fieldsOf = (form) => Object.fromEntries(new FormData(form));

export function fill(form, fields) {
  for (const [name, stored] of Object.entries(fields)) {
    const input = form.elements[name];
    const value = String(stored ?? "");
    if (!input || name === "csrfmiddlewaretoken") continue;
    // A name that is not, or no longer, in the register.
    if (input.options && ![...input.options].some((option) => option.value === value)) input.add(new Option(value, value), 0);
    input.value = value;
  }
}

document.addEventListener("click", ({ target }) => {
  const button = target.closest("[data-all]");
  if (!button) return;
  for (const input of button.form.querySelectorAll(".siren input")) input.checked = input.value === button.dataset.all;
  button.dispatchEvent(new Event("input", { bubbles: true }));
});
