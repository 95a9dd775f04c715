"""Honduras: message 1 at 14:07, 2 at 14:25, 6 at 17:30 and the final one at 18:30.

First waves: Honduras 14:15 and Belize 15:45, both over 3 m; Cuba 15:30, 0.3 to 1 m and not named in message 1.
"""

from dataclasses import replace
from datetime import timedelta

import pytest

from evaluations.decisions.reference import USUAL, Expected, save_reference, standing_after
from evaluations.decisions.review import review
from exercises.chain import passing
from exercises.chain.outline import read_outline, set_chain
from exercises.control import controls, corrections, schedule
from exercises.responses import entries, products
from exercises.setup.scheduling import set_schedule
from exercises.setup.tracks import add_track
from injects.bulletins.bulletin import Alert, MessageKind
from injects.geography.territories import TERRITORIES
from injects.scenarios.scenario import library
from injects.vocabulary import Band
from tests.evaluations.paper.test_transcription import Typist
from tests.exercises.control.test_schedule import Day
from tests.support.tabletop import SCENARIO, Tabletop, at

FIRST, FORECAST, READINGS, FINAL = SCENARIO.bulletins


def issue(play, group, level, minutes=1):
    play.wait(minutes=minutes)
    product = play.issue(group, level)
    play.wait(microseconds=1)
    return product


def flags(play, group):
    return [flag.concern for flag in review(play.record, group).flags]


def texts(play, group):
    return [flag.text for flag in review(play.record, group).flags]


def reference(play, group):
    return [(f"{each.at.time:%H:%M}", each.standing.expected) for each in review(play.record, group).course.heard]


def expected(key, *bulletins):
    return standing_after(TERRITORIES[key], bulletins, USUAL).expected


@pytest.mark.parametrize(
    ("key", "levels"),
    [
        ("BZ", ["either", "warning", "warning", "none"]),
        ("MX", ["open", "warning", "warning", "none"]),
        ("CU", ["open", "advisory", "advisory", "none"]),
        ("BB", ["open", "none", "none", "none"]),
    ],
)
def test_the_reference_follows_the_band_in_each_message(key, levels):
    assert [expected(key, *SCENARIO.bulletins[:count]) for count in (1, 2, 3, 4)] == levels


def test_a_message_without_the_table_or_one_that_was_held_leaves_the_threat_standing():
    assert expected("CU", FORECAST, READINGS.model_copy(update={"threat": (), "arrivals": ()})) == "advisory"
    assert expected("BZ", FORECAST, FIRST) == "warning"
    assert expected("BZ", FINAL, FORECAST) == "none"


def test_a_level_given_ready_made_is_the_reference_for_those_it_names_alone():
    alerts = (Alert(level="advisory", regions=("BELIZE",)),)
    own = FIRST.model_copy(update={"kind": MessageKind.DOMESTIC, "threat": (), "arrivals": (), "alerts": alerts})
    assert [expected(key, own, FORECAST) for key in ("BZ", "HN")] == ["advisory", "warning"]
    venezuela = library()["venezuela-2016"].bulletins
    until = [[each for each in venezuela if each.number and each.number <= last] for last in (9, 10, 13)]
    assert [expected("PR", *bulletins) for bulletins in until] == ["warning", "advisory", "none"]
    assert expected("AW", *until[-1]) == "open"


def test_a_group_that_follows_the_messages_through_to_the_all_clear_has_no_flag(play):
    play.reach(2)
    issue(play, play.cuba, "information")
    play.reach(3)
    issue(play, play.cuba, "advisory", 14)
    play.reach(5)
    issue(play, play.cuba, "cancellation", 12)
    issue(play, play.cuba, "all-clear", 30)
    play.do(controls.end)
    assert flags(play, play.cuba) == []
    assert reference(play, play.cuba) == [
        *[("14:07", "open"), ("14:25", "advisory"), ("17:30", "advisory"), ("18:30", "none")]
    ]


