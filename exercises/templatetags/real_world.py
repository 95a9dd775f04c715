from django import template

from exercises.models import Group
from exercises.real_events.account import account, long_duration
from exercises.real_events.forms import FalseAlarmForm
from exercises.real_events.parts import notices
from exercises.real_events.stops import outcome
from exercises.record import Record

register = template.Library()
register.filter("notices", notices)
register.filter("outcome", outcome)
register.filter("long_duration", long_duration)


@register.filter
def real_world(record: Record, only: Group | None = None) -> object:
    """False if nothing real happened."""
    return record.shared(("account", only), lambda: account(record, only))


@register.simple_tag
def false_alarm_form() -> FalseAlarmForm:
    return FalseAlarmForm(auto_id="false-alarm-%s")
