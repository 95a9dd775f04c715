"""The Word files, as LibreOffice lays them out."""

import re
import shutil
import subprocess
from contextlib import closing

import pypdfium2
import pytest
from django.utils import translation
from PIL import ImageOps

from evaluations.documents.edition import BOTTOM_MARGIN, SIDE_MARGIN, TOP_MARGIN
from evaluations.rehearsal.play import rehearse_at_once
from evaluations.report.annexes import DEFAULT
from evaluations.report.versions import make_report, request_report
from tests.support.tabletop import SCENARIO

pytestmark = [pytest.mark.slow, pytest.mark.process]

MARKS = {"en": "EXERCISE", "es": "EJERCICIO", "fr": "EXERCICE"}
POINTS_A_MM = 72 / 25.4
OVERHANG = 1.5  # Millimetres: a word processor lets a table's padding stand in the margin.
PIXELS_A_MM = 2


def word_pages(folder, exercise, language, **order):
    """Make a report, check each page of its Word file, and return their texts."""
    make_report(report := request_report(exercise, language, **order))
    (folder / "report.docx").write_bytes(report.word)
    soffice = shutil.which("soffice")
    assert soffice, "Run: bash .ci/system-packages libreoffice"
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [soffice, profile, "--headless", "--convert-to", "pdf", "report.docx"]
    subprocess.run(command, cwd=folder, check=True, capture_output=True, timeout=300)
    with closing(pypdfium2.PdfDocument(folder / "report.pdf")) as pdf:
        return [checked(page, MARKS[language], f"{order}, page {number}") for number, page in enumerate(pdf, 1)]


def checked(page, mark, where):
    """Return a page's text, once sure that it has some, bears the mark and keeps within the margins."""
    text = page.get_textpage()
    top, bottom = page.get_height() - TOP_MARGIN * POINTS_A_MM, BOTTOM_MARGIN * POINTS_A_MM
    assert mark in text.get_text_bounded(bottom=top), where
    body = " ".join(text.get_text_bounded(bottom=bottom, top=top).split())
    assert body, where
    ink = ImageOps.invert(page.render(scale=PIXELS_A_MM / POINTS_A_MM).to_pil().convert("L"))
    left, _top, right, _bottom = ink.getbbox()
    assert min(left, ink.width - right) >= (SIDE_MARGIN - OVERHANG) * PIXELS_A_MM, where
    return body


def test_six_groups_have_a_brief_of_two_pages_a_short_report_and_a_record(db, tmp_path):
    with translation.override("es"):
        exercise = rehearse_at_once(SCENARIO, 6)
    assert len(word_pages(tmp_path, exercise, "fr", kind="brief", paper="Letter")) == 2

    full = word_pages(tmp_path, exercise, "es", annexes=DEFAULT)
    assert len(full) <= 15
    assert full[2].startswith("Índice")
    listed = re.findall(r"(Anexo [A-Z]\. [^.]+?) ?\.{3,} ?(\d+)", full[2])
    assert len(listed) >= 5
    assert all(title in full[int(number) - 1] for title, number in listed)

    record = word_pages(tmp_path, exercise, "en", kind="record")
    assert record[0].startswith("Record of answers and logs")
    assert all(str(group) in " ".join(record) for group in exercise.groups.all())


def test_the_brief_of_48_groups_is_at_most_four_pages(db, tmp_path):
    assert len(word_pages(tmp_path, rehearse_at_once(SCENARIO, 48), "es", kind="brief")) <= 4
