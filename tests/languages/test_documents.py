from io import BytesIO

import docx
import pytest
from django.urls import reverse
from django.utils import translation
from pypdf import PdfReader

from evaluations.findings import services
from evaluations.findings.edits import save_row
from evaluations.findings.plan import save_action_for_finding
from evaluations.findings.reporting import for_report
from evaluations.models import Pack, Report
from evaluations.paper.pack.jobs import make_pack
from evaluations.report.versions import make_report, request_report, share
from exercises.control import controls
from exercises.responses import entries
from exercises.setup.preparation import remove_group
from injects.vocabulary import Level
from tests.support.tabletop import device_of, pdf_text, signed_in

pytestmark = pytest.mark.slow


def test_a_report_has_its_own_language_and_typed_text_stays(play, facilitator):
    client, page = signed_in(facilitator), reverse("reports", args=[play.exercise.pk])
    play.reach(1)
    entries.log_action(play.belize, play.envelope(), "Called the harbour master")
    client.post(page, {"language": "es", "unit": "ft"})
    make_report(report := Report.objects.get())
    text = pdf_text(report.pdf)
    assert (report.language, "Índice" in text, "Called the harbour master" in text) == ("es-x-ft", True, True)
    assert PdfReader(BytesIO(report.pdf)).root_object["/Lang"] == "es"
    assert docx.Document(BytesIO(report.word)).core_properties.language == "es"
    assert "Español, pies" in client.get(page).text


def test_a_group_is_offered_its_readers_language_first(play):
    play.reach(1)
    play.do(controls.end)
    for language, by_country in (("en", True), ("fr", False)):
        make_report(report := request_report(play.exercise, language, groups=[play.cuba], by_country=by_country))
        share(report, True)
    device, own = device_of(play.cuba), reverse("own-report", args=[play.cuba.pk])
    got = [device.get(own, {"language": code}).content for code in ("es", "fr", "en")]
    assert [PdfReader(BytesIO(pdf)).root_object["/Lang"] for pdf in got] == ["es", "fr", "fr"]


def test_why_a_report_failed_is_read_in_the_readers_language(play):
    report = request_report(play.exercise, "es", groups=[play.cuba])
    remove_group(play.cuba)
    make_report(report)
    assert Report.objects.get().problem == "That group has been removed."
    with translation.override("es"):
        assert Report.objects.get().problem != report.cause


def test_a_pack_can_give_each_group_its_countrys_language(play, facilitator):
    client, page = signed_in(facilitator), reverse("paper-print", args=[play.exercise.pk])
    order = {"groups": [play.belize.pk, play.cuba.pk], "first": 0, "last": 0, "paper": "A4", "sides": "1"}
    client.post(page, order | {"script": "on", "language": "fr", "by_country": "on"})
    make_pack(pack := Pack.objects.get())
    feet = ("EXERCICE.", "EXERCISE.", "EJERCICIO.")
    marks = [next(foot for foot in feet if foot in each.extract_text()) for each in PdfReader(BytesIO(pack.pdf)).pages]
    assert marks == sorted(marks, key=feet.index)
    assert all(words in pdf_text(pack.pdf) for words in ("Answer sheet", "Hoja de respuestas"))
    assert "Français / English / Español" in client.get(page).text


def test_an_accepted_finding_follows_the_reports_language_until_it_is_edited(play):
    def printed():
        [row] = for_report.section(play.record, None)["judgement"]["plan"]
        each = next(each for each in services.review(play.record, services.proposed(play.record)) if each.is_accepted)
        return each.row.text, row.action.issue, each.is_stale

    play.reach(2)
    play.wait(minutes=10)
    play.issue(play.honduras, Level.WARNING)
    play.reach(3)
    proposals = services.proposed(play.record)
    first = services.review(play.record, proposals)[0]
    services.accept(play.exercise, proposals, {first.row.uid: first.figures})
    save_action_for_finding(first.row)
    with translation.override("es"):
        spanish = services.proposed(play.record)[0].text
        assert printed() == (spanish, spanish, False)
    assert printed() == (first.row.text, first.row.text, False)
    assert spanish != first.row.text
    save_row(first.row, text="Too slow.")
    with translation.override("es"):
        assert printed()[::2] == ("Too slow.", False)
