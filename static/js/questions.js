// Leaves out the questions that have lost their point, as the group answers, online or not. See exercises/asking.py.
import "./answers.js"; // First, so that it has filled the fields by the time that they are read here.
import { dataOf, onChange } from "./fragments.js";
import { onReply } from "./outbox.js";

const blockNamed = (name) => document.querySelector(`[data-answer="${name}"]`);
const choiceIn = (name) => blockNamed(name)?.querySelector("input:checked")?.value ?? "";

function isInUse(block) {
  const texts = [...block.querySelectorAll("[data-typed], [data-comment]")];
  if (block.querySelector("input:checked, [data-rivals] > *") || texts.some((field) => field.value.trim())) return true;
  // Nor does it go from under somebody who has just cleared it.
  return block.contains(document.activeElement);
}

function show() {
  for (const block of document.querySelectorAll("[data-answer]")) {
    const [, inject, number] = block.dataset.answer.split("-");
    const when = dataOf(`left-out-${inject}`)?.[number] ?? [];
    const isPointless = when === true || when.some(({ answer, values }) => values.includes(choiceIn(answer)));
    block.hidden = isPointless && !isInUse(block);
  }
}

onChange(show);
onReply(show);
document.addEventListener("input", show);
document.addEventListener("click", show);
