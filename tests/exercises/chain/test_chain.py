import re
from datetime import time, timedelta

import pytest
from django.urls import reverse

from evaluations.decisions.lead_time import decisions
from evaluations.decisions.reporting.headlines import on_decisions
from evaluations.report.sections.answers import answer_sheet
from evaluations.report.sections.chain import journeys, on_chain
from evaluations.timing.sheet import sheet
from exercises import signals
from exercises.chain import passing
from exercises.chain.outline import outline_of, puerto_rico_outline, read_outline, set_chain
from exercises.control import controls, corrections
from exercises.models import Hop
from exercises.responses import entries
from exercises.setup.preparation import GroupPlan, add_groups, remove_group
from injects.common.errors import UserError
from injects.scenarios.scenario import library
from tests.exercises.screens.test_screens import group_screen, projector, screen
from tests.support.forms import submit
from tests.support.tabletop import Tabletop, at, device_of, post_entry, signed_in

OUTLINE = "Belize\n- Zone\n-- Town A\n-- Town B"


@pytest.fixture
def offices(play):
    set_chain(play.exercise, read_outline(OUTLINE), "BZ")
    return {str(group): group for group in play.exercise.groups.all()}


def pass_on(play, release, sender, *to):
    passing.pass_on(sender, play.envelope(), release, to)


def holders(play, release):
    record = play.record
    return [str(group) for group in record.groups.values() if release in record.releases_for(group)]


def test_a_bulletin_reaches_a_lower_office_only_when_passed_on(play, offices):
    release = play.reach(2)
    assert holders(play, release) == ["Belize", "Honduras", "Cuba"]
    assert len(holders(play, play.record.releases[0])) == 6
    assert "MESSAGE NUMBER 1" not in group_screen(offices["Zone"]) + projector(play)
    pass_on(play, release, play.belize, offices["Zone"])
    pass_on(play, release, offices["Zone"], offices["Town A"])
    assert holders(play, release)[3:] == ["Zone", "Town A"]
    assert "MESSAGE NUMBER 1" in group_screen(offices["Town A"])
    pass_on(play, release, offices["Zone"], offices["Town B"])
    assert "MESSAGE NUMBER 1" in projector(play)


def test_an_office_can_neither_answer_nor_pass_on_what_it_has_not_had_nor_skip_a_step(play, offices):
    release, zone = play.reach(2), offices["Zone"]
    replies = [
        post_entry(device_of(zone), "answer", zone, inject=release.inject_id, question=6, values="x"),
        post_entry(device_of(zone), "receipt", zone, release=release.pk),
        post_entry(device_of(zone), "pass-on", zone, release=release.pk, to=offices["Town A"].pk),
        post_entry(device_of(play.belize), "pass-on", play.belize, release=release.pk, to=offices["Town A"].pk),
    ]
    assert ([reply.status_code for reply in replies], Hop.objects.count()) == ([422] * 4, 0)


def test_passing_twice_is_one_hop_and_tells_the_other_channels_once(play, offices):
    told = []

    def note(groups, **_):
        told.append(list(map(str, groups)))

    signals.reached.connect(note)
    release = play.reach(2)
    for _ in range(2):
        pass_on(play, release, play.belize, offices["Zone"])
    signals.reached.disconnect(note)
    assert (Hop.objects.count(), told[1:]) == (1, [["Belize", "Honduras", "Cuba"], ["Zone"]])


def test_every_hop_is_timed_and_the_console_shows_where_it_is_stuck(play, offices, facilitator):
    release = play.reach(2)
    play.wait(seconds=90)
    pass_on(play, release, play.belize, offices["Zone"])
    play.wait(seconds=2)
    entries.confirm_receipt(offices["Zone"], play.envelope(), release)
    play.wait(seconds=238)
    pass_on(play, release, offices["Zone"], offices["Town A"])
    (journey,) = journeys(play.record)
    seconds = [
        [span if span is None else span.seconds for span in (stop.delay, stop.held_for)] for stop in journey.stops
    ]
    assert seconds == [[0, 90], [92, 238], [330, None], [None, None]]
    assert list(on_chain([journey])) == [
        "In the app, no message reached every office in the chain.",
        "Zone did not pass every message on.",
    ]
    assert dict(sheet(play.record, offices["Zone"]))[release][0].delay == timedelta(seconds=2)
    assert "<b>Zone</b> is holding 1 message" in screen(signed_in(facilitator), "console", play.exercise)


def test_a_pause_is_not_held_against_an_office(play, offices):
    release = play.reach(2)
    play.wait(minutes=1)
    play.do(controls.pause)
    play.wait(minutes=30)
    play.do(controls.resume)
    pass_on(play, release, play.belize, offices["Zone"])
    assert journeys(play.record)[0].stops[0].held_for == timedelta(minutes=1)


