from datetime import timedelta

import pytest

from exercises.control import controls, corrections
from exercises.models import Phase, Release, Status
from exercises.setup.agenda import pace, planned_minutes
from injects.common.errors import UserError
from injects.geography.territories import TERRITORIES
from tests.support.tabletop import Tabletop, at


def overrun(play):
    record = play.record
    return pace(record.exercise, record.rounds).overrun(play.clock.elapsed) / timedelta(minutes=1)


def test_scenario_time_waits_for_the_first_inject(play):
    play.do(controls.start)
    play.wait(minutes=4)
    assert (play.clock.scenario_time, play.clock.elapsed) == (at(14, 0), timedelta(minutes=4))


def test_a_release_moves_scenario_time_to_its_offset_and_it_holds_at_the_next(play):
    play.reach(2)
    assert play.clock.scenario_time == at(14, 7)
    play.wait(minutes=10)
    assert play.clock.scenario_time == at(14, 17)
    play.wait(minutes=30)
    assert play.clock.scenario_time == at(14, 25)


def test_after_the_last_inject_nothing_holds_the_clock(play):
    play.reach(5)
    play.wait(minutes=100)
    assert play.clock.scenario_time == at(20, 10)


def test_a_pause_stops_scenario_time_the_timer_and_the_agenda(play):
    play.reach(3)
    play.wait(minutes=2)
    play.do(controls.pause)
    play.wait(minutes=20)
    play.do(controls.resume)
    play.wait(minutes=3)
    assert play.clock.scenario_time == at(14, 30)
    assert play.round(3).timer_ends - play.clock.elapsed == timedelta(minutes=10)


def test_a_control_used_twice_acts_once(play):
    play.do(controls.start)
    for control in (controls.release, controls.open_report_back, controls.next_round):
        both_consoles = [play.round(1), play.round(1)]
        for stale in both_consoles:
            play.do(control, stale)
    assert list(play.exercise.events.values_list("kind", flat=True)) == [
        "start",
        "release",
        "report-back",
        "next-round",
    ]
    assert play.round(2).phase == Phase.READY


def test_injects_go_out_in_order_and_only_while_running(play):
    with pytest.raises(UserError, match="Start the exercise"):
        play.do(controls.release, play.round(1))
    play.reach(1)
    with pytest.raises(UserError, match="round before"):
        play.do(controls.release, play.round(2))
    assert Release.objects.count() == 1


def test_extending_a_timer_that_has_run_out_counts_from_now(play):
    play.reach(1)
    play.do(controls.extend, play.round(1), 1)
    assert play.round(1).timer_ends == timedelta(minutes=6)
    play.wait(minutes=9)
    play.do(controls.extend, play.round(1), 5)
    assert play.round(1).timer_ends == timedelta(minutes=14)


def test_the_clock_moves_forward_only_and_not_past_the_next_inject(play):
    play.reach(3)
    play.do(controls.advance, play.exercise, at(14, 30))
    with pytest.raises(UserError, match="already 14:30 UTC"):
        play.do(controls.advance, play.exercise, at(14, 29))
    with pytest.raises(UserError, match="next inject is at 17:30 UTC"):
        play.do(controls.advance, play.exercise, at(17, 31))
    assert play.clock.scenario_time == at(14, 30)


def test_a_recalled_inject_can_be_released_again_with_its_answers(play):
    release = play.reach(2)
    play.answer(play.belize, 2, 1, "15:45")
    play.do(corrections.recall, release)
    assert [each.inject.round.number for each in play.record.releases] == [1]
    play.do(controls.release, play.round(2))
    assert play.record.answers(play.belize, release.inject)[0].latest.reading.text == "15:45 UTC"


def test_only_the_latest_scripted_inject_can_be_recalled(play):
    first = play.reach(1)
    play.reach(2)
    with pytest.raises(UserError, match="later injects first"):
        play.do(corrections.recall, first)
    assert len(play.record.releases) == 2


def test_an_exercise_ended_by_mistake_carries_on_where_it_was(play):
    play.reach(3)
    play.do(controls.end)
    play.wait(minutes=10)
    play.do(controls.resume)
    assert play.record.exercise.status == Status.ENDED
    play.do(controls.reopen)
    assert (play.clock.scenario_time, play.round(3).phase) == (at(14, 25), Phase.DISCUSSION)


@pytest.mark.parametrize("groups", [3, 7, 15, 48])
def test_the_first_agenda_fits_90_minutes_and_hears_as_many_groups_as_it_can(facilitator, groups):
    rounds = Tabletop(facilitator, list(TERRITORIES)[:groups]).record.rounds
    assert sum(map(planned_minutes, rounds)) <= 90
    assert len({group for round in rounds for group in round.reporters.all()}) == min(groups, 15)


def test_the_agenda_says_how_far_over_the_room_is_running(play):
    play.reach(1)
    play.wait(minutes=4)
    assert overrun(play) == 0
    play.wait(minutes=5)
    assert overrun(play) == 4
    play.do(controls.next_round, play.round(1))
    assert overrun(play) == 1
