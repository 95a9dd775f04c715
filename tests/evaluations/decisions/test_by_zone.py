"""Message 2 names Mexico at 14:25. Its first listed wave is at Cozumel at 14:57; the Gulf coast is safe."""

import json

import pytest

from evaluations.decisions.reporting import for_report
from evaluations.decisions.reporting.results_file import results
from evaluations.decisions.review import ranked, review, reviews
from evaluations.report.sections.content import chapters_of
from exercises.chain.outline import read_outline, set_chain
from exercises.chain.passing import pass_on
from exercises.control import controls
from exercises.models import Product
from tests.evaluations.decisions.test_decisions_shown import section, url
from tests.exercises.screens.test_screens import projector
from tests.support.reactions import WARNED, World, reaction
from tests.support.tabletop import WITHOUT_WAVES, Tabletop, signed_in

COSTA_MAYA, COZUMEL, TAMAULIPAS = "mx-costa-maya-chetumal", "mx-cozumel", "mx-tamaulipas"
QUINTANA_ROO = ["mx-cancun-isla-mujeres", "mx-riviera-maya", COZUMEL, COSTA_MAYA]
SENT = {"recipients": ["public"], "channels": ["sms"], "must_be_complete": True}


@pytest.fixture
def play(facilitator):
    play = Tabletop(facilitator, ("BZ", "HN", "MX"))
    play.mexico = play.groups[2]
    return play


def send(play, group, level, minutes=1, **details):
    play.wait(minutes=minutes)
    product = play.issue(group, level, **SENT | details)
    play.wait(microseconds=1)
    return product


def flags(play, group):
    """With the clock held, since a test's own runs hours behind the real one."""
    play.do(controls.pause)
    found = [flag.concern for flag in review(play.record, group).flags]
    play.do(controls.resume)
    return found


def flagged(play, group):
    found = {}
    for flag in review(play.record, group).flags:
        found.setdefault(flag.concern, set()).update(zone.key for zone in flag.zones)
    return found


def strengths(play, group):
    own = (each for each in for_report.proposals(play.record) if each.group == group and each.verdict == "strength")
    return [each.key.split(":")[1] for each in own]


def in_time_key(play, group):
    (chapter,) = chapters_of(play.record, group)
    return next(each.key.right[0] for each in chapter.asked if each.answer.question.key == "in-time")


def test_a_prompt_warning_for_the_threatened_coast_earns_its_lead_time_and_a_strength(play):
    play.reach(3)
    send(play, play.mexico, "warning", 2, zones=QUINTANA_ROO)
    play.reach(4)
    assert (review(play.record, play.mexico).decided.lead, strengths(play, play.mexico)) == (30, ["in-time"])
    assert in_time_key(play, play.mexico) == "before"


@pytest.mark.parametrize(
    ("mistake", "concern"),
    [
        ({"zones": [TAMAULIPAS]}, "no-alert"),
        ({"zones": []}, "incomplete"),
        ({"zones": QUINTANA_ROO, "recipients": [], "channels": []}, "incomplete"),
        ({"zones": QUINTANA_ROO, "unsafe": True}, "unsafe"),
    ],
)
def test_a_warning_that_protects_nobody_earns_nothing_and_is_flagged(play, mistake, concern):
    play.reach(3)
    send(play, play.mexico, "warning", **mistake)
    play.reach(4)
    its = review(play.record, play.mexico)
    assert (its.decided.lead, its.to_alert, {each.lead for each in its.zones}) == (None, None, {None})
    assert (strengths(play, play.mexico), in_time_key(play, play.mexico)) == ([], "no-alert")
    assert COZUMEL in flagged(play, play.mexico)[concern]
    assert "Belize and Honduras issued no warning or advisory." in for_report.headlines(play.record, None)


def test_a_statement_for_another_coast_is_no_lowering(play):
    play.reach(3)
    send(play, play.mexico, "warning", zones=QUINTANA_ROO)
    send(play, play.mexico, "information", zones=[TAMAULIPAS])
    assert flags(play, play.mexico) == []
    assert {level for _time, level in review(play.record, play.mexico).course.levels} == {"warning"}
    send(play, play.mexico, "information", zones=[COSTA_MAYA])
    assert (flags(play, play.mexico), flagged(play, play.mexico)["lowered"]) == (["lowered"], {COSTA_MAYA})


