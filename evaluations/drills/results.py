"""Totals of the drills, and how their times compare with the time that the scenario left."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import timedelta
from math import ceil
from statistics import median

from django.utils.functional import cached_property

from evaluations.decisions.lead_time import decisions
from evaluations.drills.recording import latest_versions
from evaluations.models.drills import DrillEntry
from exercises.models import Group
from exercises.record import Record
from exercises.threats import lead_minutes
from injects.bulletins.bulletin import Arrival
from injects.geography.names import fold


@dataclass(frozen=True)
class Totals:
    """The totals of some drills. A figure is None where no drill gave it."""

    drills: int
    sites: int
    people: int | None
    with_disabilities: int | None
    median: timedelta | None
    longest: timedelta | None
    # How many drills gave each.
    counted: int
    disabilities_counted: int
    timed: int

    @property
    def has_blanks(self) -> bool:
        return min(self.counted, self.disabilities_counted, self.timed) < self.drills


def totals(drills: Iterable[DrillEntry]) -> Totals:
    drills = list(drills)
    people = [each.people for each in drills if each.people is not None]
    disabled = [each.with_disabilities for each in drills if each.with_disabilities is not None]
    seconds = [each.seconds for each in drills if each.seconds is not None]
    return Totals(
        drills=len(drills),
        sites=len({(each.group_id, fold(each.site)) for each in drills}),
        people=sum(people) if people else None,
        with_disabilities=sum(disabled) if disabled else None,
        median=timedelta(seconds=ceil(median(seconds))) if seconds else None,
        longest=timedelta(seconds=max(seconds)) if seconds else None,
        counted=len(people),
        disabilities_counted=len(disabled),
        timed=len(seconds),
    )


@dataclass(frozen=True)
class GroupDrills:
    """One group's drills, with the time that it had before the first wave.

    A drill runs on the real clock and the wave on the scenario's, so only lengths of time are compared.
    """

    group: Group
    drills: list[DrillEntry]
    first_wave: Arrival | None = None
    from_event: int | None = None  # Minutes to the first wave, for somebody who leaves at once.
    from_alert: int | None = None  # And for somebody who waits for the group's alert.

    @cached_property
    def totals(self) -> Totals:
        return totals(self.drills)

    def _slower_than(self, minutes: int | None) -> list[DrillEntry]:
        return (
            [] if minutes is None else [each for each in self.drills if each.seconds and each.seconds >= minutes * 60]
        )

    @property
    def slower_than_wave(self) -> list[DrillEntry]:
        return self._slower_than(self.from_event)

    @property
    def slower_than_alert(self) -> list[DrillEntry]:
        return self._slower_than(self.from_alert)

    @property
    def saved_by_leaving_at_once(self) -> list[DrillEntry]:
        return [each for each in self.slower_than_alert if each not in self.slower_than_wave]

    @property
    def is_compared(self) -> bool:
        return self.from_event is not None and self.totals.timed > 0


@dataclass(frozen=True)
class Results:
    held: list[GroupDrills]
    without: list[Group]

    @cached_property
    def totals(self) -> Totals:
        return totals(drill for each in self.held for drill in each.drills)

    @property
    def compared(self) -> list[GroupDrills]:
        return [each for each in self.held if each.is_compared]

    @property
    def problems(self) -> list[tuple[Group, DrillEntry]]:
        return [(each.group, drill) for each in self.held for drill in each.drills if drill.problems]


def results(record: Record, only: Group | None = None) -> Results:
    every = [_of_group(record, group) for group in ([only] if only else record.players.values())]
    return Results([each for each in every if each.drills], [each.group for each in every if not each.drills])


def _of_group(record: Record, group: Group) -> GroupDrills:
    drills = [each for each in latest_versions(record.of_group(DrillEntry, group)).values() if not each.removed]
    decided = record.shared(("drill-wave", group.pk), lambda: decisions(record, group)) if drills else None
    if decided is None or decided.first_wave is None:
        return GroupDrills(group, drills)
    event = record.shared(("event", group.part), lambda: record.exercise.scenario.only_part(group.part).event_time)
    return GroupDrills(group, drills, decided.first_wave, lead_minutes(decided.first_wave.eta, event), decided.lead)
