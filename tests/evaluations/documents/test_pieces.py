"""A long report, laid out in pieces and bound, and the job that makes it."""

import os
import re
import subprocess
import sys
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from io import BytesIO

import pypdfium2
import pytest
from django.db import connection
from django.urls import reverse
from pypdf import PdfReader

from evaluations.documents.binding import PdfMerger
from evaluations.documents.cutting import LEAD_IN, cut
from evaluations.documents.edition import Edition
from evaluations.documents.jobs import run_job
from evaluations.documents.layout import Progress
from evaluations.documents.pdf import pdf_of
from evaluations.documents.pieces import FRAME, lay_out_piece
from evaluations.documents.workers import SERVE, LayoutWorkers
from evaluations.models import Report
from evaluations.report import pdf as report_pdf
from exercises.control import controls
from exercises.responses import entries
from injects.common.jobs import IN_BACKGROUND, fail_stale
from injects.common.processes import child_environment
from tests.support.tabletop import RUNNING_LINES, signed_in

pytestmark = pytest.mark.slow

AWKWARD = "Côte (7 0 R) \\ /StructParents 3"


def body_words(pdf):
    """Without the contents, whose numbers differ."""
    pages = [RUNNING_LINES.split(page.extract_text())[0] for page in pdf.pages]
    return " ".join(pages).split("1. Objectives and ratings")[2].split()


def marked_pages(element):
    """Each piece of marked content that the tags reach, with its page."""
    for kid in element["/K"]:
        if isinstance(kid, int):
            yield element.raw_get("/Pg").idnum, kid, element.indirect_reference.idnum
        elif kid["/Type"] == "/StructElem":
            assert kid.get_object().raw_get("/P").idnum == element.indirect_reference.idnum
            yield from marked_pages(kid.get_object())


def tags_under(element):
    yield element
    for kid in element["/K"]:
        if not isinstance(kid, int) and kid["/Type"] == "/StructElem":
            yield from tags_under(kid.get_object())


def test_a_report_bound_from_pieces_reads_as_the_one_laid_out_whole(play, monkeypatch):
    play.cuba.name = AWKWARD
    play.cuba.save()
    play.reach(2)
    for group in play.groups:
        play.issue(group, "warning")
        play.answer(group, 2, 1, "15:45", comment="Checked against the table. " * 8)
        entries.log_action(group, play.envelope(), "Called the harbour. " * 150)
    play.do(controls.end)
    monkeypatch.setattr(report_pdf, "_others", lambda *_: 1)
    monkeypatch.setattr(report_pdf, "PIECE", 8000)
    monkeypatch.setattr(report_pdf, "FRONT", 3000)
    monkeypatch.setattr(report_pdf, "LONG", 0)
    progress = Progress()
    content, html = report_pdf.report_pdf(play.record, Edition(paper="Letter"), progress)
    pdf, whole = PdfReader(BytesIO(content), strict=True), PdfReader(BytesIO(pdf_of(html, Progress())))
    pages = [" ".join(page.extract_text().split()) for page in pdf.pages]

    assert len({page.raw_get("/Resources").idnum for page in pdf.pages}) > 4
    assert len(pages) == progress.pages == len(pypdfium2.PdfDocument(content))
    # A table's heading is repeated wherever a page happens to end.
    assert set(body_words(pdf)) == set(body_words(whole))
    answers = [" ".join(body_words(each)).partition("Record of answers and logs")[2] for each in (pdf, whole)]
    assert answers[0] == answers[1] != ""
    for number, page in enumerate(pages, 1):
        assert re.search(rf"EXERCISE · Draft.*For official use only.*\b{number} / {len(pages)}$", page)

    def outline(marks):
        return [outline(each) if isinstance(each, list) else each.title for each in marks]

    assert outline(pdf.outline) == outline(whole.outline)
    assert AWKWARD in outline(pdf.outline)[-1]
    brief, contents, *marks = (each for each in pdf.outline if not isinstance(each, list))
    listing = pdf.get_destination_page_number(contents)
    assert (brief.title, pdf.get_destination_page_number(brief), contents.title) == ("Test run", 0, "Contents")
    links = [pdf.named_destinations[link["/Dest"]] for link in pdf.pages[listing]["/Annots"]]
    assert {link.page.idnum for link in links} == {mark.page.idnum for mark in marks}
    for mark in marks:
        number = pdf.get_destination_page_number(mark) + 1
        assert mark.title in pages[number - 1]
        assert re.search(rf"{re.escape(mark.title)}[ .]+{number}\b", pages[listing])

    assert (pdf.root_object["/Lang"], pdf.metadata.title) == ("en", whole.metadata.title)
    root = pdf.root_object["/StructTreeRoot"]
    numbers = root["/ParentTree"]["/Nums"]
    parents = dict(zip(numbers[::2], numbers[1::2], strict=True))
    by_page = {page.indirect_reference.idnum: parents[page["/StructParents"]] for page in pdf.pages}
    marked = list(marked_pages(root["/K"][0].get_object()))
    assert all(by_page[page][mark].idnum == element for page, mark, element in marked)
    assert list(Counter(page for page, _, _ in marked)) == list(by_page)