def test_a_threatened_zone_that_is_reached_as_early_as_the_listed_place_gives_the_countrys_lead_time(play):
    play.reach(3)
    send(play, play.mexico, "warning", 2, zones=[COSTA_MAYA])
    assert review(play.record, play.mexico).decided.lead == 30


def test_one_flag_names_the_threatened_zones_that_were_left_out(play):
    play.reach(3)
    send(play, play.mexico, "warning", zones=[COZUMEL])
    play.reach(4)
    its = review(play.record, play.mexico)
    (left_out,) = (flag for flag in its.flags if flag.concern == "no-alert")
    assert left_out.text.endswith("Riviera Maya, Costa Maya–Chetumal.")
    assert (its.decided.lead, its.zones_alerted, strengths(play, play.mexico)) == (31, 1, [])
    send(play, play.mexico, "warning", 12, zones=QUINTANA_ROO)
    assert COSTA_MAYA in flagged(play, play.mexico)["late"]
    assert review(play.record, play.mexico).zones_alerted == 1


def test_a_whole_coast_warning_differs_only_once_the_group_could_know_that_a_zone_was_safe(facilitator):
    for scenario, is_shown in ((None, True), (WITHOUT_WAVES, False)):
        play = Tabletop(facilitator, ("BZ", "HN", "MX"), **{"scenario": scenario} if scenario else {})
        play.reach(2)
        send(play, play.honduras, "warning")
        play.reach(3)
        send(play, play.groups[2], "warning")
        assert flags(play, play.honduras) == []
        play.reach(4)
        assert (TAMAULIPAS in flagged(play, play.groups[2]).get("above", ())) == is_shown


def test_an_exercise_from_before_zones_keeps_its_lead_time_and_is_not_held_to_zones_or_speed(play):
    play.reach(3)
    send(play, play.mexico, "warning", 14)
    play.reach(5)
    for level in ("cancellation", "all-clear"):
        send(play, play.mexico, level, 0)
    play.do(controls.end)
    assert {"above", "no-update", "all-clear-too-soon"} == set(flags(play, play.mexico))
    Product.objects.update(must_be_complete=False, recipients=[], channels=[])
    assert (review(play.record, play.mexico).decided.lead, flags(play, play.mexico)) == (18, ["all-clear-too-soon"])


def test_groups_rank_by_what_they_control_and_not_by_distance(play):
    play.reach(2)
    send(play, play.honduras, "warning", 2)
    send(play, play.belize, "warning", 12)
    play.reach(3)
    send(play, play.mexico, "warning", zones=[COZUMEL])
    everyone = ranked(reviews(play.record))
    assert [(str(each.group), each.decided.lead) for each in everyone] == [
        *[("Honduras", 6), ("Belize", 84), ("Mexico", 31)]
    ]
    assert [strengths(play, group) for group in play.groups] == [[], ["in-time"], []]
    assert for_report.headlines(play.record, None)[:2] == [
        "Two of the three groups under threat alerted every threatened zone.",
        "Mexico left at least one threatened zone without an alert before its wave.",
    ]


def test_an_office_is_asked_for_what_its_own_coast_needs_and_not_its_countrys_worst(play):
    set_chain(play.exercise, read_outline("Mexico\n- Cozumel\n- Tamaulipas"), "MX")
    offices = list(play.exercise.groups.filter(above=play.mexico))
    play.reach(3)
    pass_on(play.mexico, play.envelope(), play.record.releases[-1], offices)
    play.reach(5)
    play.do(controls.end)
    cozumel, tamaulipas = (review(play.record, each) for each in offices)
    assert [each.course.heard[-1].standing.expected for each in (cozumel, tamaulipas)] == ["advisory", "none"]
    assert [len(each.zones_in_need) for each in (cozumel, tamaulipas)] == [1, 0]
    assert (tamaulipas.decided.first_wave, tamaulipas.decided.band) == (None, "under-0.3m")
    assert "Tamaulipas" not in " ".join(for_report.headlines(play.record, None))


