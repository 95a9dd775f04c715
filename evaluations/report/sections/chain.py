"""How messages went down the chain. Its times are those of the timing figures."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import timedelta

from django.utils.translation import gettext as _
from django.utils.translation import ngettext, ngettext_lazy

from evaluations.common.sentences import about
from evaluations.common.wording import spelled
from evaluations.timing.delays import Delays, summarise
from evaluations.timing.figures.stops import timed
from exercises.chain.passing import Stop, offices, relayed, route
from exercises.models import Group, Release
from exercises.record import Record


@dataclass(frozen=True)
class Journey:
    """One message's way down the chain, with a stop for each office."""

    release: Release
    stops: list[Stop]

    @property
    def reached(self) -> list[Stop]:
        return [stop for stop in self.stops if stop.had_at]

    @property
    def last(self) -> Stop:
        return max(self.reached, key=lambda stop: stop.delay or timedelta())

    @property
    def slowest(self) -> Stop | None:
        return max(
            (stop for stop in self.stops if stop.held_for is not None),
            key=lambda stop: stop.held_for or timedelta(),
            default=None,
        )

    @property
    def stuck_at(self) -> list[Group]:
        return [stop.group for stop in self.stops if stop.owed]


@dataclass(frozen=True)
class OfficeRecord:
    group: Group
    depth: int
    meant: int
    arrivals: Delays
    holds: Delays
    by_staff: int
    kept: int  # Messages that it never passed to everyone below.


def journeys(record: Record) -> list[Journey]:
    def journey(release: Release) -> Journey:
        return Journey(release, [timed(record, stop) for stop in route(record, release)])

    return record.shared("journeys", lambda: [journey(each) for each in relayed(record)])


def office_records(record: Record, made: list[Journey]) -> list[OfficeRecord]:
    records = []
    for group, depth in offices(record):
        stops = [stop for journey in made for stop in journey.stops if stop.group == group]
        holds = summarise([stop.held_for for stop in stops if stop.held_for is not None])
        by_staff = sum(any(hop.by_staff for hop in stop.passed) for stop in stops)
        arrivals = summarise([stop.delay for stop in stops])
        records.append(
            OfficeRecord(group, depth, len(stops), arrivals, holds, by_staff, sum(bool(stop.owed) for stop in stops))
        )
    return records


def on_chain(made: list[Journey]) -> Iterator[str]:
    """Yield the headlines about the chain."""
    whole = sum(len(each.reached) == len(each.stops) for each in made)
    if 0 < whole < len(made):
        yield ngettext(
            "In the app, one of the %(sent)s messages reached every office in the chain.",
            "In the app, %(whole)s of the %(sent)s messages reached every office in the chain.",
            whole,
        ) % {"whole": spelled(whole), "sent": spelled(len(made))}
    elif whole:
        yield _("In the app, every message reached every office in the chain.")
    elif made:
        yield _("In the app, no message reached every office in the chain.")
    if stuck := list(dict.fromkeys(group for each in made for group in each.stuck_at)):
        yield about(
            stuck,
            ngettext_lazy("%(who)s did not pass every message on.", "%(who)s did not pass every message on.", "number"),
            None,
        )
