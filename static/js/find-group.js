// Narrows a long page to the groups whose name holds what was typed. What belongs to one group is marked data-named.
const box = document.getElementById("find-group");
const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().replace(/[^\p{L}\p{N}]+/gu, " ").trim();
const all = (selector) => [...document.querySelectorAll(selector)];
let opened = [];

function unfold(element) {
  for (let fold = element?.closest("details"); fold; fold = fold.parentElement.closest("details")) {
    if (!fold.open) opened.push(fold);
    fold.open = true;
  }
}

function find() {
  const wanted = plain(box.value);
  for (const fold of opened) fold.open = false;
  opened = [];
  for (const each of all("[data-named]")) each.hidden = !plain(each.dataset.named).includes(wanted);
  const found = wanted ? all("[data-named]:not([hidden])") : [];
  for (const part of all(".find-group ~ *, [data-of-groups]")) {
    part.hidden = Boolean(wanted) && !found.some((each) => part.contains(each));
  }
  const names = new Set(found.map((each) => each.dataset.named));
  // With many groups found, only the lists that hold them open.
  for (const each of found) unfold(names.size === 1 ? each : each.parentElement);
  const { none, some } = box.dataset;
  document.getElementById("groups-found").textContent = !wanted ? "" : names.size ? some.replace("{count}", names.size) : none;
}

function showTarget() {
  const target = document.getElementById(location.hash.slice(1));
  unfold(target);
  target?.scrollIntoView();
}

box?.addEventListener("input", find);
addEventListener("hashchange", showTarget);
showTarget();
