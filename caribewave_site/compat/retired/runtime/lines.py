"""The short cut for plain lines of text, which the product no longer takes. WeasyPrint alone draws the same pages.

These stood in for WeasyPrint's functions of the same names, and their callers hold its styles, boxes and streams. So
each hands those back to it.
"""

import re
from collections.abc import Iterator
from importlib import import_module
from math import inf
from operator import add
from types import ModuleType
from typing import Any

KNOWN_RELEASE = "70.0"
WRAPPED = ("normal", "pre-wrap", "pre-line")
BREAK = re.compile(r"(?<=[\w.,;:?!)—·]) [^\W_]+[.,;:?!]?(?= |\Z)")
CLOSE = 0.12
MOST_LETTERS = 4
PLAIN = re.compile("[ -~\xa0-\xac\xae-\u017f–—‘’“”…−]+")
PLAIN_FAMILIES = re.compile("Liberation |DejaVu |Arial$|Helvetica$")
USUAL = {"direction": "ltr", "hyphens": "manual", "letter_spacing": "normal", "word_spacing": 0, "word_break": "normal"}
PANGO_UNITS_A_PIXEL = 1024


def take_short_cut(weasyprint: ModuleType) -> None:
    """Leave WeasyPrint as it is, as this always did for any release but one."""


def split_first_line(
    text: str, style: Any, context: Any, max_width: float | None, spacing: float, *more: Any, **options: Any
) -> Any:
    line_break = import_module("weasyprint.text.line_break")
    return line_break.split_first_line(text, style, context, max_width, spacing, *more, **options)


def strut(style: Any) -> Any:
    return import_module("weasyprint.text.line_break").strut(style)


def draw_text(stream: Any, box: Any, offset_x: float, text_overflow: str, block_ellipsis: Any = "none") -> None:
    import_module("weasyprint.draw.text").draw_text(stream, box, offset_x, text_overflow, block_ellipsis)


def pairs(text: str) -> list[str]:
    """Each letter with the next, and the last alone."""
    return [*map(add, text, text[1:]), text[-1]]


class Face(dict[str, float]):
    """Gives the advance of a pair's first letter, or of a lone one, in Pango's units. Infinite if it is not plain."""

    def __init__(self, style: Any) -> None:
        self._style = style
        self.height, self.baseline = split_first_line("a", style, None, None, 0)[4:]

    def advances(self, text: str) -> Iterator[float]:
        return map(self.__getitem__, pairs(text))

    def __missing__(self, pair: str) -> float:
        if not PLAIN.fullmatch(pair):
            return inf
        whole, rest = (split_first_line(text, self._style, None, None, 0)[3] for text in (pair, pair[1:]))
        return float((whole - rest) * PANGO_UNITS_A_PIXEL)


def face_of(style: Any) -> Face | None:
    return Face(style) if all(style[name] == value for name, value in USUAL.items()) else None


class Sorts(dict[str, str]):
    """Raises KeyError for a letter that is left to `draw_text`, as every letter now is."""

    def __init__(self, face: Face, stream: Any) -> None:
        self.face = face
