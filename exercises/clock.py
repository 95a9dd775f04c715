"""Scenario time and the room's own elapsed time. static/js/clock.js does the same sums."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from itertools import takewhile
from typing import Self


@dataclass(frozen=True)
class Clock:
    """What the clock read at `wall_time`, and how it goes on from there."""

    wall_time: datetime
    scenario_time: datetime
    elapsed: timedelta = timedelta()  # Since the start, pauses left out.
    running: bool = False
    hold_at: datetime | None = None
    speed: float = 1  # Scenario seconds to a real one.

    def at(self, now: datetime) -> Self:
        """Return the clock as it reads at `now`."""
        # A server clock that is set back must not take scenario time with it.
        run = max(now - self.wall_time, timedelta()) if self.running else timedelta()
        scenario_time = self.scenario_time + run * self.speed
        if self.hold_at is not None:
            scenario_time = max(self.scenario_time, min(scenario_time, self.hold_at))
        return replace(self, wall_time=now, scenario_time=scenario_time, elapsed=self.elapsed + run)

    def moved_to(self, scenario_time: datetime) -> Self:
        """Return the clock moved to a scenario time, but never back."""
        return replace(self, scenario_time=max(self.scenario_time, scenario_time))


def clock_at(settings: Sequence[Clock], wall_time: datetime) -> Clock:
    """Return what the room's clock showed at a past moment, given each setting of it in order."""
    return next((clock for clock in reversed(settings) if clock.wall_time <= wall_time), settings[0]).at(wall_time)


def scenario_time_at(settings: Sequence[Clock], wall_time: datetime) -> datetime:
    """Return the scenario time of a past moment: what the clock showed, or the time that it was later set back to."""
    later = takewhile(lambda clock: clock.wall_time > wall_time, reversed(settings))
    return min(clock.scenario_time for clock in (clock_at(settings, wall_time), *later))


def running_time(settings: Sequence[Clock], start: datetime, end: datetime) -> timedelta:
    """Return the real time between two past moments, without pauses, stops and whatever came after the end."""
    return max(timedelta(), clock_at(settings, end).elapsed - clock_at(settings, start).elapsed)


def overdue(settings: Sequence[Clock], due: datetime) -> timedelta:
    """Return how long the clock has run, in real time, since it reached `due`. The last setting is its reading now."""
    # From the end: before the start the clock may have been set forward and back.
    reached = max((index + 1 for index, clock in enumerate(settings) if clock.scenario_time < due), default=0)
    elapsed = settings[reached].elapsed
    if reached and (before := settings[reached - 1]).running:
        # Unless the clock was moved forward past it.
        elapsed = min(elapsed, before.elapsed + (due - before.scenario_time) / before.speed)
    return settings[-1].elapsed - elapsed
