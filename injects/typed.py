"""Read times and numbers the way people type them, and refuse what could mean two things."""

import re
from datetime import UTC, datetime, time, timedelta, tzinfo
from decimal import Decimal

from django.utils.translation import gettext as _

TIME = re.compile(
    r"""(?P<hour>[0-9]{1,2}?)
        (?: \s*(?:[:h.,]|heures?)?\s* (?P<minute>[0-9]{2}) (?::(?P<second>[0-9]{2}))?
          | (?P<whole_hour>\s*h(?:eures?)?) )?
        (?: \s* (?P<half>[ap]) \.? \s* m \.? | (?<=[0-9]{2})\s*h(?:rs?|oras|s)?\.? )?
        \s* (?P<utc>utc|gmt|tu|z)?""",
    re.VERBOSE | re.IGNORECASE,
)
NUMBER = re.compile(r"-?[0-9]{1,9}(?:[.,](?P<decimals>[0-9]{1,6}))?")


class Unreadable(ValueError):
    """Its message is for the person who typed."""


def read_time(text: str) -> time:
    """15:45, 1545, 15h45, 15.45 or 3:45 pm. The result carries a zone only if the text says UTC."""
    problem = Unreadable(_("Type a time as hours and minutes, like 09:30 or 2130."))
    found = TIME.fullmatch(" ".join(text.split()))
    if not found or not (found["minute"] or found["half"] or found["whole_hour"]):
        raise problem
    hour = int(found["hour"])
    if found["half"]:
        if not 1 <= hour <= 12:
            raise problem
        hour = hour % 12 + (12 if found["half"].lower() == "p" else 0)
    try:
        return time(hour, int(found["minute"] or 0), int(found["second"] or 0), tzinfo=UTC if found["utc"] else None)
    except ValueError:
        raise problem from None


def nearest(typed: time, zone: tzinfo, to: datetime) -> datetime:
    """The moment closest to `to` at which a clock in `zone` shows the typed time."""
    zone = typed.tzinfo or zone
    day = to.astimezone(zone).date()
    moments = (
        # Both folds: when summer time ends, an hour happens twice.
        datetime.combine(day + timedelta(days=days), typed.replace(fold=fold), zone).astimezone(UTC)
        for days in (-1, 0, 1)
        for fold in (0, 1)
    )
    return min(moments, key=lambda moment: abs(moment - to))


def read_number(text: str) -> Decimal:
    found = NUMBER.fullmatch(text.strip().replace("−", "-"))
    if not found:
        raise Unreadable(_("Type a number only, like 45 or 1.5."))
    if len(found["decimals"] or "") == 3 and not found[0].lstrip("-").startswith("0"):
        raise Unreadable(_("This could be thousands or decimals. Type it without the separator, or with two decimals."))
    return Decimal(found[0].replace(",", "."))
