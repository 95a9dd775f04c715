from typing import Any

from django import template

from evaluations.common.wording import format_count
from evaluations.public.desk import desk_of
from evaluations.public.reporting.figures import Heard, desk_in, heard
from evaluations.public.totals import registered
from exercises.models import Exercise
from exercises.record import Record

register = template.Library()


register.filter("grouped", format_count)


@register.simple_tag
def registration_summary(exercise: Exercise) -> dict[str, Any]:
    registrations, people = registered(exercise)
    return {"desk": desk_of(exercise), "registrations": registrations, "people": people}


@register.simple_tag
def heard_by_public(exercise: Exercise) -> Heard | None:
    """Return the figures of what the public heard, or None if registration was never opened."""
    record = Record(exercise)
    return heard(record) if desk_in(record) else None
