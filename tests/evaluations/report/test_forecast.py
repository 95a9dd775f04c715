"""The computed waves in the report."""

from io import BytesIO

import docx
import pytest
from pypdf import PdfReader

from evaluations.documents.edition import Edition
from evaluations.documents.layout import Progress
from evaluations.documents.word.document import word_of
from evaluations.report.document import ReportHtml, report_html
from evaluations.report.pdf import report_pdf
from injects.scenarios.scenario import library
from tests.support.tabletop import Tabletop, pdf_text

pytestmark = pytest.mark.slow


def test_a_groups_report_has_its_own_coast_and_zones_in_both_files(play):
    play.reach(3)
    edition = Edition(play.belize)
    pdf, html = report_pdf(play.record, edition, Progress())
    text = pdf_text(pdf)
    assert all(words in text for words in ("Forecast polygons · Belize", "Stann Creek", "fitted to the messages"))
    assert any(page.images for page in PdfReader(BytesIO(pdf)).pages)
    word = docx.Document(BytesIO(word_of(html, edition)))
    assert "Forecast polygons · Belize. EXERCISE · computed, not a forecast" in word.element.xml
    assert "Stann Creek" in [row.cells[0].text for table in word.tables for row in table.rows]


def test_the_whole_report_lists_the_threatened_polygons(play):
    play.reach(3)
    report = ReportHtml(play.record, Edition(None))
    overview = next(each.html for each in report.sections if each.anchor == "maps")
    assert "Forecast polygons · Whole area" in overview
    assert "in the lowest class, or not computed, are not listed" in overview
    assert "<td>Under 0.3 m</td>" not in overview
    assert ["data:image/png" in html for html in (overview, report.piece(overview))] == [False, True]


def test_a_scenario_without_waves_says_nothing_of_them(facilitator):
    html = report_html(Tabletop(facilitator, scenario=library()["south-carolina-2012"]).record, Edition(None))
    assert not any(words in html for words in ("Forecast polygons", "Computed waves"))
