"""The retired short cut for lines of text still answers, and changes nothing in WeasyPrint."""

from importlib import import_module
from math import inf

import pytest

from evaluations.documents.layout import Progress, lay_out_pages, load_weasyprint

pytestmark = [pytest.mark.slow, pytest.mark.filterwarnings("ignore::DeprecationWarning")]

TEXT = "Wave at Tortola"
PAGE = f'<a href="https://example.org/" style="font: 10pt Liberation Sans">{TEXT}</a>'


def test_its_measures_are_those_of_the_page():
    faces, breaking = (import_module(f"evaluations.report.lines.{name}") for name in ("faces", "breaking"))
    _kind, _target, (left, _top, right, _bottom), box = lay_out_pages(PAGE, Progress(), 1).pages[0].links[0]
    face = faces.face_of(box.style)
    assert sum(face.advances(TEXT)) / 1024 == pytest.approx(right - left)
    assert face["波"] == inf
    assert faces.strut(box.style) == (face.height, face.baseline)
    assert breaking.split_first_line(TEXT, box.style, None, right - left - 5, 0)[2] == TEXT.index("Tortola")


def test_taking_it_leaves_the_pages_as_they_were():
    before = lay_out_pages(PAGE, Progress(), 1).write_pdf(full_fonts=True, uncompressed_pdf=True)
    import_module("evaluations.report.lines").take_short_cut(load_weasyprint())
    assert lay_out_pages(PAGE, Progress(), 1).write_pdf(full_fonts=True, uncompressed_pdf=True) == before
