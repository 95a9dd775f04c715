"""An organisation's exercises over the years."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date

from django.db.models import F, QuerySet

from evaluations.findings.plan import is_overdue
from evaluations.models.findings import Action
from evaluations.models.organisations import Organisation
from evaluations.organisations.access import exercises_of
from evaluations.organisations.dates import with_days
from evaluations.programme.open_actions import OpenActions
from evaluations.public.totals import registered
from exercises.models import Exercise
from exercises.record import Record


@dataclass(frozen=True)
class Listed:
    """An exercise's row in the programme."""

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


def in_order(organisation: Organisation) -> QuerySet[Exercise]:
    """Return the organisation's exercises, each with its `day`: those with none yet, then the newest first."""
    exercises = with_days(exercises_of(organisation).defer("scenario_copy"), organisation)
    return exercises.order_by(F("day").desc(nulls_first=True), "-created_at", "pk")


def programme(organisation: Organisation, shown: Iterable[Exercise] | None = None) -> list[Listed]:
    """Return a row for each of the organisation's exercises, or for just those of `in_order` that are `shown`."""
    exercises = list(in_order(organisation) if shown is None else shown)
    actions = OpenActions(organisation, exercises)
    return [
        Listed(
            exercise,
            exercise.day,  # type: ignore[attr-defined]
            len(Record(exercise).players),
            *registered(exercise),
            open_actions=actions.counted_in(exercise),
            carried_into=actions.carried_into(exercise),
        )
        for exercise in exercises
    ]
