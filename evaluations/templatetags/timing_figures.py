from collections.abc import Mapping
from datetime import timedelta

from django import template

from evaluations.timing.figures import wording
from exercises.models import Release

register = template.Library()
register.filter("receiver_name", wording.receiver_name)
register.filter("labels", wording.labels)
register.filter("span", wording.span)


@register.filter
def message_name(release: Release) -> str:
    """Without leaving the inject's number alone on a line."""
    return "\N{NO-BREAK SPACE}".join(wording.message_name(release).rsplit(" ", 1))


@register.filter
def of_channel(delays: Mapping[str, timedelta], channel: str) -> timedelta | None:
    return delays.get(channel)
