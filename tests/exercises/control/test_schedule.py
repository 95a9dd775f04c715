from datetime import UTC, datetime, timedelta

import pytest
from django.urls import reverse
from django.utils import timezone
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from exercises.control import controls, corrections, schedule
from exercises.models import Exercise, Release
from exercises.setup.scheduling import set_schedule
from injects.common.errors import UserError
from injects.scenarios.scenario import library
from tests.exercises.screens.test_screens import group_screen, screen
from tests.exercises.setup.test_script import scripted
from tests.support.forms import submit
from tests.support.tabletop import Tabletop, at, signed_in

VENEZUELA = library()["venezuela-2016"]


class Day(Tabletop):
    """The Honduras tabletop's injects, at 0, 7, 25, 210 and 270 minutes, by the clock."""

    def __init__(self, by, speed=1, starts_in=None, **options):
        super().__init__(by, **options)
        self.began = self.now + (starts_in or timedelta())
        set_schedule(self.exercise, scheduled=True, speed=speed, starts_at=starts_in and self.began, now=self.now)
        if not starts_in:
            self.do(controls.start)
            self.tick()

    def tick(self):
        schedule.release_due(self.now)

    def run(self, minutes):
        for _ in range(minutes):
            self.wait(minutes=1)
            self.tick()

    @property
    def sent(self):
        """Round number, and real minutes from the start."""
        releases = Release.objects.filter(inject__exercise=self.exercise, recalled_at=None).order_by("pk")
        return [(each.inject.round.number, (each.wall_time - self.began) / timedelta(minutes=1)) for each in releases]

    @property
    def late(self):
        return [each.late_by and each.late_by / timedelta(minutes=1) for each in self.record.releases]


@pytest.fixture
def day(facilitator):
    return Day(facilitator)


def test_injects_go_out_at_their_offsets_and_once(day):
    day.run(30)
    day.tick()
    assert (day.sent, day.late) == ([(1, 0), (2, 7), (3, 25)], [None] * 3)
    assert "MESSAGE NUMBER 6" not in group_screen(day.belize)


def test_a_faster_clock_divides_the_waits(facilitator):
    day = Day(facilitator, speed=5, scenario=VENEZUELA)
    day.run(16)
    assert day.sent == [(1, 1), (2, 1), (3, 5), (4, 10), (5, 16)]
    assert day.late == [None] * 5


def test_a_pause_delays_later_injects_by_its_length_with_no_burst(day):
    day.run(5)
    day.do(controls.pause)
    day.run(40)
    day.do(controls.resume)
    day.run(25)
    assert (day.sent, day.late) == ([(1, 0), (2, 47), (3, 65)], [None] * 3)


def test_a_change_of_speed_keeps_the_clock_and_rescales_the_rest(day):
    day.run(10)
    day.do(schedule.set_speed, day.exercise, 5)
    assert day.clock.scenario_time == at(14, 10)
    day.run(40)
    assert day.sent[2:] == [(3, 13), (4, 50)]


def test_after_an_outage_overdue_injects_go_once_in_order_marked_late(day):
    day.wait(minutes=30)
    day.tick()
    day.run(180)
    assert (day.sent, day.late) == ([(1, 0), (2, 30), (3, 30), (4, 210)], [None, 23, 5, None])
    assert "Sent late, at 14:30 UTC" in group_screen(day.belize)


def test_lateness_is_real_running_time(facilitator):
    day = Day(facilitator, speed=7)
    day.wait(minutes=3)
    day.do(controls.pause)
    day.wait(minutes=60)
    day.do(controls.resume)
    day.tick()
    assert day.late == [None, 2]


def test_it_starts_by_itself_at_the_set_time(facilitator):
    day = Day(facilitator, starts_in=timedelta(minutes=10))
    day.run(9)
    assert day.record.exercise.status == "draft"
    day.run(8)
    assert day.sent == [(1, 0), (2, 7)]


def test_a_start_missed_in_an_outage_keeps_the_announced_clock(facilitator):
    day = Day(facilitator, starts_in=timedelta(minutes=10))
    day.wait(minutes=20)
    day.tick()
    assert (day.clock.scenario_time, day.late) == (at(14, 10), [10, 3])


def test_send_now_moves_neither_the_clock_nor_later_injects(day):
    day.run(2)
    for _ in range(2):
        day.do(schedule.send_now, day.round(2))
    day.run(30)
    assert day.sent == [(1, 0), (2, 2), (3, 25)]