def test_an_alert_made_while_the_clock_waits_answers_the_earlier_message_and_is_timed_on_both_clocks(play):
    play.reach(2)
    play.wait(minutes=4)
    play.do(controls.pause)
    play.wait(minutes=30)
    play.do(controls.resume)
    issue(play, play.belize, "warning", 20)
    play.reach(3)
    its = review(play.record, play.belize)
    assert its.course.issued[0].after.name == "Message 1"
    assert (its.to_alert.minutes, round(its.to_alert.real.total_seconds()), its.decided.lead) == (18, 24 * 60, 80)
    assert its.flags == []


@pytest.mark.parametrize(
    ("level", "concern"),
    [("all-clear", "early-all-clear"), ("cancellation", "early-cancellation"), ("advisory", "lowered")],
)
def test_stepping_down_under_the_threat_is_flagged_once(play, level, concern):
    play.reach(2)
    issue(play, play.belize, "warning")
    play.reach(3)
    issue(play, play.belize, level, 10)
    play.reach(5)
    assert flags(play, play.belize) == [concern]


def test_coming_down_to_the_reference_is_no_concern(play):
    play.reach(2)
    issue(play, play.cuba, "warning")
    play.reach(3)
    issue(play, play.cuba, "advisory", 12)
    play.reach(4)
    assert flags(play, play.cuba) == []
    assert review(play.record, play.cuba).notes == ["Alerted ahead of the first message that called for it."]


def test_run_by_hand_a_difference_is_flagged_only_when_the_round_is_over(play):
    play.reach(2)
    issue(play, play.belize, "advisory")
    play.reach(3)
    issue(play, play.cuba, "warning", 5)
    assert flags(play, play.belize) == flags(play, play.cuba) == []
    play.reach(4)
    issue(play, play.belize, "warning", 2)
    assert texts(play, play.belize) == ["Advisory from 14:25 UTC to 17:32 UTC differs from the procedure (Warning)."]
    assert texts(play, play.cuba) == ["Warning from 14:30 UTC onwards differs from the procedure (Advisory)."]
    assert [flags(play, group) for group in play.groups] == [["below"], ["no-alert"], ["above"]]


