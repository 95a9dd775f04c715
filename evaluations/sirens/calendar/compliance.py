"""Which tests were done: the log compared with the calendar, siren by siren. docs/organisations.md gives the rules."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta

from django.db.models import TextChoices
from django.utils.functional import cached_property
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from evaluations.models.organisations import Organisation
from evaluations.models.siren_log import Activation, Outcome
from evaluations.models.sirens import Siren
from evaluations.sirens.recurring import HOURS, Kind, days_from, recurring_tests

GRACE = timedelta(days=2)


class State(TextChoices):
    DUE = "due", _("Due")
    DONE = "done", pgettext_lazy("siren test", "Done")
    PARTLY = "partly", _("Partly done")
    MISSED = "missed", pgettext_lazy("siren test", "Missed")
    NOT_DUE = "not-due", _("No siren in service")


@dataclass(frozen=True)
class Entry:
    """A logged activation, with its local time and each siren's result."""

    activation: Activation
    at: datetime  # In the organisation's zone.
    results: dict[Siren, bool | None]

    @property
    def day(self) -> date:
        return self.at.date()

    @property
    def failed(self) -> list[Siren]:
        return [siren for siren, passed in self.results.items() if passed is False]


@dataclass(frozen=True)
class DueTest:
    """A test that the calendar asks for, with the log entries that count towards it."""

    day: date
    kind: Kind
    today: date
    kept_by: dict[Siren, Entry | None]  # Every siren of which it is due.
    entries: list[Entry]
    is_before_log: bool = False  # Sirens were in service, but none was in the register yet.

    @property
    def hour(self) -> time | None:
        return HOURS.get(self.kind)

    @cached_property
    def untested(self) -> list[Siren]:
        return [siren for siren, entry in self.kept_by.items() if entry is None]

    @cached_property
    def failed(self) -> list[Siren]:
        return list(dict.fromkeys(siren for entry in self.entries for siren in entry.failed))

    @property
    def state(self) -> State:
        if not self.untested:
            return State.DONE if self.entries else State.NOT_DUE
        if self.day >= self.today:
            return State.DUE
        return State.PARTLY if self.entries else State.MISSED

    @property
    def can_be_logged(self) -> bool:
        """Whether a siren is still untested and the day has come. The log refuses a day that is still to come."""
        return (bool(self.untested) or self.is_before_log) and self.day <= self.today

    @property
    def days_late(self) -> int:
        """The days from the due day to its last entry made on another day; negative if that was early."""
        return max(((entry.day - self.day).days for entry in self.entries if entry.day != self.day), default=0)

    @property
    def last_chance(self) -> date | None:
        """The last day for making the test up. None unless its day has passed and it can still be made up."""
        return self.day + GRACE if self.untested and self.day < self.today <= self.day + GRACE else None


@dataclass(frozen=True)
class Compliance:
    """The tests due in a period, and the log entries made in it."""

    sirens: list[Siren]
    tests: list[DueTest]
    entries: list[Entry]  # Those made in the period, struck out or not.
    keeps: dict[int, DueTest]  # By the activation's id. The test may lie just outside the period.

    @property
    def others(self) -> list[Entry]:
        """The entries that count towards no due test: extra tests and real warnings."""
        return [
            each for each in self.entries if not each.activation.struck_out and each.activation.pk not in self.keeps
        ]


def in_service(sirens: Iterable[Siren], day: date) -> list[Siren]:
    return [siren for siren in sirens if siren.in_service_on(day)]


def compliance(organisation: Organisation, first: date, last: date) -> Compliance:
    """Match the organisation's log against the tests due from `first` to `last`, inclusive."""
    # An entry in the period may count for a test just outside it, which may have a nearer entry further out.
    since, until = first - 3 * GRACE, last + 3 * GRACE
    sirens = list(organisation.sirens.all())
    entries = _entries(organisation, sirens, since, until)
    annual = organisation.timelines.filter(tests_sirens=True, day__range=(since, until)).values_list("day", flat=True)
    asked = sorted({*recurring_tests(since, until), *((day, Kind.EXERCISE) for day in annual)})
    near, today = _by_nearest_test(entries, set(asked)), organisation.today
    tests = [_due_test(day, kind, today, sirens, near[day, kind]) for day, kind in asked]
    return Compliance(
        sirens,
        [test for test in tests if first <= test.day <= last],
        [entry for entry in entries if first <= entry.day <= last],
        {entry.activation.pk: test for test in tests for entry in test.entries},
    )


def _entries(organisation: Organisation, sirens: Sequence[Siren], first: date, last: date) -> list[Entry]:
    zone = organisation.zone
    span = datetime.combine(first, time.min, zone), datetime.combine(last, time.max.replace(fold=1), zone)
    activations = list(organisation.activations.filter(at__range=span))
    outcomes = Outcome.objects.filter(activation__organisation=organisation, activation__at__range=span)
    by_id = {siren.pk: siren for siren in sirens}
    results: dict[int, dict[Siren, bool | None]] = defaultdict(dict)
    for activation_id, siren_id, passed in outcomes.values_list("activation_id", "siren_id", "passed"):
        if siren_id in by_id:  # It may have been registered between the two queries.
            results[activation_id][by_id[siren_id]] = passed
    return [Entry(each, each.at.astimezone(zone), results[each.pk]) for each in activations]


def _by_nearest_test(entries: Iterable[Entry], asked: set[tuple[date, Kind]]) -> dict[tuple[date, Kind], list[Entry]]:
    """Group the entries by the nearest due test of their kind. Each entry goes to one test at most."""
    near = defaultdict(list)
    for entry in entries:
        kind = Kind(entry.activation.kind)
        days = [day for day in days_from(entry.day - GRACE, entry.day + GRACE) if (day, kind) in asked]
        if days and not entry.activation.struck_out:
            near[min(days, key=lambda day: abs(day - entry.day)), kind].append(entry)
    return near


def _due_test(day: date, kind: Kind, today: date, sirens: Sequence[Siren], near: Sequence[Entry]) -> DueTest:
    serving = in_service(sirens, day)
    # Whoever types in an earlier test answers for the sirens that the register has by then.
    known_by = max([day, *(entry.activation.logged_at.astimezone(entry.at.tzinfo).date() for entry in near)])
    kept_by: dict[Siren, Entry | None] = dict.fromkeys(siren for siren in serving if siren.due_from <= known_by)
    counted = []
    for entry in sorted(near, key=lambda entry: abs(entry.day - day)):
        # A test logged for the very day counts also for a siren that was put in the register afterwards.
        covered = [
            siren for siren in entry.results if not kept_by.get(siren) and (siren in kept_by or entry.day == day)
        ]
        kept_by |= dict.fromkeys(covered, entry)
        if covered:
            counted.append(entry)
    return DueTest(day, kind, today, kept_by, counted, is_before_log=bool(serving) and not kept_by)
