import re
from datetime import date
from uuid import uuid4

import pytest
from django.db import connection
from django.template.loader import render_to_string
from django.test.utils import CaptureQueriesContext

from evaluations.documents.edition import Edition
from evaluations.documents.layout import Progress, lay_out_pages
from evaluations.findings import simulated
from evaluations.findings.reporting import for_report
from evaluations.findings.reporting.masking import without_other_groups
from evaluations.rehearsal.play import rehearse_at_once
from evaluations.report.document import report_html
from exercises.control.unscripted import send_note
from exercises.real_events.announcements import announce_minor
from exercises.record import Record
from exercises.responses import entries, products
from exercises.setup.preparation import GroupPlan, add_groups
from injects.geography.territories import TERRITORIES
from tests.evaluations.findings.desk import SECTIONS, Desk, words
from tests.exercises.delivery.happenings import say
from tests.support.tabletop import SCENARIO, Tabletop, pdf_text

pytestmark = pytest.mark.slow


def pages(html):
    css = render_to_string("report/print.css") + render_to_string("report/css/findings.css")
    return lay_out_pages(f"<style>{css}</style>{html}", Progress(), 1)


def test_a_section_with_nothing_in_it_is_blank(desk):
    assert desk.report("summary", "comparison", "plan").strip() == ""


@pytest.mark.parametrize(
    ("typed", "printed"),
    [
        ("Belize called CUBA, then Haïti.", "Belize called [another group], then [another group]."),
        ("Belice llamó a la República Dominicana", "Belice llamó a la [another group]"),
        ("St. Kitts & Nevis's fax", "[another group]'s fax"),
        ("The US told us; Cubans incubate", "The [another group] told us; Cubans incubate"),
        ("Zone 1 North, zone 1 and Zone 12", "[another group], [another group] and Zone 12"),
        ("Dominica is not playing", "Dominica is not playing"),
    ],
)
def test_other_groups_names_are_masked(play, typed, printed):
    plans = [*map(GroupPlan, ("HT", "DO", "KN", "US")), GroupPlan(name="Zone 1"), GroupPlan(name="Zone 1 North")]
    add_groups(play.exercise, plans)
    assert without_other_groups(typed, play.record, play.belize) == printed
    assert without_other_groups(typed, play.record, None) == typed


def test_places_and_the_scenarios_words_stay(play):
    add_groups(play.exercise, [*map(GroupPlan, ("HT", "PR")), GroupPlan(name="Trujillo")])
    record = play.record
    for kept in (
        "In the Gulf of Honduras tabletop, the quake was north of Honduras.",
        "En el golfo de Honduras, al norte de Honduras; la fosa de Puerto Rico",
        "Le golfe du Honduras, au nord du Honduras, et la baie d’Haïti",
        "Santiago de Cuba and the Puerto Rico Trench",
        "A strong earthquake has just struck off the north coast of Honduras.",
        "First wave at 15:28 UTC, at Trujillo.",
    ):
        assert without_other_groups(kept, record, play.belize) == kept
    for typed in (
        "Gulf of Honduras: {Honduras} was late, as was {Trujillo}.",
        "The south of {Haiti} was not warned; the {Cuba} channel failed.",
        "The scenario of {Cuba} failing was heard on {Cuba} Channel 16.",
        "Falló el canal de {Cuba}. La faute d’{Haïti}.",
    ):
        bare = typed.replace("{", "").replace("}", "")
        assert without_other_groups(bare, record, play.belize) == re.sub("{.*?}", "[another group]", typed)


def test_whatever_staff_typed_during_the_run_is_masked_in_a_groups_report(play):
    play.reach(2)
    play.issue(play.belize, "warning")
    [product] = play.record.products(play.belize)
    products.correct_product(product, product.scenario_time, "Reason, as for Cuba")
    entries.ask_facilitator(play.belize, play.envelope(), "Is Honduras playing?")
    [question] = play.record.questions(play.belize)
    send_note(play.exercise, "Reply, as for Cuba", [play.belize], uid=uuid4(), reply_to=question, now=play.now)
    send_note(play.exercise, "Note, as for Cuba", uid=uuid4(), now=play.now)
    say(play, "Title, as for Cuba", body="Body, as for Cuba")
    announce_minor(play.exercise, "Tremor, as for Cuba", now=play.now)
    own, whole = (words(report_html(play.record, Edition(only))) for only in (play.belize, None))
    for text in ("Reason", "Reply", "Note", "Title", "Body", "Tremor"):
        assert f"{text}, as for [another group]" in own
        assert f"{text}, as for Cuba" in whole
    assert "for Cuba" not in own
    assert "Is Honduras playing?" in own  # The group's own words.
    assert own.count("[another group]") == own.count("as for [another group]")


