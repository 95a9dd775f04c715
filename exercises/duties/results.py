"""Compare each duty's planned and actual times, for staff and the report."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from enum import StrEnum
from itertools import pairwise

from django.utils.translation import gettext as _

from exercises.duties.all_clear import Wait, all_clear_wait
from exercises.duties.checklist import Action, Duty, checklist, read_minutes
from exercises.duties.standard import STANDARD
from exercises.models import Event, Group
from exercises.models.duties import DutyChange
from exercises.record import Record
from injects.common.formatting import offset

MINUTE = timedelta(minutes=1)
# Text is saved as it is typed: the 1 on the way to 15 was never a plan.
TYPING = timedelta(seconds=10)


class Outcome(StrEnum):
    ON_TIME = "on_time"
    LATE = "late"
    UNPLANNED = "unplanned"  # Done, with no time to compare it to.
    NOT_DONE = "not_done"
    # Only the all clear has these two.
    TOO_SOON = "too_soon"
    WAITING = "waiting"  # Not done, and not yet due.


@dataclass(frozen=True)
class Line:
    """One duty's result: its planned time against its actual one."""

    duty: Duty
    origin: datetime
    started_at: datetime | None
    wait: Wait | None = None  # For the all clear of a group that was under threat.

    @property
    def planned_at(self) -> datetime | None:
        return None if self.duty.minutes is None else self.origin + self.duty.minutes * MINUTE

    @property
    def done_minutes(self) -> int | None:
        """Whole minutes from the origin time to the tick, as the clock showed them: 14:10:40 meets a plan of 14:10."""
        return None if self.duty.done_at is None else (self.duty.done_at - self.origin) // MINUTE

    @property
    def late_by(self) -> int | None:
        done, planned = self.done_minutes, self.duty.minutes
        if done is None or planned is None:
            return None
        if self.wait and self.wait.ends_at and done > planned:
            # A group that waited is not late for a plan that would have had it act too soon.
            return max(0, done - max(planned, (self.wait.ends_at - self.origin) // MINUTE))
        return done - planned

    @property
    def outcome(self) -> Outcome:
        if self.wait and self.duty.done_at and not self.wait.is_over_at(self.duty.done_at):
            return Outcome.TOO_SOON
        # With no plan, in an exercise that stopped under the threat, it is simply one of the duties not used.
        is_pending = self.wait and not self.duty.done_at and (self.wait.ends_at or self.duty.minutes is not None)
        if self.wait and is_pending and not self.wait.is_over_at(self.wait.now):
            return Outcome.WAITING
        if self.late_by is None:
            return Outcome.UNPLANNED if self.duty.done_at else Outcome.NOT_DONE
        return Outcome.LATE if self.late_by > 0 else Outcome.ON_TIME

    @property
    def difference(self) -> str:
        if self.outcome in (Outcome.TOO_SOON, Outcome.WAITING):
            return _("Too soon") if self.outcome == Outcome.TOO_SOON else _("Not yet due")
        if self.late_by is None:
            return "" if self.duty.done_at else _("Not done")
        if self.late_by == 0:
            return _("On time")
        text = _("%(minutes)d min late") if self.late_by > 0 else _("%(minutes)d min early")
        return text % {"minutes": abs(self.late_by)}

    @property
    def is_shown(self) -> bool:
        """Whether the results list this duty. Removing it during the run does not hide its plan or its tick."""
        duty = self.duty
        return not duty.removed_at or bool(self._in_run(duty.removed_at) and (duty.typed_minutes or duty.ticks))

    @property
    def notes(self) -> list[str]:
        return list(self._notes())

    def _notes(self) -> Iterator[str]:
        duty = self.duty
        if duty.removed_at:
            yield _("Removed after the start, and not counted.")
        if self.outcome == Outcome.TOO_SOON:
            yield _("The threat still stood, or the procedure’s wait was not over.")
        if earlier := [_figure(text) for text in self._earlier(Action.MINUTES) if text]:
            yield _("Plan changed after the start; it was %(earlier)s.") % {"earlier": ", ".join(earlier)}
        elif duty.typed_minutes and self._earlier(Action.MINUTES):
            yield _("Planned after the start.")
        if rivals := [text for text in map(_figure, duty.texts[Action.MINUTES][:-1]) if text not in earlier]:
            yield _("Another device planned %(figures)s.") % {"figures": ", ".join(rivals)}
        if earlier := [text for text in self._earlier(Action.WHO) if text and text not in duty.texts[Action.WHO]]:
            yield _("Reassigned after the start; it was with %(earlier)s.") % {"earlier": ", ".join(earlier)}
        names = (text or str(STANDARD.get(duty.key, "")) for text in self._earlier(Action.NAME))
        if name := next((name for name in names if name not in ("", duty.name)), None):
            yield _("Renamed after the start; it was “%(earlier)s”.") % {"earlier": name}

    def _in_run(self, wall_time: datetime) -> bool:
        return self.started_at is not None and wall_time > self.started_at

    def _earlier(self, action: str) -> list[str]:
        """Return a field's earlier values: the one at the start, blank included, and any since but the current one."""
        edits = [change for change in self.duty.history if change.action == action]
        before = [edit.text for edit in edits if not self._in_run(edit.wall_time)]
        during = edits[len(before) :]
        if not during:
            return []
        stood = [edit.text for edit, following in pairwise(during) if following.wall_time - edit.wall_time >= TYPING]
        texts = [before[-1] if before else "", *filter(None, stood)]
        return [text for text in dict.fromkeys(texts) if text != during[-1].text]


def _figure(text: str) -> str:
    minutes = read_minutes(text)
    return f"“{text}”" if minutes is None else offset(minutes)


@dataclass(frozen=True)
class Sheet:
    group: Group
    lines: list[Line]

    @property
    def counts(self) -> dict[str, int]:
        """How many duties had each outcome. The all clear's own outcomes appear only if it had one."""
        counted = Counter(line.outcome for line in self.lines if not line.duty.removed_at)
        usual = (Outcome.ON_TIME, Outcome.LATE, Outcome.UNPLANNED, Outcome.NOT_DONE)
        return {str(outcome): counted[outcome] for outcome in (*usual, *counted)}


def sheets(record: Record, only: Group | None = None) -> list[Sheet]:
    """Return a sheet of results for each group that used its list."""
    origin = record.exercise.scenario.origin_time
    started_at = record.exercise.events.filter(kind=Event.Kind.START).values_list("wall_time", flat=True).first()
    found = []
    for group in [only] if only else record.groups.values():
        duties = checklist(record.of_group(DutyChange, group))
        lines = [line for line in (Line(duty, origin, started_at) for duty in duties) if line.is_shown]
        # A stray tick that was undone is not use.
        if any(line.duty.ticks or any(line.duty.texts.values()) or line.notes for line in lines):
            wait = all_clear_wait(record, group)
            lines = [replace(line, wait=wait) if line.duty.key == "all-clear" else line for line in lines]
            found.append(Sheet(group, lines))
    return found
