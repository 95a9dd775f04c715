"""The page, the projector and the report. Figures are those of test_decisions.py."""

import pytest
from django.db import connection
from django.template.loader import render_to_string
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils.html import strip_tags

from evaluations.decisions.reference import USUAL, reference_of
from evaluations.decisions.reporting import for_report
from evaluations.decisions.reporting.headlines import short_list
from exercises.chain.outline import read_outline, set_chain
from exercises.control import controls
from injects.geography.territories import TERRITORIES
from injects.scenarios.scenario import library
from tests.exercises.screens.test_screens import projector
from tests.support.annexes import has_annex
from tests.support.forms import fields_of, submit
from tests.support.tabletop import Tabletop, at, signed_in


def url(play, name, *rest):
    return reverse(name, args=[play.exercise.pk, *rest])


def section(play, only=None, template="report/decisions.html"):
    record = play.record
    context = {"record": record, "exercise": play.exercise, "scenario": play.exercise.scenario, "only": only}
    return " ".join(strip_tags(render_to_string(template, context | for_report.section(record, only))).split())


def test_the_headlines_and_indicators_give_the_figures(played):
    assert for_report.headlines(played.record, None) == [
        "Two of the three groups with a forecast wave issued a warning or advisory before it arrived.",
        "Honduras did not alert until the first wave had arrived.",
        "Once a message called for an alert, issuing it took a median of 9 min of real time.",
        "The quickest took 6 min (Belize), and the slowest 13 min (Honduras).",
        "Belize cancelled or gave the all clear while the threat stood.",
    ]
    assert [each.value for each in for_report.indicators(played.record)] == [
        *["2 of 3", "56 min", "9 min of real time", "0 of 3", "1 of 3"]
    ]
    assert short_list("abcdefg") == "a, b, c, d, e and 2 others"


def test_the_chart_puts_each_thing_at_its_time(played):
    chart = for_report.section(played.record, played.belize)["level_chart"]
    # From 14:00 to the end at 19:01 is 96% of the axis.
    row, minute = chart.rows[0], 96 / 301
    assert [span.start for span in row.issued] == pytest.approx([13 * minute, 215 * minute], abs=0.01)
    assert [span.start for span in row.reference] == pytest.approx([7 * minute, 25 * minute, 270 * minute], abs=0.01)
    assert row.wave == pytest.approx(105 * minute, abs=0.01)


def test_findings_are_proposed_with_their_evidence(played):
    whole = {each.key: each for each in for_report.proposals(played.record) if not each.group}
    assert [(key.removeprefix("decisions:"), each.verdict) for key, each in whole.items()] == [
        *[("ended-early", "improvement"), ("too-near", "improvement"), ("not-closed", "improvement")],
        *[("in-time", "strength"), ("as-reference", "strength")],
    ]
    assert whole["decisions:ended-early"].evidence == (
        "Belize: All clear at 17:35 UTC. By its latest message (Message 6) the threat still stood.",
    )


def test_the_tables_hold_times_and_numbers(played):
    tables = {table.key: table for table in for_report.tables(played.record)}
    assert all(len(row) == len(table.headings) for table in tables.values() for row in table.rows)
    assert [(row[0], row[2], row[6], row[10], row[11]) for row in tables["lead-times"].rows] == [
        *[("Belize", at(15, 45), 92, 6, 360), ("Honduras", at(14, 15), -5, 13, 780), ("Cuba", at(15, 30), 56, 9, 540)]
    ]
    assert len(tables["products"].rows) == len(tables["message-to-product"].rows) == 6


def test_a_groups_own_report_names_no_other(played):
    record, cuba = played.record, played.cuba
    own = [each for each in for_report.proposals(record) if each.group == cuba]
    text = f"{section(played, cuba)} {section(played, cuba, 'report/products.html')} {own}"
    text += " ".join(for_report.headlines(record, cuba))
    assert "Cuba first alerted at 14:34 UTC (Advisory), 56 min before the first wave." in text
    assert "Message 2 to product: 9 min 00 s of real time, 9 min of scenario time." in text
    assert not any(other in text for other in ("Belize", "Honduras", "92 min"))


def test_with_nothing_decided_there_is_no_annex(play):
    assert not any(has_annex(play.record, name) for name in ("decisions", "products"))
    assert for_report.proposals(play.record) == for_report.indicators(play.record) == []


def test_the_pages_show_flags_and_hide_another_exercises_group(played, facilitator):
    client = signed_in(facilitator)
    assert "All clear while the threat stood" in client.get(url(played, "decisions")).text
    assert "Never cancelled" in client.get(url(played, "country-decisions", played.honduras.pk)).text
    stranger = Tabletop(facilitator).belize.pk
    assert client.get(url(played, "country-decisions", stranger)).status_code == 404
    assert client.post(url(played, "hot-wash"), {"slide": stranger}).status_code == 404


