"""One month of the test calendar, as its page shows it."""

from calendar import Calendar
from dataclasses import dataclass, field
from datetime import date, timedelta
from typing import Any

from django.utils.translation import gettext as _

from evaluations.models.organisations import Organisation
from evaluations.sirens.calendar.compliance import DueTest, Entry, compliance
from evaluations.sirens.calendar.wording import verdict
from evaluations.sirens.recurring import month_end, read_month
from injects.common.errors import UserError
from injects.common.values import YEARS


@dataclass
class DayCell:
    """One day in the month's grid."""

    day: date
    in_month: bool
    tests: list[tuple[DueTest, str]] = field(default_factory=list)
    others: list[Entry] = field(default_factory=list)


def chosen_month(organisation: Organisation, text: str) -> date:
    month = read_month(text) if text else organisation.today.replace(day=1)
    if month.year not in YEARS:
        raise UserError(_("Give a year from %(first)d to %(last)d.") % {"first": YEARS[0], "last": YEARS[-1]})
    return month


def month_page(organisation: Organisation, month: date) -> dict[str, Any]:
    """Return the template context for a month of the calendar."""
    checked = compliance(organisation, month, month_end(month))
    squares = {
        day: DayCell(day, day.month == month.month) for day in Calendar().itermonthdates(month.year, month.month)
    }
    for test in checked.tests:
        squares[test.day].tests.append((test, verdict(test)))
    for entry in checked.others:
        squares[entry.day].others.append(entry)
    return {
        "month": month,
        "earlier": month - timedelta(days=1),
        "later": month_end(month) + timedelta(days=1),
        "today": organisation.today,
        "squares": list(squares.values()),
        "has_sirens": bool(checked.sirens),
    }
