"""When an organisation's exercise was held, or is to be."""

from datetime import date, datetime

from django.utils import timezone

from evaluations.models import PaperRun
from evaluations.models.organisations import Organisation
from exercises.models import Event, Exercise, Status


def start_of(exercise: Exercise) -> datetime | None:
    """Return the wall time at which the exercise started or is to start, if known.

    A scenario dated in the future is taken to be set for the day of the exercise.
    """
    if exercise.status != Status.DRAFT:
        return exercise.events.filter(kind=Event.Kind.START).values_list("wall_time", flat=True).first()
    origin = exercise.scenario.origin_time
    return exercise.starts_at or (origin if origin > timezone.now() else None)


def day_of(exercise: Exercise, organisation: Organisation) -> date | None:
    """Return the exercise's local date: from its start, else its paper run, else its planning timeline."""
    if start := start_of(exercise):
        return start.astimezone(organisation.zone).date()
    played_on = PaperRun.objects.filter(exercise=exercise).values_list("played_on", flat=True).first()
    return played_on or organisation.timelines.filter(exercise=exercise).values_list("day", flat=True).last()
