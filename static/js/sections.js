// A group's page shows the tabs that its exercise uses, and keeps the others in its menu.
//   data-needs: features, any of which shows it. See in_use in exercises/screens/group.py.
//   data-sends: how its entries' topics start. A tab with unsent work shows too, and is marked.
//   data-script: fetched only once the tab shows.
import { dataOf, onChange } from "./fragments.js";
import { onLink } from "./live.js";
import { onWaiting } from "./outbox.js";
import { currentTab, showTab } from "./tabs.js";

const menu = document.getElementById("more");
const tabs = [...document.querySelectorAll("[data-tab]")];
const namesIn = (list) => list?.split(" ") ?? [];
let loaded = false;

async function loadScripts() {
  // A browser does not try a script again once it has failed.
  if (document.documentElement.dataset.link === "offline") return;
  for (const tab of tabs) {
    const panel = document.getElementById(tab.dataset.tab);
    if (!("loading" in panel.dataset && tab.offsetWidth)) continue;
    await import(tab.dataset.script).then(() => delete panel.dataset.loading, () => {});
    if (!panel.hidden && !("loading" in panel.dataset)) showTab(panel.id);
  }
}

onChange((names) => {
  if (loaded && !names.some((name) => name.startsWith("uses-"))) return;
  for (const element of document.querySelectorAll("[data-needs]")) {
    const used = namesIn(element.dataset.needs).map((name) => `uses-${name}`).filter(dataOf);
    element.toggleAttribute("data-unused", !used.length);
    const isNews = loaded && used.some((name) => names.includes(name));
    if (isNews && element.dataset.tab === "forms-tab" && currentTab() !== "forms-tab") element.dataset.unread = "";
  }
  loaded = true;
  loadScripts();
});

onWaiting((entries) => {
  for (const tab of tabs) {
    const starts = namesIn(tab.dataset.sends);
    tab.toggleAttribute("data-unsent", entries.some(({ topic }) => starts.some((start) => topic.startsWith(start))));
  }
});

onLink(loadScripts);
document.addEventListener("tab", ({ detail: name }) => {
  if (name === "forms-tab") delete document.getElementById("to-forms").dataset.unread;
  loadScripts();
});

for (const name of ["click", "focusin"]) {
  document.addEventListener(name, ({ target }) => {
    const isDone = name === "click" && target.closest("[data-go], a");
    if (isDone || !menu.contains(target)) menu.open = false;
  });
}
menu.addEventListener("keydown", ({ key }) => {
  if (key !== "Escape") return;
  menu.open = false;
  menu.querySelector("summary").focus();
});
