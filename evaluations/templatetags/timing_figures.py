from collections.abc import Iterable, Mapping
from datetime import timedelta

from django import template

from evaluations.timing.figures import product_findings, stops, wording
from evaluations.timing.figures.receipts import GroupFigures, Standing
from evaluations.timing.sheet import format_delay
from exercises.chain.passing import Stop
from exercises.models import Release
from exercises.record import Record

register = template.Library()
register.filter("receiver_name", wording.receiver_name)
register.filter("product_receiver", product_findings.receiver_name)
register.filter("labels", wording.labels)
register.filter("span", wording.span)
register.filter("written_delay", format_delay)


@register.filter
def weakest_first(groups: Iterable[GroupFigures]) -> list[GroupFigures]:
    return sorted(groups, key=lambda each: (each.standing != Standing.NOTHING, each.standing != Standing.DEPENDS))


@register.filter
def message_name(release: Release) -> str:
    """Return a message's name with a no-break space, so that the inject's number is never alone on a line."""
    return "\N{NO-BREAK SPACE}".join(wording.message_name(release).rsplit(" ", 1))


@register.filter
def of_channel(delays: Mapping[str, timedelta], channel: str) -> timedelta | None:
    return delays.get(channel)


@register.filter
def timed(stop: Stop, record: Record) -> Stop:
    return stops.timed(record, stop)


@register.filter
def holds(stop: Stop, record: Record) -> str:
    """Format an office's hold, or its shortest and longest if it passed the message on at several times."""
    spans = stops.holds_at(record, stop)
    return " – ".join(dict.fromkeys(map(wording.span, spans[:1] + spans[-1:])))
