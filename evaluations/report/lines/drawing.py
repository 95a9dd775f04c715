"""Writing a plain line into a page."""

from math import inf
from typing import Any

from weasyprint.draw import text as usual
from weasyprint.text.ffi import FROM_UNITS

from evaluations.report.lines.faces import Face, face_of, pairs


class Sorts(dict[str, str]):
    """Gives a pair's first letter as a PDF has it, with its kerning: for one face, in one document.

    Raises KeyError for a letter that is not plain, or that WeasyPrint has yet to draw and so to put in the font.
    """

    def __init__(self, face: Face, stream: Any) -> None:
        self.face = face
        self.font, self.size = stream.add_font(face.font)

    def __missing__(self, pair: str) -> str:
        advance, font = self.face[pair], self.font
        if advance == inf or font.bitmap or (glyph := self.face.glyphs[pair[0]]) not in font.to_unicode:
            raise KeyError(pair)
        kerning = int(font.widths[glyph] - advance * 1000 * FROM_UNITS / self.size)
        self[pair] = f"{glyph:04x}>{kerning}<" if kerning else f"{glyph:04x}"
        return self[pair]


def draw_text(stream: Any, box: Any, offset_x: float, text_overflow: str, block_ellipsis: Any = "none") -> None:
    """As WeasyPrint's function of this name."""
    is_whole = text_overflow != "ellipsis" and block_ellipsis == "none" and box.style["visibility"] == "visible"
    if not (is_whole and _draw_plain(stream, box)):
        usual.draw_text(stream, box, offset_x, text_overflow, block_ellipsis)


def _draw_plain(stream: Any, box: Any) -> bool:
    face, layout = face_of(box.style), box.pango_layout
    if face is None or layout.justification_spacing or not (box.text.strip() and layout.text):
        return False
    # A document's styles share this cache, and its fonts are made anew each time it is written.
    kept, key = box.style.cache.setdefault("sorts", {}), (id(face), id(stream._fonts))
    if key not in kept:
        kept[key] = Sorts(face, stream), stream._fonts
    sorts = kept[key][0]
    try:
        glyphs = "".join(map(sorts.__getitem__, pairs(layout.text)))
    except KeyError:
        return False
    stream.set_color(box.style["color"])
    stream.begin_text()
    stream.set_text_matrix(1, 0, 0, -1, box.position_x, box.position_y + box.baseline)
    stream.set_font_size(sorts.font.hash, sorts.size)
    stream.show_text(f"<{glyphs}>".removesuffix("<>"))
    stream.end_text()
    return True
