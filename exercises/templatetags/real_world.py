"""Tags and filters for real events and false alarms."""

from django import template

from exercises.models import Group
from exercises.real_events.forms import FalseAlarmForm
from exercises.real_events.fragments import notices
from exercises.real_events.stops import outcome
from exercises.real_events.summary import long_duration, summarise
from exercises.record import Record

register = template.Library()
register.filter("notices", notices)
register.filter("outcome", outcome)
register.filter("long_duration", long_duration)


@register.filter
def real_world(record: Record, only: Group | None = None) -> object:
    """Return the summary of real events and false alarms, which is falsy if there were none."""
    return record.shared(("account", only), lambda: summarise(record, only))


@register.simple_tag
def false_alarm_form() -> FalseAlarmForm:
    return FalseAlarmForm(auto_id="false-alarm-%s")
