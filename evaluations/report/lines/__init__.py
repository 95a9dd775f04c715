"""A short cut through WeasyPrint for plain lines of text, which are most of a report.

It has Pango shape each line four times. Here Pango shapes each pair of letters once, and a line is added up from
those. Whatever is not plain is left to WeasyPrint, and the pages come out the same either way.
"""

from types import ModuleType

# The short cut stands in for private functions, so any other release goes without it.
KNOWN_RELEASE = "70.0"


def take_short_cut(weasyprint: ModuleType) -> None:
    if weasyprint.__version__ == KNOWN_RELEASE:
        from evaluations.report.lines import breaking, drawing, faces

        layout = weasyprint.layout
        layout.inline.split_first_line = layout.preferred.split_first_line = breaking.split_first_line
        layout.inline.strut = faces.strut
        weasyprint.draw.draw_text = drawing.draw_text
