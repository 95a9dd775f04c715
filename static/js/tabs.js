// Buttons with data-tab show the panel of that id. The choice survives a reload of this browser tab.
import { focusIsLost, landing } from "./place-keeping.js";

const remembered = `caribewave:tab:${location.pathname}`;

export const currentTab = () => document.querySelector("[data-tab][aria-pressed=true]").dataset.tab;

export function showTab(name) {
  for (const button of document.querySelectorAll("[data-tab]")) {
    button.setAttribute("aria-pressed", button.dataset.tab === name);
    document.getElementById(button.dataset.tab).hidden = button.dataset.tab !== name;
  }
  try {
    sessionStorage.setItem(remembered, name);
  } catch {}
  document.dispatchEvent(new CustomEvent("tab", { detail: name }));
}

function onArrow(event) {
  const shown = [...document.querySelectorAll("[data-tab]")].filter((button) => button.offsetWidth);
  const here = shown.indexOf(event.target);
  const there = { ArrowLeft: here - 1, ArrowRight: here + 1, Home: 0, End: -1 }[event.key];
  if (here < 0 || there === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  shown[(there + shown.length) % shown.length].focus();
  document.activeElement.click();
}

export function startTabs(wanted) {
  for (const button of document.querySelectorAll("[data-tab]")) button.setAttribute("aria-controls", button.dataset.tab);
  document.addEventListener("keydown", onArrow);
  document.addEventListener("click", (event) => {
    const button = event.target.closest("[data-tab], [data-go]");
    if (!button) return;
    showTab(button.dataset.tab ?? button.dataset.go);
    if (button.dataset.go || focusIsLost()) landing(document.getElementById(currentTab())).focus({ preventScroll: true });
  });
  try {
    wanted ??= sessionStorage.getItem(remembered);
  } catch {}
  const names = [...document.querySelectorAll("[data-tab]")].map((button) => button.dataset.tab);
  showTab(names.includes(wanted) ? wanted : names[0]);
}
