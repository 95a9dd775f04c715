"""Turns the report into a PDF."""

from evaluations.report.document import report_html
from evaluations.report.edition import Edition
from evaluations.report.pages import Progress, lay_out_pages
from exercises.models import Exercise, Group
from exercises.record import Record

# Only for the progress bar.
PARAGRAPHS_A_PAGE = 40
OTHER_PAGES = 12


def pdf_of(html: str, progress: Progress) -> bytes:
    progress.percent = 20
    document = lay_out_pages(html, progress, OTHER_PAGES + html.count("<p") // PARAGRAPHS_A_PAGE)
    progress.percent, progress.pages = 85, len(document.pages)
    return bytes(document.write_pdf(pdf_tags=True))


def render_pdf(exercise: Exercise, progress: Progress, only: Group | None = None) -> bytes:
    """A draft on A4, in the active language."""
    return pdf_of(report_html(Record(exercise), Edition(only)), progress)