def test_a_groups_own_name_stays_though_it_holds_anothers(play):
    [own] = add_groups(play.exercise, [GroupPlan(name="Belize Coast Guard")])
    assert without_other_groups("Belize Coast Guard, Belize", play.record, own) == "Belize Coast Guard, [another group]"


def test_a_groups_report_holds_only_its_own_and_the_evaluator_is_told_what_is_masked(play, desk):
    for group in (None, play.cuba, play.belize):
        tag, tied = f"<{str(group).lower()[::-1]}> beat Honduras", {"group_id": group.pk if group else ""}
        desk.observe(f"Seen {tag}", **tied)
        desk.save(desk.url("add-finding"), text=f"Found {tag}", evidence=tag, verdict="strength", **tied)
        desk.add_action(f"Issue {tag}", remedy=tag, owner=tag, contact=tag, progress=tag, **tied)
        desk.summarise(group, text=tag, strengths=tag, improvements=tag)
        desk.rate(1, "S" if group else "M", tag, group)
    report = desk.report(only=play.belize)
    assert [word for word in ("Cuba", "Honduras", "<abuc>", "<enon>") if word in report] == []
    assert report.count("<ezileb> beat [another group]") == 12
    assert "Whole exercise 1. Decide whether to alert, and where, on shaking and a first message alone. S M" in report
    for route in ("observations", "findings", "plan", "objectives"):
        note = "The report for Belize will say “[another group]” in place of: Honduras."
        assert note in desk.read(route, group=play.belize.pk)


def test_a_long_action_is_printed_whole(desk):
    desk.add_action("Comunicación " * 1200 + "fin.", remedy="Répéter " * 2000 + "terminé.")
    text = pdf_text(pages(desk.html("plan")).write_pdf())
    assert "Comunicación fin." in text
    assert "Répéter terminé." in text


def test_the_tables_hold_what_was_typed(play, desk):
    desk.add_action("=1+1", owner="Met office", due_on="2020-01-31", group_id=play.cuba.pk)
    desk.rate(1, "U", group=play.cuba)
    tables = {table.key: table for table in for_report.tables(play.record, [])}
    assert tables["improvement-plan"].rows == [
        [1, "", "Cuba", "=1+1", "", "Met office", "", None, date(2020, 1, 31), "Open", "Yes", "", ""]
    ]
    assert [row[2:4] for row in tables["ratings"].rows] == [["", ""]] * 3 + [["Cuba", "U"]]


def test_a_simulated_evaluator_leaves_nothing_to_do_and_playing_again_changes_nothing(play, desk, facilitator):
    play.exercise = rehearse_at_once(SCENARIO, 3, by=facilitator)
    simulated.play(play.exercise)
    once = for_report.tables(play.record)
    simulated.play(play.exercise)
    assert for_report.tables(play.record) == once
    assert for_report.still_to_do(play.record) == []
    assert all(len(row) == len(table.headings) for table in once for row in table.rows)
    for name in set(SECTIONS) - {"comparison"}:
        assert "Simulated:" in desk.report(name, proposals=None)


def test_queries_do_not_grow_with_groups(facilitator):
    def count(groups):
        desk = Desk(Tabletop(facilitator, list(TERRITORIES)[:groups]), facilitator)
        for group in desk.play.groups:
            desk.observe("Seen", group_id=group.pk, inject_id=desk.play.round(1).inject_id)
            desk.add_action(f"Issue of {group}", group_id=group.pk)
            desk.save(desk.url("add-finding", group=group), text="Found", verdict="improvement")
            desk.rate(1, "P", group=group)
        with CaptureQueriesContext(connection) as queries:
            desk.report()
            for_report.tables(desk.play.record, [])
            for route in ("observations", "findings", "objectives", "plan"):
                desk.read(route)
        return len(queries)

    assert count(3) == count(9)


def test_the_whole_report_has_what_the_evaluators_wrote(db):
    html = report_html(Record(rehearse_at_once(SCENARIO, 2)), Edition(None))
    assert "Areas for improvement" in html
    assert "Not written by the evaluators" not in html
    assert all(f'<h2 id="{anchor}"' in html for anchor in ("summary", "improvement-plan", "observations"))
