"""What a report leaves out, and the three kinds of report."""

import re

import pytest
from django.urls import reverse
from lxml.html import document_fromstring

from evaluations.documents.columns import without_empty_columns
from evaluations.documents.edition import Edition
from evaluations.findings import services
from evaluations.findings.ratings import summary_of
from evaluations.models import Report
from evaluations.report.annexes import ANNEXES
from evaluations.report.document import report_html
from evaluations.report.versions import make_report, request_report, share, shared_copies
from exercises.control import controls
from exercises.responses import entries, products
from tests.evaluations.findings.desk import words
from tests.support.mirror import Mirror, viewers_of
from tests.support.tabletop import device_of, pdf_text, signed_in


def headings(html):
    return [words(title) for title in re.findall("<h2.*?>(.*?)</h2>", html)]


def line(html, start):
    return next(text for each in document_fromstring(html).iter("p") if (text := each.text_content()).startswith(start))


def made(play, kind, group=None, **facts):
    facts |= {"kind": kind, "state": "ready", "language": "en", "group_ids": [str(group.pk)] if group else []}
    report = play.exercise.reports.create(version=1, pdf=kind.encode(), **facts)
    return report.copies.create(group=group, pages=1, pdf=kind.encode()) if group else report


def test_only_an_optional_column_with_nothing_in_it_is_dropped():
    head = "<tr><th>Kept</th><th data-optional>Empty</th><th data-optional>Used</th></tr>"
    rows = "<tr><td>0</td><td>–</td><td>0</td></tr><tr><td>0</td><td>0</td><td>&lt;b&gt;</td></tr>"
    html = without_empty_columns(f"<table>{head}{rows}</table>")
    assert re.findall("<t[hd].*?>(.*?)</t[hd]>", html) == ["Kept", "Used", "0", "0", "0", "&lt;b&gt;"]


def test_what_was_not_used_is_named_in_one_line(play):
    html = report_html(play.record, Edition())
    assert headings(html) == ["Contents", "1. Objectives and ratings", "2. Exercise overview", "Sources and method"]
    assert all(str(annex.title) in line(html, "Not used") for annex in ANNEXES)
    assert line(html, "Not written") == "Not written by the evaluators: Summary · Improvement plan"
    assert "by choice" not in html


@pytest.mark.slow
def test_an_annex_left_out_by_choice_is_named_apart_and_nothing_points_to_it(play):
    play.reach(3)
    play.answer(play.belize, 2, 1, "15:45")
    product = play.issue(play.belize, "warning")
    products.correct_product(product, play.record.releases[1].scenario_time, "From the radio log")
    everything, some = (report_html(play.record, Edition(annexes=each)) for each in (None, ("decisions", "sirens")))
    assert "list of products" in everything
    assert "No answer" not in everything
    assert headings(some)[-2:] == ["Annex A. Decisions and lead time", "Sources and method"]
    assert "list of products" not in some
    links = re.findall('<a href="#([^"]+)"', some)
    assert links
    assert all(f' id="{anchor}"' in some for anchor in links)
    for title, where in (("Every product issued", "Left out by choice"), ("Sirens", "Not used")):
        assert title in line(some, where)
        assert words(some).count(title) == 1


@pytest.mark.slow
def test_a_flag_that_became_a_finding_is_not_printed_again(play):
    def after_the_brief():
        return words(report_html(play.record, Edition()).partition('id="contents"')[2])

    play.reach(3)
    play.issue(play.honduras, "warning")
    flag = "10 min after the first wave"
    assert after_the_brief().count(flag) == 1
    proposals = services.proposed(play.record)
    reviewed = [each for each in services.review(play.record, proposals) if not each.for_group_alone]
    services.accept(play.exercise, proposals, {each.row.uid: each.figures for each in reviewed})
    findings, _, annexes = after_the_brief().rpartition("Annex A.")
    assert (flag in findings, flag in annexes) == (True, False)


