"""A procedure's targets. With no waves, all of Belize has message 1 at 14:07, 6 at 17:30 and the final one at 18:30."""

import pytest

from evaluations.decisions.review import review
from exercises.control import controls
from exercises.procedures.store import save_procedure
from injects.procedures.procedure import Procedure
from injects.procedures.rules import Rule
from tests.evaluations.decisions.test_by_zone import flags, send, strengths
from tests.evaluations.decisions.test_decisions import texts
from tests.evaluations.decisions.test_decisions_shown import section
from tests.evaluations.paper.test_transcription import Typist
from tests.exercises.control.test_schedule import Day
from tests.support.tabletop import WITHOUT_WAVES, Tabletop


@pytest.fixture
def play(facilitator):
    return Tabletop(facilitator, scenario=WITHOUT_WAVES)


def follow_the_messages(play):
    for round, level in ((2, "warning"), (4, "warning"), (5, "cancellation")):
        play.reach(round)
        send(play, play.belize, level)


def test_by_hand_our_target_leaves_a_group_its_round_but_its_own_does_not(play):
    save_procedure(play.belize, Procedure(issue_within_minutes=5))
    play.reach(3)
    send(play, play.cuba, "advisory", 14)
    send(play, play.belize, "warning", 0)
    assert flags(play, play.cuba) == []
    play.do(controls.pause)
    assert texts(play, play.belize) == [
        "Warning at 14:39 UTC, 14 min of real time after it had “Message 1”. The procedure allows 5 min."
    ]
    method = section(play, template="report/decisions/method.html")
    assert "With a procedure of their own: Belize. The others are compared with the default procedure." in method


def test_a_jump_of_the_clock_is_not_time_taken(play):
    save_procedure(play.belize, Procedure(issue_within_minutes=5))
    play.reach(3)
    send(play, play.belize, "warning", 4)
    assert review(play.record, play.belize).to_alert.minutes == 22
    assert "slow" not in flags(play, play.belize)


@pytest.mark.parametrize(("written", "is_slow"), [("14:12", False), ("14:13", True), ("14:26", False)])
def test_a_written_time_is_compared_only_within_one_round(play, written, is_slow):
    save_procedure(play.belize, Procedure(issue_within_minutes=5, update_every_minutes=None))
    ana = Typist(play)
    ana.envelopes(1, 2, 3)
    ana.product(written)
    assert ("slow" in review(play.record, play.belize).concerns) == is_slow


@pytest.mark.parametrize(("minutes", "found"), [(69, []), (71, ["no-update"])])
def test_by_the_clock_an_update_is_overdue_after_time_to_act(facilitator, minutes, found):
    day = Day(facilitator)
    day.run(8)
    send(day, day.belize, "warning", 0, must_be_complete=True)
    day.run(minutes)
    send(day, day.belize, "warning", 0)
    assert [each for each in flags(day, day.belize) if each != "above"] == found


def test_by_hand_an_update_is_overdue_only_if_a_whole_round_passes_without_one(play):
    play.reach(2)
    send(play, play.honduras, "warning")
    follow_the_messages(play)
    assert flags(play, play.belize) == []
    assert texts(play, play.honduras) == [
        "No update from 14:08 UTC to 18:30 UTC. The procedure asks for one every 60 min."
    ]


def test_an_all_clear_four_seconds_after_the_cancellation_is_flagged_and_no_strength(play):
    follow_the_messages(play)
    play.wait(seconds=4)
    send(play, play.belize, "all-clear", 0)
    play.do(controls.end)
    assert texts(play, play.belize) == [
        "All clear at 18:31 UTC, 4.0 s after the alert ended. The procedure waits 30 min."
    ]
    assert "as-reference" not in strengths(play, play.belize)


@pytest.mark.parametrize(
    ("minutes", "level", "found"), [(30, "all-clear", []), (35, None, []), (45, None, ["no-all-clear"])]
)
def test_a_group_is_not_faulted_for_waiting(play, minutes, level, found):
    follow_the_messages(play)
    play.wait(minutes=minutes)
    if level:
        send(play, play.belize, level, 0)
    play.do(controls.end)
    assert [flag.concern for flag in review(play.record, play.belize).flags] == found
    assert "as-reference" in strengths(play, play.belize)


def test_a_groups_own_rules_decide_and_a_late_change_is_told(play):
    play.reach(3)
    send(play, play.cuba, "advisory")
    save_procedure(play.cuba, Procedure(rules=(Rule(level="warning", bands=("0.3-1m",)),), update_every_minutes=None))
    play.reach(4)
    its = review(play.record, play.cuba)
    assert its.flags[-1].text.endswith("onwards differs from the procedure (Warning).")
    assert its.notes[-1].startswith("Its procedure was changed after the start")
