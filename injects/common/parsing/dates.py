"""Read dates and exercise days as people type them in a spreadsheet."""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, timedelta

from django.db.models import TextChoices
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from injects.common.errors import UserError
from injects.common.values import YEARS

DATE_TIME_GROUP = re.compile(r"([0-9]{2})([0-9]{4}[zl]?) ?([a-z]{3}) ?([0-9]{2}|[0-9]{4})")


MONTH_NAMES = """january enero janvier|february febrero fevrier|march marzo mars|april abril avril|may mayo mai
    |june junio juin|july julio juillet|august agosto aout|september septiembre septembre|october octubre octobre
    |november noviembre novembre|december diciembre decembre"""
MONTHS = {
    name[:length]: number
    for number, names in enumerate(MONTH_NAMES.split("|"), 1)
    for name in names.split()
    for length in (3, 4, 5, len(name))
    if name[:length] != "jui"
}
NO_YEAR = 2001
MONTH = rf"(?P<name>{'|'.join(sorted(MONTHS, key=len, reverse=True))})\.?(?![a-z])"
# The 09 of "23 March 09:00" and the 0900 of "23 March 0900" are no years.
YEAR = r"(?:(?:,? | del? |-|/|)(?P<year>(?:19|20)[0-9]{2}|(?<=[-/])[0-9]{2}|[0-9]{2}(?= [0-9]|$))(?![0-9:h]))?"
WEEKDAY = r"(?:(?:mon|tue|wed|thu|fri|sat|sun|lun|mar|mie|jue|vie|sab|dom|mer|jeu|ven|sam|dim)[a-z]*\.?,? )??"
DATES = [
    re.compile(WEEKDAY + pattern)
    for pattern in (
        r"(?P<year>[0-9]{4})[-/.](?P<month>[0-9]{1,2})[-/.](?P<day>[0-9]{1,2})(?![0-9])",
        r"(?P<first>[0-9]{1,2})(?P<mark>[-/.])(?P<second>[0-9]{1,2})(?P=mark)(?P<year>[0-9]{4}|[0-9]{2})(?![0-9:])",
        r"(?P<first>[0-9]{1,2})/(?P<second>[0-9]{1,2})(?![0-9/:])",
        rf"(?P<day>[0-9]{{1,2}})(?:st|nd|rd|th|er)?(?: de | |-|/|){MONTH}{YEAR}",
        rf"{MONTH} (?P<day>[0-9]{{1,2}})(?:st|nd|rd|th)?(?![0-9:]){YEAR}",
    )
]
DAY = re.compile(
    r"(?:(?:jour |dia |day )?[jd]|jour|dia|day) ?"
    r"(?:(?P<signed>[+-] ?[0-9]{1,3})|(?P<nth>[0-9]{1,3})(?![:h][0-9]))(?![0-9])"
    r"|(?:jour j|dia d|d[- ]day|[jd])(?![a-z0-9+-])"
)


class DateOrder(TextChoices):
    DAY_FIRST = "day-first", gettext_lazy("Day, then month")
    MONTH_FIRST = "month-first", gettext_lazy("Month, then day")


@dataclass(frozen=True)
class DayNumber:
    """A day of the exercise given by number, as in Day 2 or J+1."""

    number: int
    signed: bool  # J+1 is one day after the start. "Day 1" is just the first that the list names.


@dataclass(frozen=True)
class TypedDate:
    """A typed date, read both day first and month first.

    One of the two readings may be impossible. Often they are the same.
    """

    day_first: date | None
    month_first: date | None
    has_year: bool = True

    @property
    def proves(self) -> DateOrder | None:
        """The order of day and month, if only one gives a real date."""
        if self.day_first and self.month_first:
            return None
        return DateOrder.DAY_FIRST if self.day_first else DateOrder.MONTH_FIRST

    def read(self, order: DateOrder | None) -> date:
        found = self.month_first if order == DateOrder.MONTH_FIRST else self.day_first
        if found and (order or self.day_first == self.month_first):
            return found
        if order:
            raise UserError(_("Its day and month are not in the same order as in the other dates."))
        raise UserError(_("The day could be the month. Choose the order of dates, or write them like 2026-03-19."))


Day = DayNumber | TypedDate


def take_day(text: str) -> tuple[Day | None, str]:
    """Split a plain text into the date or day that it starts with, if any, and the rest."""
    if found := DAY.match(text):
        number = int((found["signed"] or found["nth"] or "0").replace(" ", ""))
        return DayNumber(number, signed=not found["nth"]), text[found.end() :]
    for pattern in DATES:
        if found := pattern.match(text):
            return _date(found.groupdict()), text[found.end() :]
    return None, text


def _date(parts: dict[str, str]) -> TypedDate:
    year = int(parts.get("year") or NO_YEAR)
    year += 2000 if year < 100 else 0
    if "first" in parts:
        first, second = int(parts["first"]), int(parts["second"])
        readings = _real(year, second, first), _real(year, first, second)
    else:
        only = _real(year, MONTHS[parts["name"]] if "name" in parts else int(parts["month"]), int(parts["day"]))
        readings = only, only
    if not any(readings):
        raise UserError(_("There is no such date."))
    return TypedDate(*readings, has_year=bool(parts.get("year")))


def _real(year: int, month: int, day: int) -> date | None:
    with suppress(ValueError):
        return date(year, month, day) if year in YEARS else None
    return None


def serial_date(number: int) -> TypedDate:
    """Return the date for a spreadsheet's serial number, which is a date that has lost its format."""
    day = date(1899, 12, 30) + timedelta(days=number)
    return TypedDate(day, day)
