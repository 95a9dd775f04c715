// An inject's condition in the editor: the answers that a chosen question offers, and the whole read back as a sentence.
const PAUSE = 250;
const section = document.getElementById("condition");
const options = JSON.parse(document.getElementById("question-options").textContent);
const sentence = document.getElementById("condition-sentence");
let timer = null;
let latest = null;

function offerAnswers(select) {
  const box = select.closest("li").querySelector("[data-options]");
  const choices = (options[select.value] ?? []).map(([value, text]) => {
    const label = Object.assign(document.createElement("label"), { className: "choice" });
    label.append(Object.assign(document.createElement("input"), { type: "checkbox", name: box.dataset.options, value }), text);
    return label;
  });
  box.querySelector(".choices").replaceChildren(...choices);
}

async function readBack() {
  const own = [...new FormData(section.closest("form"))].filter(([name]) => /^(csrf|seen$|clause|condition)/.test(name));
  const asked = (latest = fetch("", { method: "POST", body: new URLSearchParams([...own, ["read-back", "yes"]]) }));
  // No sentence is better than one that is no longer true.
  const reply = await asked.then((response) => response.json()).catch(() => ({ sentence: "" }));
  if (asked === latest) sentence.textContent = reply.sentence;
}

function readBackSoon() {
  clearTimeout(timer);
  timer = setTimeout(readBack, PAUSE);
}

section.addEventListener("input", ({ target }) => {
  if (target.name.endsWith("-question")) offerAnswers(target);
  readBackSoon();
});
section.addEventListener("click", ({ target }) => target.closest("[data-row]") && readBackSoon());