@pytest.mark.parametrize("order", [{"kind": Report.Kind.RECORD}, {"annexes": ()}])
def test_the_record_alone_and_a_report_without_it_are_bound_from_pieces_too(play, monkeypatch, order):
    play.reach(2)
    for group in play.groups:
        entries.log_action(group, play.envelope(), "Called the harbour. " * 150)
    monkeypatch.setattr(report_pdf, "PIECE", 4000)
    monkeypatch.setattr(report_pdf, "LONG", 0)
    progress = Progress()
    content, html = report_pdf.report_pdf(play.record, Edition(**order), progress)
    pages = [page.extract_text() for page in PdfReader(BytesIO(content), strict=True).pages]
    assert len(pages) == progress.pages > 1
    assert all("EXERCISE · Draft" in page for page in pages)
    assert "".join(pages).count("harbour") == html.count("harbour") == (450 if "kind" in order else 0)


def test_in_bound_pieces_a_link_leads_to_the_other_and_a_cell_names_its_own_header():
    def piece(name, other):
        table = f'<table id="{name}"><tr><th>Country</th></tr><tr><td><a href="#{other}">Next</a></td></tr></table>'
        return lay_out_piece(f'<html lang="en"><style></style><body>{table}</body></html>', name, elsewhere=[other])

    binding = PdfMerger()
    binding.add_frame(lay_out_piece("<style></style><p>EXERCISE", FRAME))
    content = binding.finish([binding.add(piece("first", "second")), binding.add(piece("second", "first"))])
    pdf = PdfReader(BytesIO(content), strict=True)

    targets = [pdf.named_destinations[page["/Annots"][0]["/Dest"]] for page in pdf.pages]
    assert [pdf.get_destination_page_number(each) for each in targets] == [1, 0]
    tags = list(tags_under(pdf.root_object["/StructTreeRoot"]["/K"][0].get_object()))
    first, second = (tag["/ID"] for tag in tags if tag["/S"] == "/TH")
    assert first != second
    assert [tag["/A"]["/Headers"] for tag in tags if tag["/S"] == "/TD"] == [[first], [second]]


def test_a_page_is_cut_before_its_highest_headings_and_never_inside_anything():
    text = "<p>" + "x" * LEAD_IN + "</p>"
    first, second = f"<h2>A</h2>{text}<h3>a</h3>{text}", f"<h2>B</h2>{text}<h3>b</h3>{text}"
    assert cut(first + second, len(first + second) - 1) == [first, second]
    for whole in (f"<div>{first}{second}</div>", f"<h2>A</h2><p>Lead-in</p><h3>a</h3>{text}", ""):
        assert cut(whole, 10) == [whole]


def test_a_typesetter_that_dies_fails_its_piece_rather_than_hold_up_the_report():
    with LayoutWorkers(1) as typesetters:
        typesetters._running[0][0].kill()
        with pytest.raises((EOFError, BrokenPipeError)):
            typesetters.order(0, "<style></style><p>Text").result(timeout=120)


def test_a_typesetter_ends_when_nobody_is_left_to_send_it_work():
    subprocess.run([sys.executable, "-P", "-c", SERVE], input=b"", env=child_environment(), timeout=120, check=True)


@pytest.mark.django_db(transaction=True)
def test_the_pdf_can_be_downloaded_while_the_word_file_is_made(play, facilitator):
    report, client, seen = play.exercise.reports.create(language="en", version=1), signed_in(facilitator), []
    pdf, word = (reverse(route, args=[play.exercise.pk, report.pk]) for route in ("report", "report-word"))

    def look():
        page = client.get(reverse("reports", args=[play.exercise.pk])).text
        seen.append((pdf in page, client.get(pdf).status_code, client.get(word).status_code))

    look()
    niceness = os.nice(0)
    run_job(report, lambda progress: b"%PDF", afterwards=look)
    assert seen == [(False, 404, 404), (True, 200, 404)]
    assert (Report.objects.get().state, os.nice(0)) == (Report.State.READY, niceness)


@pytest.mark.skipif(sys.platform != "linux", reason="Elsewhere a thread has no priority of its own.")
@pytest.mark.django_db(transaction=True)
def test_a_job_gives_way_to_a_running_exercise_and_shows_life_without_progress(play, monkeypatch):
    play.reach(1)
    monkeypatch.setenv(IN_BACKGROUND, "1")
    report = play.exercise.reports.create(language="en", version=1)
    pulses, seen = {report.alive_at}, {}

    def watch():
        deadline = time.monotonic() + 120
        while len(pulses) < 3 and time.monotonic() < deadline:
            pulses.add(fail_stale(Report.objects.all()).get().alive_at)
            time.sleep(0.1)
        seen["niceness"] = os.nice(0)

    def work():
        try:
            run_job(report, lambda progress: b"%PDF", afterwards=watch)
        finally:
            connection.close()

    with ThreadPoolExecutor(1) as thread:
        thread.submit(work).result()
    assert (len(pulses), report.state) == (3, Report.State.READY)
    assert seen["niceness"] == min(19, os.nice(0) + 10)
