"""Where a plain line ends."""

import re
from bisect import bisect_right
from itertools import accumulate
from math import inf
from typing import Any

from weasyprint.text import line_break
from weasyprint.text.ffi import FROM_UNITS, TO_UNITS

from evaluations.report.lines.faces import Face, face_of

WRAPPED = ("normal", "pre-wrap", "pre-line")
# A space that is surely a place to break, before a word that surely has none.
BREAK = re.compile(r"(?<=[\w.,;:?!)—·]) [^\W_]+[.,;:?!]?(?= |\Z)")
# In ems. Pango kerns a line's last letter with the space after it, so a closer call is left to it.
CLOSE = 0.12
# Of letters to an em.
MOST_LETTERS = 4


def split_first_line(
    text: str, style: Any, context: Any, max_width: float | None, spacing: float, *more: Any, **options: Any
) -> Any:
    """As WeasyPrint's function of this name."""
    face = face_of(style) if text and not spacing else None
    room = max_width if max_width is not None and style["white_space"] in WRAPPED else inf
    if face is not None and (end := _end_of_line(text, face, room, style["font_size"])):
        line, resume_at = text, None
        if end < len(text):
            resume_at = len(text[: end + 1].encode())
            line = text[: end + 1] if style["white_space"] == "pre-wrap" else text[:end]
        if (width := sum(face.advances(line)) * FROM_UNITS) < inf:
            return _at_rest(line, max_width), len(line.encode()), resume_at, width, face.height, face.baseline
    return line_break.split_first_line(text, style, context, max_width, spacing, *more, **options)


def _end_of_line(text: str, face: Face, room: float, em: float) -> int | None:
    """The text's length, or the place of the space at which it breaks. None if that is not plain to see."""
    if room == inf:
        return len(text)
    start = text[: max(2, int(room / em * MOST_LETTERS))]
    edges, limit, close = list(accumulate(face.advances(start))), room * TO_UNITS, CLOSE * em * TO_UNITS
    over = bisect_right(edges, limit)  # The first letter that does not fit.
    if over == len(start):
        return len(text) if over == len(text) else None
    space = text.rfind(" ", 0, over + 1)
    word = BREAK.match(text, space) if space > 0 else None
    if word is None or word.end() > len(start):
        return None
    return space if edges[space - 1] + close < limit < edges[word.end() - 1] - close < inf else None


def _at_rest(line: str, max_width: float | None) -> Any:
    """A layout as WeasyPrint leaves it once a line is measured, ready to be woken and drawn."""
    layout = object.__new__(line_break.Layout)
    layout.text, layout.max_width, layout.justification_spacing, layout.first_line_direction = line, max_width, 0, 0
    layout.ascent = layout.underline_position = layout.strikethrough_position = None
    return layout
