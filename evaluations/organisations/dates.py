"""When an organisation's exercise was held, or is to be."""

from datetime import date, datetime

from django.db.models import Case, DateTimeField, F, JSONField, OuterRef, QuerySet, Subquery, TextField, Value, When
from django.db.models.fields.json import KT
from django.db.models.functions import Cast, Coalesce, Greatest, NullIf, Replace, TruncDate
from django.utils import timezone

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


def with_days(exercises: QuerySet[Exercise], organisation: Organisation) -> QuerySet[Exercise]:
    """Give each exercise its local `day`: from its start as in `start_of`, else its paper run, else its timeline.

    The database works it out, so that a long list can be sorted by it without reading any scenario.
    """
    # The scenario is stored as text, and PostgreSQL refuses JSON with a NUL in it.
    text = Replace("scenario_copy", Value(r"\u0000"), Value(r"\ufffd"), output_field=TextField())
    now = Cast(Value(timezone.now()), DateTimeField())
    future_origin = NullIf(Greatest(Cast(KT("document__origin_time"), DateTimeField()), now), now)
    started = Event.objects.filter(exercise=OuterRef("pk"), kind=Event.Kind.START).values("wall_time")[:1]
    start = Case(When(status=Status.DRAFT, then=Coalesce("starts_at", future_origin)), default=Subquery(started))
    planned = organisation.timelines.filter(exercise=OuterRef("pk")).reverse().values("day")[:1]
    day = Coalesce(TruncDate(start, tzinfo=organisation.zone), F("paper_run__played_on"), Subquery(planned))
    return exercises.alias(document=Cast(text, JSONField())).annotate(day=day)


def day_of(exercise: Exercise, organisation: Organisation) -> date | None:
    """Return the local date on which the exercise was held or is to be, if known."""
    dated = with_days(Exercise.objects.filter(pk=exercise.pk), organisation)
    return dated.values_list("day", flat=True).first()  # type: ignore[misc]