def test_a_town_is_judged_against_its_own_forecast_point(facilitator):
    play = Tabletop(facilitator, scenario=library()["venezuela-2016"])
    zone, town, island = set_chain(play.exercise, read_outline("Zone\n- San Juan\n- Vieques"), "PR")
    play.reach(3)
    decided = [decisions(play.record, group) for group in (zone, town, island)]
    assert [(f"{each.first_wave.eta:%H%M}", each.band) for each in decided] == [
        *[("1521", "1-3m"), ("1557", "0.3-1m"), ("1549", "under-0.3m")]
    ]
    assert list(on_decisions(decided)) == [
        "No group issued a warning or advisory before its first wave arrived.",
        "Zone issued no warning or advisory.",
        "San Juan and Vieques received no message, and issued no alert.",
    ]


def test_a_message_sent_again_and_never_passed_down_leaves_no_key(play, offices):
    release = play.reach(2)
    pass_on(play, release, play.belize, offices["Zone"])
    play.answer(offices["Zone"], 2, 1, "15:45")
    play.do(corrections.recall, release)
    play.do(controls.release, play.round(2))
    assert dict(answer_sheet(play.record, offices["Zone"], None))[release.inject][0].key is None


def test_a_facilitator_can_free_a_stuck_message_and_the_office_gets_no_credit(play, offices, facilitator):
    play.reach(3)
    signed_in(facilitator).post(reverse("free-office", args=[play.exercise.pk, play.belize.pk]))
    assert [[str(stop.group) for stop in stops] for stops in passing.stuck(play.record)] == [["Zone", "Zone"]]
    assert [journey.stops[0].held_for for journey in journeys(play.record)] == [None, None]


def test_an_office_that_was_never_told_still_has_its_wave_in_the_report(play, offices):
    play.reach(2)
    assert decisions(play.record, offices["Town A"]).first_wave.eta == at(15, 45)


def test_the_puerto_rico_template_makes_four_steps_of_offices(play, facilitator):
    submit(signed_in(facilitator), reverse("chain", args=[play.exercise.pk]) + "?template")
    made = passing.offices(play.record)
    assert [(str(group), depth) for group, depth in made[:4]] == [
        *[("Seismic network", 0), ("State control", 1), ("North zone", 2), ("San Juan", 3)]
    ]
    assert {group.time_zone for group, _depth in made} == {"America/Puerto_Rico"}
    assert outline_of(play.record) == puerto_rico_outline()


@pytest.mark.parametrize(
    "text",
    [
        "Belize\n  Zone\n    Town A\n\n    Town B\n",
        "Belize\r\n\tZone\r\n\t\tTown A\r\n\t\tTown B",
        "* Belize\n  * Zone\n    * Town A\n    * Town B",
        "Belize\n- Zone\n— Town A\n- - Town B",
        "Belize\n - Zone\n-- Town A\n  -- Town B",
    ],
)
def test_an_outline_is_read_however_it_is_indented(text):
    assert read_outline(text) == read_outline(OUTLINE)


def test_an_office_listed_twice_is_refused():
    with pytest.raises(UserError, match="Line 3: “belize” is there twice"):
        read_outline("Belize\n- Zone\n-- belize")


def test_once_messages_are_out_offices_can_be_added_but_not_moved(play, offices):
    play.reach(2)
    with pytest.raises(UserError, match="Town B must stay"):
        set_chain(play.exercise, read_outline("Belize\n- Zone\n-- Town A\n-- Town C\n- Town B"))
    set_chain(play.exercise, read_outline(OUTLINE + "\n-- Town C"))
    assert outline_of(play.record) == OUTLINE + "\n-- Town C"


def test_removing_an_office_moves_those_below_it_up(play, offices):
    remove_group(offices["Zone"])
    assert outline_of(play.record) == "Belize\n- Town A\n- Town B"


def test_a_town_has_its_own_first_wave_in_its_key_its_aid_and_its_lead_time(facilitator):
    play = Tabletop(facilitator, ("PR", "VI", "VG"), scenario=library()["venezuela-2016"])
    [town] = add_groups(play.exercise, [GroupPlan("PR", "San Juan")])
    play.reach(3)
    play.do(controls.end)
    record = play.record
    assert decisions(record, town).first_wave.eta.time() == time(15, 57)
    assert decisions(record, play.groups[0]).first_wave.eta.time() < time(15, 57)
    keyed = (each for _inject, answers in answer_sheet(record, town, None) for each in answers)
    assert [each.key.right for each in keyed if each.answer.question.key == "first-arrival"] == [(time(15, 57),)]
    assert record.outlook(town).first_wave == decisions(record, town).first_wave
    assert re.search(r"Reading aid: message \d+ for San Juan", group_screen(town))
