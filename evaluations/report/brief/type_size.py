"""How many lines a text takes. The brief is fitted by this, with no trial layout, so it holds for Word too."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from injects.maps.labels import SIZE, text_width

MM_A_POINT = 25.4 / 72
SPACES = re.compile(r"[^\S\u00a0\u202f]+")  # But not the no-break ones that French needs.
AND_MORE = "\N{NO-BREAK SPACE}…"
# The table of widths takes any sign that it lacks to be a whole em wide.
NARROW = str.maketrans("·;“”«»?\N{NO-BREAK SPACE}", ".:cc000 ")


@dataclass(frozen=True)
class Column:
    """A width of Arial text."""

    width: float  # In millimetres.
    points: float
    bold: bool = False

    def lines(self, text: str) -> int:
        return sum(1 for _end in self._line_ends(text))

    def clip(self, text: str, lines: int, *, at_sentence: bool = False) -> str:
        """Return the text as one paragraph, ending in an ellipsis if it had to be cut to this many lines.

        It is cut after a sentence if that loses little, or with `at_sentence` if any fits.
        """
        text = SPACES.sub(" ", text).strip()
        ends = list(islice(self._line_ends(text), lines + 1))
        if len(ends) <= lines:
            return text
        start = ends[lines - 2] if lines > 1 else 0
        last = text[start : ends[lines - 1]]
        while self._width(last + AND_MORE) > self.width:
            last = last.rpartition(" ")[0].rstrip() or last[:-1]
        kept = text[:start] + last
        sentences = kept[: kept.rfind(". ") + 1]
        least = 0 if at_sentence else len(kept) * 0.6
        return sentences + AND_MORE if len(sentences) > least else kept.rstrip(" ,;:.") + "…"

    def abridge(self, name: str) -> str:
        """Return a name in two lines. Offices' names often differ only at the end, so a long one loses its middle."""
        if self.lines(name) <= 2:
            return name
        words = name.split()
        endings = (" ".join(words[first:]) for first in range(1, len(words)))
        ending = next((each for each in endings if self._width(each) <= self.width), "")
        return f"{self.clip(name, 1)} {ending}".strip()

    def _width(self, text: str) -> float:
        return text_width(text.translate(NARROW), self.bold) / SIZE * self.points * MM_A_POINT

    def _line_ends(self, text: str) -> Iterator[int]:
        """Yield where each line ends: at a space, or within a word that is wider than the column."""
        start, space, used = 0, 0, 0.0
        for place, letter in enumerate(text):
            used += self._width(letter)
            if letter == " ":
                space = place
            elif used > self.width:
                start = space if space > start else place
                yield start
                used = self._width(text[start : place + 1].lstrip())
        if text:
            yield len(text)