@pytest.mark.parametrize(("speed", "minutes", "found"), [(1, 9, []), (1, 11, ["below"]), (5, 9, [])])
def test_by_the_clock_a_group_has_ten_real_minutes(facilitator, speed, minutes, found):
    day = Day(facilitator, speed=speed)
    day.run(10 // speed)
    issue(day, day.belize, "advisory", 0)
    day.run(15 // speed)
    day.run(minutes)
    issue(day, day.belize, "warning", 0)
    assert flags(day, day.belize) == found


def test_a_screen_that_was_cut_off_has_its_time_to_act_from_when_the_message_came(facilitator):
    day = Day(facilitator)
    day.run(7 + 12)
    entries.confirm_receipt(day.belize, day.envelope(), day.record.releases[1])
    issue(day, day.belize, "warning", 2)
    assert flags(day, day.belize) == []
    assert review(day.record, day.belize).to_alert.minutes == 14


def test_the_edited_reference_decides(play):
    play.reach(3)
    issue(play, play.cuba, "warning")
    play.reach(4)
    edited = replace(USUAL, levels={**USUAL.levels, Band.FROM_03_TO_1M: Expected.WARNING})
    save_reference(play.exercise, edited, seen=USUAL.signature)
    assert flags(play, play.cuba) == []


def test_the_ending_is_flagged_only_once_the_exercise_is_over(play):
    play.reach(2)
    for group in (play.belize, play.honduras):
        issue(play, group, "warning")
    play.reach(5)
    issue(play, play.honduras, "cancellation")
    assert flags(play, play.belize) == flags(play, play.honduras) == []
    play.wait(minutes=40)
    play.do(controls.end)
    issue(play, play.belize, "cancellation")
    assert [flags(play, group) for group in play.groups] == [["not-cancelled"], ["no-all-clear"], ["no-alert"]]


def test_a_late_alert_and_one_only_chosen_are_flagged_and_a_withdrawn_one_counts_for_nothing(play):
    play.reach(2)
    play.answer(play.belize, 2, 3, "warning")
    products.withdraw_product(issue(play, play.honduras, "all-clear"), play.envelope())
    issue(play, play.honduras, "warning", 12)
    play.reach(3)
    assert texts(play, play.honduras) == [
        "Warning at 14:20 UTC, 5 min after the first wave. It was told of the threat at 14:07 UTC."
    ]
    assert flags(play, play.belize) == ["unissued"]


def test_an_alert_on_the_shaking_is_to_the_groups_credit(play):
    play.reach(1)
    issue(play, play.honduras, "warning", 3)
    play.reach(4)
    its = review(play.record, play.honduras)
    assert (its.decided.lead, its.alerted_unprompted, its.to_alert, its.flags) == (12, True, None, [])


def test_cancelling_on_a_final_message_that_is_then_recalled_is_not_held_against_a_group(play):
    play.reach(2)
    issue(play, play.belize, "warning")
    final = play.reach(5)
    issue(play, play.belize, "cancellation")
    play.do(corrections.recall, final)
    play.do(controls.end)
    assert flags(play, play.belize) == []
    assert reference(play, play.belize)[-1] == ("17:30", "warning")


def test_in_a_chain_the_reference_waits_for_the_message_to_be_passed_down(play):
    set_chain(play.exercise, read_outline("Honduras\n- Town\n- Village"), "HN")
    town, village = play.exercise.groups.filter(above=play.honduras)
    release = play.reach(2)
    play.wait(minutes=10)
    passing.pass_on(play.honduras, play.envelope(), release, [town])
    issue(play, town, "warning", 2)
    play.reach(5)
    play.do(controls.end)
    its = review(play.record, town)
    assert reference(play, town) == [("14:17", "either")]
    assert (its.decided.lead, its.to_alert.real, its.no_lead_possible) == (-4, timedelta(minutes=2), True)
    assert flags(play, town) == flags(play, village) == []
    assert review(play.record, village).notes == ["No message reached it: each one stopped at an office above."]


def test_each_part_has_its_own_reference_and_pelee_leaves_martinique_no_lead_time(facilitator):
    play = Tabletop(facilitator, ("BZ", "HN", "MQ"), scenario=library()["gulf-of-honduras-2023"])
    add_track(play.exercise, library()["mount-pelee-2023"])
    martinique = play.exercise.groups.get(territory_key="MQ")
    set_schedule(play.exercise, scheduled=True, now=play.now)
    play.do(controls.start)
    for minutes in (0, 25, 5, 7):
        play.wait(minutes=minutes)
        schedule.release_due(play.now)
    issue(play, martinique, "warning", 2)
    for minutes in (16, 5):
        play.wait(minutes=minutes)
        schedule.release_due(play.now)
    assert reference(play, play.belize) == [("14:07", "either"), ("14:25", "warning")]
    assert reference(play, martinique) == [("14:07", "either"), ("14:30", "either")]
    its = review(play.record, martinique)
    assert (its.no_lead_possible, its.flags) == (True, [])


def test_a_product_from_paper_follows_the_message_of_its_minute_and_has_no_real_time(play):
    ana = Typist(play)
    ana.envelopes(1, 2, 3, 4, 5)
    ana.product("14:25")
    ana.product("18:35", level="cancellation")
    its = review(play.record, play.belize)
    assert [(each.after.at.time, each.gap.minutes, each.gap.real) for each in its.course.issued] == [
        *[(at(14, 25), 0, None), (at(18, 30), 5, None)]
    ]
    assert (its.to_alert.minutes, flags(play, play.belize)) == (18, ["below"])
