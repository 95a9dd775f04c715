"""Change a cell of the grid, so that devices that have not seen each other lose neither a time nor a comment."""

from dataclasses import dataclass, replace
from datetime import datetime
from itertools import takewhile
from uuid import UUID

from django.contrib.auth.models import User
from django.db import transaction
from django.utils.translation import gettext as _

from evaluations.models import TimingEntry
from evaluations.timing.services import note_timing
from exercises.locks import lock_exercise
from exercises.models import Group, Release
from exercises.responses.entries import Envelope, stamp
from injects.common.errors import UserError

Outcome = TimingEntry.Outcome


@dataclass(frozen=True)
class Cell:
    group: Group
    release: Release
    channel: str

    def history(self) -> list[TimingEntry]:
        """Return the cell's entries, newest first. They are found by inject, since an entry outlives a recall."""
        entries = TimingEntry.objects.filter(group=self.group, channel=self.channel)
        return list(entries.filter(release__inject=self.release.inject_id).select_related("release"))[::-1]


@dataclass(frozen=True)
class Change:
    outcome: str | None = None  # None: only the comment changes.
    typed: datetime | None = None  # A receipt without one is a tap.
    comment: str | None = None  # None: as it is.
    seen: str | None = None  # The comment that its writer had in front of them.


@transaction.atomic
def change_cell(cell: Cell, envelope: Envelope, change: Change, by: User | None) -> None:
    lock_exercise(cell.group.exercise_id)
    history = cell.history()
    standing = history[0] if history else None
    made_at = stamp(cell.group, envelope)["wall_time"]
    comment = _comment(standing.comment if standing else "", change)
    if any(entry.uid == envelope.uid for entry in history):
        return
    if change.outcome is None and (standing is None or standing.outcome == Outcome.REMOVED):
        raise UserError(_("Type the time, or choose what happened. A comment goes with one of them."))
    if standing and _gives_way(change, made_at, history):
        _repeat(standing, cell, _after(standing, envelope, made_at), comment, by)
        return
    assert change.outcome
    note_timing(
        cell.group,
        _after(standing, envelope, made_at),
        cell.release,
        cell.channel,
        change.outcome,
        received_at=change.typed or made_at,
        comment="" if change.outcome == Outcome.REMOVED else comment,
        by=by,
    )


@transaction.atomic
def undo_change(cell: Cell, envelope: Envelope, uid: UUID, by: User | None) -> None:
    """Put the cell back as it was before the entry `uid`."""
    lock_exercise(cell.group.exercise_id)
    history = cell.history()
    if any(entry.uid == envelope.uid for entry in history):
        return
    if not history or history[0].uid != uid:
        raise UserError(_("Not undone: this has been changed since. Open it to correct it."))
    envelope = _after(history[0], envelope, stamp(cell.group, envelope)["wall_time"])
    if len(history) > 1:
        _repeat(history[1], cell, envelope, history[1].comment, by)
    else:
        note_timing(cell.group, envelope, cell.release, cell.channel, Outcome.REMOVED, by=by)


def _comment(standing: str, change: Change) -> str:
    if change.comment is None:
        return standing
    if change.seen in (None, standing) or standing in change.comment:
        return change.comment
    return standing if change.comment in standing else f"{standing}\n{change.comment}"


def _gives_way(change: Change, made_at: datetime, history: list[TimingEntry]) -> bool:
    """Return whether the cell's current outcome and time win over the change."""
    standing = history[0]
    # Those after it only changed the comment.
    *_, decided = takewhile(lambda e: (e.outcome, e.received_at) == (standing.outcome, standing.received_at), history)
    overtaken = decided.wall_time > made_at
    if change.outcome != Outcome.RECEIVED:
        return change.outcome is None or overtaken
    if standing.received_at is None:
        return overtaken and standing.outcome == Outcome.REMOVED
    if change.typed:
        was_tapped = decided.received_at == decided.wall_time
        return overtaken and not was_tapped
    return not (overtaken and made_at < standing.received_at)


def _after(standing: TimingEntry | None, envelope: Envelope, made_at: datetime) -> Envelope:
    """Redate an entry that was delivered late to no earlier than the cell's current one, since the latest wins."""
    if standing is None or standing.wall_time <= made_at:
        return envelope
    return replace(envelope, made_at=standing.wall_time, arrived_at=max(envelope.arrived_at, standing.wall_time))


def _repeat(entry: TimingEntry, cell: Cell, envelope: Envelope, comment: str, by: User | None) -> None:
    unchanged = (entry.release, entry.channel, entry.outcome)
    note_timing(
        cell.group, envelope, *unchanged, received_at=entry.received_at, comment=comment, by=by, source=entry.source
    )
