"""An organisation's exercises over the years."""

from dataclasses import dataclass
from datetime import date, datetime

from django.db.models import Count
from django.utils import timezone

from evaluations.judgement.plan import actions, is_overdue
from evaluations.judgement.sequels import lineage
from evaluations.models import PaperRun
from evaluations.models.judgement import Action
from evaluations.models.organisations import Organisation
from evaluations.organisations.access import exercises_of
from evaluations.year.public.totals import registered
from exercises.models import Event, Exercise, Status
from exercises.record import Record


@dataclass(frozen=True)
class Listed:
    exercise: Exercise
    day: date | None  # On which it was held, or is to be.
    groups: int
    registrations: int
    people: int
    open_actions: list[Action]
    carried_into: Exercise | None  # Its open actions are counted there, not here.

    @property
    def overdue(self) -> int:
        return sum(map(is_overdue, self.open_actions))


def start_of(exercise: Exercise) -> datetime | None:
    """Wall time. A scenario dated in the future is taken to be set for the day of the exercise."""
    if exercise.status != Status.DRAFT:
        return exercise.events.filter(kind=Event.Kind.START).values_list("wall_time", flat=True).first()
    origin = exercise.scenario.origin_time
    return exercise.starts_at or (origin if origin > timezone.now() else None)


def day_of(exercise: Exercise, organisation: Organisation) -> date | None:
    if start := start_of(exercise):
        return start.astimezone(organisation.zone).date()
    played_on = PaperRun.objects.filter(exercise=exercise).values_list("played_on", flat=True).first()
    return played_on or organisation.timelines.filter(exercise=exercise).values_list("day", flat=True).last()


def programme(organisation: Organisation) -> list[Listed]:
    """Those with no date yet, then the newest first."""
    exercises = list(exercises_of(organisation).annotate(group_count=Count("groups")).order_by("-created_at"))
    records = [Record(exercise) for exercise in exercises]
    # A rehearsal may follow a real exercise, but does nothing about its actions.
    real = (record for record in records if not record.exercise.simulated)
    carriers: dict[Exercise, Exercise] = {}
    for record in real:
        carriers = {earlier.exercise: record.exercise for earlier in lineage(record)} | carriers
    listed = []
    for exercise, record in zip(exercises, records, strict=True):
        still_open, carrier = [each for each in actions(record) if each.is_open], carriers.get(exercise)
        listed.append(
            Listed(
                exercise,
                day_of(exercise, organisation),
                exercise.group_count,
                *registered(exercise),
                open_actions=[] if carrier else still_open,
                carried_into=carrier if still_open else None,
            )
        )
    return sorted(listed, key=lambda each: each.day or date.max, reverse=True)