def test_a_held_message_waits_while_later_ones_go_and_cannot_undo_their_forecast(day):
    day.do(schedule.hold, day.round(2))
    day.run(30)
    with pytest.raises(UserError, match="Its time has passed"):
        day.do(schedule.restore, day.round(2))
    day.do(schedule.send_now, day.round(2))
    assert (day.sent, day.late) == ([(1, 0), (3, 25), (2, 30)], [None] * 3)
    assert day.record.outlook(day.belize).band == "over-3m"


def test_a_skipped_inject_never_goes_unless_put_back(day):
    for number in (2, 3):
        day.do(schedule.skip, day.round(number))
    day.do(schedule.restore, day.round(3))
    day.run(30)
    assert day.sent == [(1, 0), (3, 25)]
    with pytest.raises(UserError, match="Too late"):
        day.do(schedule.hold, day.round(3))


def test_a_recalled_inject_stays_in_and_the_clock_runs_on(day):
    day.run(8)
    day.do(corrections.recall, day.record.releases[0])
    day.run(20)
    assert day.sent == [(2, 7), (3, 25)]


def test_moving_forward_stops_at_the_next_inject_which_is_then_on_time(day):
    with pytest.raises(UserError, match="next inject is at 14:07"):
        day.do(controls.advance, day.exercise, at(14, 30))
    day.do(controls.advance, day.exercise, at(14, 7))
    day.tick()
    assert (day.sent, day.late) == ([(1, 0), (2, 0)], [None] * 2)


def test_an_untimed_inject_waits_for_the_facilitator(facilitator):
    day = Day(facilitator, scenario=scripted({"title": "a"}, {"title": "b", "offset_minutes": 1}))
    day.run(2)
    assert day.sent == [(2, 1)]
    assert "1 inject is waiting for you" in screen(signed_in(facilitator), "console", day.exercise)


def test_a_product_is_stamped_by_the_fast_clock_and_groups_are_not_told_what_is_next(facilitator):
    day = Day(facilitator, speed=10)
    day.run(2)
    assert day.issue(day.belize, "warning").scenario_time == at(14, 20)
    assert "next-inject" not in group_screen(day.belize)


CONTROLS = st.one_of(
    st.tuples(st.sampled_from([controls.pause, controls.resume])),
    st.tuples(st.just(schedule.set_speed), st.sampled_from([1, 3, 60])),
    st.tuples(st.sampled_from([schedule.hold, schedule.skip, schedule.restore, schedule.send_now]), st.integers(2, 5)),
)


@settings(derandomize=True, max_examples=20, deadline=None, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.lists(st.tuples(st.integers(0, 20), st.booleans(), CONTROLS), max_size=8))
def test_whatever_the_controls_the_clock_sends_what_is_due_once_in_order_and_never_early(facilitator, steps):
    day = Day(facilitator)
    for minutes, server_is_up, (control, *value) in steps:
        day.wait(minutes=minutes)
        if server_is_up:
            day.tick()
        arguments = [day.exercise, *value] if control == schedule.set_speed or not value else [day.round(*value)]
        try:
            control(*arguments, by=facilitator, now=day.now)
        except UserError:
            continue
    day.do(controls.resume)
    day.tick()
    by_clock = day.exercise.events.filter(kind="release", by=None)
    assert all(event.scenario_time >= event.inject.due_at for event in by_clock)
    assert [event.inject.round.number for event in by_clock] == sorted(
        {event.inject.round.number for event in by_clock}
    )
    assert not controls.on_schedule(day.exercise).filter(inject__due_at__lte=day.clock.scenario_time).exists()
    day.do(controls.end)


def test_the_form_takes_a_local_start_and_moves_the_scenario_to_it(play, facilitator):
    year = timezone.now().year + 1
    fields = {"type": "full-scale", "scheduled": "True", "speed": "2,5", "start": "set-time", "day": f"{year}-03-18"}
    url = reverse("schedule", args=[play.exercise.pk])
    submit(signed_in(facilitator), url, time="11:00 am", zone="America/Puerto_Rico", **fields)
    exercise, start = Exercise.objects.get(), datetime(year, 3, 18, 15, 0, tzinfo=UTC)
    assert (exercise.type, exercise.starts_at, exercise.scenario.origin_time) == ("full-scale", start, start)
    assert "15:02:48 UTC" in signed_in(facilitator).get(url).text
    assert "That has passed" in submit(signed_in(facilitator), url, day="2020-01-01").text


def test_only_the_type_can_change_after_the_start(day, facilitator):
    signed_in(facilitator).post(reverse("schedule", args=[day.exercise.pk]), {"type": "drill", "scheduled": "False"})
    assert Exercise.objects.values_list("type", "scheduled").get() == ("drill", True)
