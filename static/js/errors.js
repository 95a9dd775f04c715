// Shows a form's errors, by field name, each tied to its field. An empty object clears them.
export function showErrors(form, errors) {
  const slots = [...form.querySelectorAll("[data-errors-for]")];
  const slotFor = (name) => slots.find((each) => each.dataset.errorsFor === name);
  for (const slot of slots) slot.textContent = "";
  for (const input of form.querySelectorAll("[aria-invalid]")) input.removeAttribute("aria-invalid");
  for (const [name, messages] of Object.entries(errors)) {
    const slot = slotFor(name) ?? slotFor("__all__");
    slot.textContent = `${slot.textContent} ${messages.join(" ")}`.trim();
    slot.id ||= `${form.id || form.closest("[id]").id}-${slot.dataset.errorsFor}-errors`;
    slot.closest("details")?.setAttribute("open", "");
    for (const input of form.querySelectorAll(`[name="${name}"]:not([type=hidden])`)) {
      const described = input.getAttribute("aria-describedby")?.split(" ") ?? [];
      input.setAttribute("aria-describedby", [...new Set([slot.id, ...described])].join(" "));
      input.setAttribute("aria-invalid", "true");
    }
  }
}