def test_an_office_under_a_national_warning_is_not_reported_as_having_issued_nothing(play):
    set_chain(play.exercise, read_outline("Mexico\n- Cozumel\n- Progreso"), "MX")
    cozumel, progreso = play.exercise.groups.filter(above=play.mexico)
    play.reach(3)
    send(play, play.mexico, "warning", 2, zones=QUINTANA_ROO)
    play.reach(5)
    its = review(play.record, cozumel)
    assert (its.is_under_another, its.flags, its.zones[0].lead, strengths(play, cozumel)) == (True, [], 30, [])
    assert not review(play.record, progreso).is_under_another
    assert "Cozumel was under the alert of an office above." in for_report.headlines(play.record, None)
    own = section(play, cozumel) + " ".join(for_report.headlines(play.record, cozumel))
    assert "An office above it issued an alert for its coast (Warning) at 14:27 UTC." in own
    assert not any(words in own for words in ("Nothing issued", "Issued no", "issued no", "Mexico"))
    Product.objects.update(unsafe=True)
    assert "Cozumel was under the alert of an office above." in for_report.headlines(play.record, None)
    assert "Nothing issued" not in section(play, cozumel)
    assert review(play.record, cozumel).zones[0].lead is None


def test_nor_is_an_office_that_plays_no_country(play):
    set_chain(play.exercise, read_outline("Mexico\n- Port police"), "MX")
    play.exercise.groups.filter(above=play.mexico).update(territory_key="")
    play.reach(3)
    send(play, play.mexico, "warning")
    own = section(play, play.exercise.groups.get(above=play.mexico))
    assert "Under the alert of an office above" in own
    assert "issued no" not in own.lower()


def test_zones_that_fared_alike_share_a_line_wherever_they_show(play, facilitator):
    play.reach(3)
    send(play, play.mexico, "warning", 2, zones=QUINTANA_ROO)
    play.do(controls.end)
    staff = signed_in(facilitator)
    staff.post(url(play, "hot-wash"), {"slide": play.mexico.pk})
    for shown in (section(play), staff.get(url(play, "country-decisions", play.mexico.pk)).text, projector(play)):
        assert "Tamaulipas, Veracruz (Tuxpan), Veracruz (Boca del Río)" in shown
        assert "No dangerous wave came." in shown


def test_the_results_file_has_a_row_for_each_group_and_zone(play, facilitator):
    play.reach(3)
    send(play, play.mexico, "advisory", 2, zones=[COZUMEL])
    send(play, play.mexico, "warning", zones=[COZUMEL])
    send(play, play.mexico, "warning", zones=[COSTA_MAYA], channels=[])
    play.do(controls.pause)
    reply = signed_in(facilitator).get(url(play, "results-json"))
    file = json.loads(reply.content)
    assert 'filename="EXERCISE-test-run-results.json"' in reply["Content-Disposition"]
    assert file["notice"].startswith("EXERCISE.")
    assert "computed" in file["notice"]
    assert [(row["group"], row["zone"]) for row in file["decisions"]] == [
        (str(group), zone.name) for group in play.groups for zone in group.coast
    ]
    rows = {row.pop("zone"): row for row in file["decisions"] if row.pop("group") == "Mexico"}
    assert rows["Cozumel"] == {
        "band": "0.3-1m",
        "first_wave": "2023-03-23T14:57:00Z",
        "level": "advisory",
        "alerted_at": "2023-03-23T14:27:00Z",
        "lead_minutes": 30,
        "flags": [],
    }
    figures = ("level", "alerted_at", "lead_minutes", "flags")
    assert [rows["Costa Maya–Chetumal"][key] for key in figures] == ["warning", None, None, ["incomplete"]]
    assert [rows["Tamaulipas"][key] for key in figures] == [None, None, None, []]


def test_a_groups_reactions_are_in_its_own_report_and_the_results(facilitator):
    world = World(facilitator, reaction(WARNED, title="The road is jammed"))
    world.reach(2)
    send(world, world.belize, "warning")
    world.after(minutes=2)
    assert results(world.record)["reactions"] == [
        {"group": "Belize", "title": "The road is jammed", "at": "2023-03-23T14:10:00Z"}
    ]
    assert "Reactions: 14:10 The road is jammed" in section(world, world.belize, template="report/products.html")
    assert "jammed" not in section(world, world.honduras, template="report/products.html")
