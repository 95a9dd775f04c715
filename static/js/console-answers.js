// The console shows every group's answer to one question, or to all. It follows the question on the projector.
import { onChange } from "./fragments.js";

const panel = document.getElementById("answers-tab");
let picked = "1";
let followed = {};

function show() {
  panel.classList.toggle("all", picked === "all");
  for (const button of panel.querySelectorAll("[data-pick]")) button.setAttribute("aria-pressed", button.dataset.pick === picked);
  for (const each of panel.querySelectorAll("[data-number]")) each.hidden = picked !== "all" && each.dataset.number !== picked;
}

panel.addEventListener("click", ({ target }) => {
  picked = target.dataset.pick ?? picked;
  show();
});

onChange(() => {
  const { release, slide } = panel.querySelector("[data-release]")?.dataset ?? {};
  if (release !== followed.release) picked = "1";
  if (slide !== followed.slide && panel.querySelector(`[data-pick="${slide}"]`)) picked = slide;
  followed = { release, slide };
  show();
});
