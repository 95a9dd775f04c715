// The console shows every group's answer to one question, or to all. It follows the question on the projector.
import { onChange } from "./fragments.js";

const panel = document.getElementById("answers-tab");
let picked = "1";
let followed = {};

function show() {
  panel.classList.toggle("all", picked === "all");
  for (const button of panel.querySelectorAll("[data-pick]")) button.setAttribute("aria-pressed", button.dataset.pick === picked);
  for (const each of panel.querySelectorAll("[data-number]")) {
    each.hidden = picked !== "all" && each.dataset.number !== picked;
    // Said here, so that no group's row need carry the questions.
    if (picked === "all") each.dataset.question = panel.querySelector(`[data-pick="${each.dataset.number}"]`)?.textContent ?? "";
  }
}

// Only its own list scrolls, never the page.
function reveal(button) {
  const list = document.getElementById("answer-heads");
  if (button) list.scrollTop = button.offsetTop + button.offsetHeight - list.clientHeight;
}

panel.addEventListener("click", ({ target }) => {
  picked = target.dataset.pick ?? picked;
  show();
});

onChange(() => {
  const { release, slide } = panel.querySelector("[data-release]")?.dataset ?? {};
  if (release !== followed.release) picked = "1";
  if (slide !== followed.slide && panel.querySelector(`[data-pick="${slide}"]`)) picked = slide;
  const hasMoved = release !== followed.release || slide !== followed.slide;
  followed = { release, slide };
  show();
  if (hasMoved && panel.offsetWidth) reveal(panel.querySelector("[data-pick][aria-pressed=true]"));
});
