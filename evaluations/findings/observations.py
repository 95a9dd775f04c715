"""Observations: what evaluators note while they watch."""

from typing import Any

from django.db import transaction
from django.db.models import QuerySet

from evaluations.findings.edits import save_row
from evaluations.models.findings import Observation
from exercises.locks import lock_exercise
from exercises.models import Event, Exercise, Group, Status
from exercises.record import Record
from exercises.responses.entries import Envelope, stamp

CURRENT = -1  # In place of an inject's id: whichever was out when the observation was made.


@transaction.atomic
def save_observation(
    exercise: Exercise, envelope: Envelope, author: str, inject_id: int | None = CURRENT, **typed: Any
) -> None:
    """Store an observation. Like a group's entry, it is dated when it was made, not when it got through."""
    lock_exercise(exercise.pk)
    row = Observation(exercise=exercise, uid=envelope.uid, author=author, **typed)
    times = stamp(Group(exercise=exercise), envelope)
    row.wall_time, row.scenario_time = times["wall_time"], times["scenario_time"]
    ended_later = exercise.events.filter(kind=Event.Kind.END, wall_time__gt=row.wall_time)
    row.after_end = exercise.status == Status.ENDED and not ended_later.exists()
    row.inject_id = _inject_at(Record(exercise), row) if inject_id == CURRENT else inject_id
    save_row(row)


def _inject_at(record: Record, row: Observation) -> int | None:
    if row.after_end:
        return None
    out = (
        release.inject_id
        for release in reversed(record.all_releases)
        if release.wall_time <= row.wall_time
        and not (release.recalled_at and release.recalled_at <= row.wall_time)
        and not release.inject.is_reaction
        and (row.group is None or release.inject.is_for(row.group))
    )
    return next(out, None)


def all_observations(exercise: Exercise) -> QuerySet[Observation]:
    """Return the exercise's observations, removed ones included.

    Those keep their row, so that a phone that sends one again does not bring it back.
    """
    # Prefetched, so that each inject's document is read once however many observations name it.
    return Observation.objects.filter(exercise=exercise).select_related("group").prefetch_related("inject__round")


def observations(record: Record, group: Group | None = None) -> list[Observation]:
    rows = record.shared("observations", lambda: list(all_observations(record.exercise).filter(removed=False)))
    return [row for row in rows if group is None or row.group_id == group.pk]