def test_a_bad_or_overtaken_edit_of_the_reference_is_shown_again_and_not_saved(play, facilitator):
    client, page = signed_in(facilitator), url(play, "reference-levels")
    refused = submit(client, page, minutes_to_act="soon", possible="watch")
    assert (fields_of(refused)["possible"], reference_of(play.record)) == (["watch"], USUAL)

    opened = fields_of(client.get(page))
    for _ in range(2):
        assert client.post(page, opened | {"possible": "warning"}).status_code == 302
    overtaken = client.post(page, opened | {"1-3m": "advisory"})
    assert "somebody changed the reference" in overtaken.text
    assert reference_of(play.record).signature == "warning warning advisory none warning 10"
    client.post(page, fields_of(overtaken))
    assert reference_of(play.record).signature == "warning advisory advisory none either 10"


def test_next_leads_through_the_pages_the_wave_and_then_each_country(facilitator):
    play = Tabletop(facilitator, ("BZ", "HN", "CU", "MX", "JM", "GT", "KY", "BB"))
    play.reach(3)
    client = signed_in(facilitator)
    client.post(url(play, "display"), {"projector_shows": "hot-wash"})
    screens = [projector(play)]
    while following := client.get(url(play, "decisions")).context["showing"].next:
        for _ in range(2):
            client.post(url(play, "hot-wash"), {"slide": following.key})
        screens.append(projector(play))
    assert len(screens) == 2 + 1 + 7
    assert [("Honduras</h3>" in each, "Belize</h3>" in each) for each in screens[:2]] == [(True, False), (False, True)]
    assert "The wave and the alerts" in screens[2]
    assert "<h2>Honduras</h2>" in screens[3]
    client.post(url(play, "hot-wash"), {"slide": "stop"})
    assert "stage-hot-wash" not in projector(play)


def test_the_projector_shows_nothing_from_a_message_that_the_room_has_not_had(play, facilitator):
    client = signed_in(facilitator)
    play.reach(2)
    client.post(url(play, "hot-wash"), {"slide": play.cuba.pk})
    assert not any(word in projector(play) for word in ("Cienfuegos", "Advisory"))
    set_chain(play.exercise, read_outline("Belize\n- Town"), "BZ")
    play.reach(3)
    assert "Cienfuegos" not in projector(play)
    play.do(controls.end)
    assert "Cienfuegos" in projector(play)


def test_queries_do_not_grow_with_groups(facilitator):
    counts = []
    for count in (3, 20):
        play = Tabletop(facilitator, list(TERRITORIES)[:count], scenario=library()["mount-pelee-2023"])
        play.reach(4)
        play.wait(minutes=1)
        for group in play.groups:
            play.issue(group, "warning")
        client = signed_in(facilitator)
        client.post(url(play, "hot-wash"))
        with CaptureQueriesContext(connection) as queries:
            client.get(url(play, "decisions"))
            projector(play)
            section(play)
        counts.append(len(queries))
    assert counts[0] == counts[1]


def test_a_coast_left_unwarned_is_one_finding_whatever_the_reasons(play):
    play.reach(3)
    play.issue(play.honduras, "warning")
    play.issue(play.belize, "watch")
    play.reach(5)
    found = {(each.key.split(":")[1], each.group): each for each in for_report.proposals(play.record)}
    whole = found["unwarned", None]
    assert whole.text == (
        "Cuba and Belize left a threatened coast with no warning or advisory. "
        "Honduras alerted a threatened coast only once the first wave had reached it."
    )
    assert (whole.reach, [line.split(":")[0] for line in whole.evidence[:3]]) == (3, ["Cuba", "Belize", "Honduras"])
    assert found["unwarned", play.cuba].text == "A threatened coast had no warning or advisory."
    assert not {"no-alert", "late"} & {key for key, _group in found}


def test_a_coast_too_near_for_any_message_is_not_blamed_and_one_left_in_danger_is_named(play):
    play.reach(2)
    play.wait(minutes=9)
    play.issue(play.honduras, "warning")
    play.issue(play.belize, "advisory")
    play.reach(5)
    play.do(controls.end)
    found = {each.key: each for each in for_report.proposals(play.record) if not each.group}
    assert found["decisions:too-near"].text.startswith("Honduras has a coast so near the source")
    assert found["decisions:unwarned"].text == (
        "Cuba left a threatened coast with no warning or advisory. "
        "Belize alerted, but not in a way that got everyone out before the wave."
    )
