from datetime import timedelta

from django import template

from evaluations.common.typed_figures import format_duration
from evaluations.survey.availability import is_open

register = template.Library()
register.filter("survey_is_open", is_open)


@register.filter("written_length")
def length_or_dash(length: timedelta | None) -> str:
    return format_duration(length) if length else "–"
