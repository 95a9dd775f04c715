// Finds a name by how its words begin, whatever their case and accents.
const wordsOf = (text) =>
  text
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replaceAll("−", "-")
    .match(/\p{L}+|[-+]?\d+/gu) ?? [];

export function matches(typed, name) {
  const words = wordsOf(name);
  return wordsOf(typed).every((start) => words.some((word) => word.startsWith(start)));
}