@pytest.mark.slow
def test_the_choice_of_annexes_is_remembered_and_one_used_later_is_ticked(play, facilitator):
    client, url = signed_in(facilitator), reverse("reports", args=[play.exercise.pk])

    def boxes():
        page = document_fromstring(client.get(url).text)
        return {box.get("value"): box.checked for box in page.xpath("//input[@name='annexes']")}

    play.reach(1)
    entries.log_action(play.belize, play.envelope(), "Called the harbour")
    assert boxes() == {"timeline": True, "answers": False}
    client.post(url, {"whole": "full", "covers": "each", "listed": list(boxes()), "annexes": ["answers"]})
    make_report(report := Report.objects.get())
    assert "Called the harbour" in pdf_text(report.pdf)
    play.reach(2)
    expected = {"decisions": True, "timeline": False, "maps": False, "answers": True}
    assert boxes() == expected
    assert client.post(url, {"annexes": ["../page"]}).status_code == 200
    client.post(url, {})
    assert Report.objects.latest("pk").annexes is None


@pytest.mark.slow
def test_each_kind_has_its_own_versions_and_file_names(play, facilitator):
    client, url = signed_in(facilitator), reverse("reports", args=[play.exercise.pk])
    play.reach(1)
    entries.log_action(play.belize, play.envelope(), "Called the harbour")
    client.post(url, {"whole": "brief", "verdict": "Too long. " * 200})
    assert not Report.objects.exists()
    client.post(url, {"whole": "brief", "verdict": "Nobody was ready."})
    assert summary_of(play.record).verdict == "Nobody was ready."
    make_report(brief := Report.objects.get())
    make_report(record := request_report(play.exercise, "en", kind="record"))
    for report, name, has in ((brief, "brief", [True, False]), (record, "record-of-answers-and-logs", [False, True])):
        reply = client.get(reverse("report", args=[play.exercise.pk, report.pk]))
        assert f"test-run-{name}-draft-v1.pdf" in reply["Content-Disposition"]
        assert [text in pdf_text(reply.content) for text in ("Nobody was ready.", "Called the harbour")] == has


def test_a_final_displaces_only_the_drafts_of_its_kind(play, facilitator):
    play.reach(1)
    play.do(controls.end)
    final, later = made(play, "brief", final=True), made(play, "brief")
    full = made(play, "full")
    client = signed_in(facilitator)
    page = document_fromstring(client.get(reverse("reports", args=[play.exercise.pk])).text)
    final, later, full = (reverse("report", args=[play.exercise.pk, each.pk]) for each in (final, later, full))
    assert page.xpath("//a[contains(@class, 'primary')]/@href") == [final, full]
    assert [link in client.get(reverse("home")).text for link in (final, later)] == [True, False]

    own = [made(play, kind, play.belize, shared=True, final=kind == "brief") for kind in ("full", "brief")]
    assert shared_copies(play.belize) == own
    device, address = device_of(play.belize), reverse("own-report", args=[play.belize.pk])
    assert [device.get(address, {"kind": kind}).content for kind in ("", "brief")] == [b"full", b"brief"]
    assert device.get(address, {"kind": "record"}).status_code == 404


def test_sharing_and_unsharing_are_pushed_to_the_group_alone(play, monkeypatch):
    def showing():
        mirror.push()
        assert mirror.out_of_date() == set()
        return {viewer.group_id for viewer, shown in mirror.showing.items() if "uses-report" in shown.parts}

    play.reach(1)
    play.do(controls.end)
    report = made(play, "full", play.belize).report
    mirror = Mirror(viewers_of(play.exercise, ["en"])).listen(monkeypatch)
    assert showing() == set()
    share(report, True)
    assert showing() == {play.belize.pk}
    play.do(controls.reopen)
    assert showing() == set()
    play.do(controls.end)
    assert showing() == {play.belize.pk}
    share(report, False)
    assert showing() == set()
