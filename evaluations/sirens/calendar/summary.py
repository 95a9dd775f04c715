"""A short summary of an organisation's siren tests: the next one, and those recently missed."""

from collections import Counter
from dataclasses import dataclass
from datetime import date, timedelta

from django.utils.translation import gettext as _

from evaluations.models.organisations import Organisation
from evaluations.sirens.calendar.compliance import DueTest, State, compliance
from evaluations.sirens.calendar.wording import long_day

BACK = timedelta(days=90)
AHEAD = timedelta(days=366)


@dataclass(frozen=True)
class CalendarSummary:
    """A sentence about the next test, and how many were missed in each recent month."""

    next: str  # Empty when no siren will be in service.
    missed_by_month: list[tuple[date, int]]  # Over the last 90 days.

    @property
    def missed(self) -> int:
        return sum(count for _month, count in self.missed_by_month)


def calendar_summary(organisation: Organisation) -> CalendarSummary:
    """Summarise the organisation's next test and those recently missed."""
    today = organisation.today
    tests = compliance(organisation, today - BACK, today + AHEAD).tests
    missed = Counter(test.day.replace(day=1) for test in tests if test.state == State.MISSED)
    return CalendarSummary(
        next((_next_test_text(test) for test in tests if test.state == State.DUE), ""), list(missed.items())
    )


def _next_test_text(test: DueTest) -> str:
    if test.day == test.today:
        sentence = _("Due today: %(test)s, at %(hour)s.") if test.hour else _("Due today: %(test)s.")
    else:
        sentence = _("Next: %(test)s, %(day)s at %(hour)s.") if test.hour else _("Next: %(test)s, %(day)s.")
    return sentence % {"test": test.kind.label, "day": long_day(test.day), "hour": test.hour and f"{test.hour:%H:%M}"}
