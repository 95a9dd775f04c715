"""The days on which the standard protocol asks for a test."""

import re
from calendar import MONDAY, THURSDAY, WEDNESDAY, monthrange
from datetime import date, time

from django.utils.translation import gettext as _

from evaluations.models.siren_log import Activation
from injects.common.errors import UserError

Kind = Activation.Kind
RECURRING = (Kind.SILENT, Kind.CHIME, Kind.WARNING_TONE)
# The protocol sets no hour for the others.
HOURS = {Kind.SILENT: time(10), Kind.CHIME: time(10)}
MONTH = re.compile(r"(?!0000)([0-9]{4})-(0[1-9]|1[0-2])")


def read_month(text: str) -> date:
    """Parse a month such as 2026-03, and return its first day."""
    if not (found := MONTH.fullmatch(text.strip())):
        shown = " ".join(text.split())[:40]
        raise UserError(_("'%(text)s' is not a month. Write the year and the month, like 2026-03.") % {"text": shown})
    return date(int(found[1]), int(found[2]), 1)


def month_end(day: date) -> date:
    return day.replace(day=monthrange(day.year, day.month)[1])


def days_from(first: date, last: date) -> list[date]:
    return [date.fromordinal(number) for number in range(first.toordinal(), last.toordinal() + 1)]


def recurring_tests(first: date, last: date) -> list[tuple[date, Kind]]:
    return [(day, kind) for day in days_from(first, last) if (kind := _test_on(day))]


def _test_on(day: date) -> Kind | None:
    if day.weekday() == MONDAY:
        return Kind.SILENT
    if day.weekday() == WEDNESDAY and day.day + 7 > month_end(day).day:
        return Kind.CHIME
    if day.weekday() == THURSDAY and 8 <= day.day <= 14:
        return Kind.WARNING_TONE
    return None
