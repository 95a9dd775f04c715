// The server refuses too many files only once it has them all, and reading fifty takes some seconds.
const box = document.querySelector("[data-most-files]");
const button = box.form.querySelector("button");
const label = button.textContent;

box.addEventListener("change", () => {
  if (box.files.length <= box.dataset.mostFiles) return;
  box.value = "";
  box.closest(".field").querySelector(".error").textContent = box.dataset.tooMany;
});
box.form.addEventListener("submit", () => (button.textContent = box.form.dataset.reading));
addEventListener("pageshow", () => (button.textContent = label));
