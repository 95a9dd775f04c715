"""One font at one size, measured by Pango a pair of letters at a time."""

import re
from collections.abc import Iterator
from math import inf
from operator import add
from typing import Any

from weasyprint.text import line_break
from weasyprint.text.ffi import ffi, pango

# Latin letters and the usual punctuation. No control, soft hyphen or combining accent.
PLAIN = re.compile("[ -~\xa0-\xac\xae-\u017f–—‘’“”…−]+")
# In these a letter's shape and width depend on the next one at most.
PLAIN_FAMILIES = re.compile("Liberation |DejaVu |Arial$|Helvetica$")
# With any other value, the style has no face.
USUAL = {"direction": "ltr", "hyphens": "manual", "letter_spacing": "normal", "word_spacing": 0, "word_break": "normal"}


class Face(dict[str, float]):
    """Gives the advance of a pair's first letter, or of a lone one, in Pango's units. Infinite if it is not plain."""

    def __init__(self, style: Any) -> None:
        self.glyphs: dict[str, int] = {}
        self._layout, self._sample = line_break.Layout(style), line_break.Layout(style)
        self._sample.set_text("a")  # Never changed, so that its font stays loaded.
        line = self._sample.get_first_line()[0]
        self.font = line.runs.data.item.analysis.font
        self.height = line_break.line_size(line, style)[1]
        self.baseline = pango.pango_units_to_double(pango.pango_layout_get_baseline(self._sample.layout))
        description = ffi.gc(pango.pango_font_describe_with_absolute_size(self.font), pango.pango_font_description_free)
        self.family = ffi.string(pango.pango_font_description_get_family(description)).decode()

    def advances(self, text: str) -> Iterator[float]:
        return map(self.__getitem__, pairs(text))

    def __missing__(self, pair: str) -> float:
        shaped, advance = self._shape(pair), inf
        if len(shaped) == len(pair) == 1:
            self.glyphs[pair], advance = shaped[0]
        elif len(shaped) == len(pair) and max(self[pair[0]], self[pair[1]]) < inf:
            is_only_kerned = shaped[0][0] == self.glyphs[pair[0]] and shaped[1] == (self.glyphs[pair[1]], self[pair[1]])
            advance = shaped[0][1] if is_only_kerned else inf
        self[pair] = advance
        return advance

    def _shape(self, text: str) -> list[tuple[int, int]]:
        """Each glyph and its advance. Nothing if one is missing, shifted or from another font."""
        if not PLAIN.fullmatch(text):
            return []
        self._layout.set_text(text)
        runs = self._layout.get_first_line()[0].runs
        if runs.next != ffi.NULL or runs.data.item.analysis.font != self.font:
            return []
        glyphs = runs.data.glyphs.glyphs[0 : runs.data.glyphs.num_glyphs]
        if any(each.glyph > 0xFFFF or each.geometry.x_offset or each.geometry.y_offset for each in glyphs):
            return []
        return [(each.glyph, each.geometry.width) for each in glyphs]


def pairs(text: str) -> list[str]:
    """Each letter with the next, and the last alone."""
    return [*map(add, text, text[1:]), text[-1]]


_faces: dict[tuple[Any, ...], Face] = {}


def face_of(style: Any) -> Face | None:
    known = vars(style)
    if "face" not in known:
        known["face"] = _face_for(style)
    return known["face"]  # type: ignore[no-any-return]


def _face_for(style: Any) -> Face | None:
    is_usual = all(style[name] == value for name, value in USUAL.items()) and style["font_size"] >= 1
    if not is_usual or style["text_decoration_line"] != "none" or style["font_feature_settings"] != "normal":
        return None
    if any(style[f"font_variant_{name}"] != "normal" for name in ("caps", "numeric", "position", "ligatures")):
        return None
    key = (style.font_config, line_break._font_style_cache_key(style), style["font_size"], style["font_kerning"])
    if key not in _faces:
        _faces[key] = Face(style)
    return _faces[key] if PLAIN_FAMILIES.match(_faces[key].family) else None


def strut(style: Any) -> Any:
    """WeasyPrint keeps these too, but under a key that is slow to make."""
    known = vars(style)
    if "strut" not in known:
        known["strut"] = line_break.strut(style)
    return known["strut"]
