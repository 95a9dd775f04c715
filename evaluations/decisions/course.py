"""A group's timeline: the messages that reached it and the products that it issued, in order."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime, timedelta
from itertools import accumulate, groupby
from typing import TypeVar

from django.utils import timezone
from django.utils.translation import gettext as _

from evaluations.decisions.reference import RANGES, Expected, Standing, reference_of, standing_after, standings
from evaluations.timing.sheet import first_outside, sheet
from exercises.chain.lateness import was_misled
from exercises.chain.products import products_from_above
from exercises.clock import clock_at, scenario_time_at
from exercises.models import Group, Product, Release, Status
from exercises.reach import comes_direct
from exercises.record import Record
from exercises.responses.levels import leading
from injects.alert_zones.coast import WHOLE_COAST, CoastZone
from injects.bulletins.bulletin import Bulletin, MessageKind
from injects.bulletins.outlook import is_for_others
from injects.vocabulary import Band, Level

MINUTE = timedelta(minutes=1)
FIRST, LAST = datetime.min.replace(tzinfo=UTC), datetime.max.replace(tzinfo=UTC)

Value = TypeVar("Value")


def to_the_minute(time: datetime) -> datetime:
    return time.replace(second=0, microsecond=0)


def level_changes(given: Sequence[tuple[datetime, Value]]) -> list[tuple[datetime, Value]]:
    """Return when each level began, from levels in their real order. One that repeats the last is no change."""
    firsts = [next(same) for _level, same in groupby(given, key=lambda each: each[1])]
    # A later product from a screen that was cut off can bear the earlier time.
    times = list(accumulate((time for time, _level in reversed(firsts)), min))[::-1]
    return [(time, level) for time, (_time, level) in zip(times, firsts, strict=True)]


@dataclass(frozen=True)
class Moment:
    """A point in the exercise, with a key to sort it by."""

    time: datetime  # Scenario time.
    # Wall time breaks ties: run by hand, the clock waits at the time of the next inject.
    order: tuple[datetime, datetime]
    elapsed: timedelta | None = None  # Real time, pauses left out. Unknown for a time that somebody wrote down.


@dataclass(frozen=True)
class Gap:
    """The time from one moment to a later one, in scenario time and in real time."""

    minutes: int  # Of scenario time, between the times as printed.
    real: timedelta | None

    @classmethod
    def between(cls, start: Moment, end: Moment) -> "Gap":
        real = None if start.elapsed is None or end.elapsed is None else max(timedelta(), end.elapsed - start.elapsed)
        return cls((to_the_minute(end.time) - to_the_minute(start.time)) // MINUTE, real)

    @property
    def lived(self) -> timedelta:
        """The time that people had, as far as it is known."""
        return self.minutes * MINUTE if self.real is None else self.real


@dataclass(frozen=True)
class ReceivedMessage:
    """A message that reached the group, dated when it was sent or passed down to it."""

    at: Moment
    release: Release
    bulletin: Bulletin | None  # None: the shaking, where the group's procedure acts on that.
    standing: Standing  # What the procedure asked once it had come: the most that it asked for any zone.
    # Where it did not have the whole round: passed down a chain, or to a screen that was cut off.
    belated: Moment | None
    zones: Mapping[CoastZone, Standing] = field(default_factory=dict)  # Empty: every zone has `standing`.

    @property
    def name(self) -> str:
        if self.bulletin is None or self.bulletin.number is None:
            return self.release.inject.content.title
        return _("Message %(number)d") % {"number": self.bulletin.number}


@dataclass(frozen=True)
class IssuedProduct:
    """A product that the group issued, with the last message that it had by then."""

    at: Moment
    product: Product
    after: ReceivedMessage | None  # The last message that it had.
    misled: bool  # Issued while a message that was later recalled was on its screen.

    @property
    def standing(self) -> Standing:
        return self.after.standing if self.after else Standing()

    @property
    def gap(self) -> Gap | None:
        return Gap.between(self.after.at, self.at) if self.after and not self.misled else None


@dataclass(frozen=True)
class Course:
    """One group's timeline of messages and products."""

    heard: list[ReceivedMessage]
    issued: list[IssuedProduct]  # Those that count, in real order.
    rounds: list[Moment]  # When each of its scripted injects was released.
    end: Moment  # Now, until the exercise is over.
    coast: tuple[CoastZone, ...] = (WHOLE_COAST,)
    from_above: list[IssuedProduct] = field(default_factory=list)  # Those of the offices above, for its coast.

    @property
    def events(self) -> list[ReceivedMessage | IssuedProduct]:
        events: list[ReceivedMessage | IssuedProduct] = [*self.heard, *self.issued]
        return sorted(events, key=lambda event: event.at.order)

    @property
    def levels(self) -> list[tuple[datetime, Level]]:
        return [(each.at.time, level) for each, level in zip(self.issued, self.highest_levels, strict=True)]

    @property
    def highest_levels(self) -> list[Level]:
        """The highest level in force in any zone, after each product."""
        products = [each.product for each in self.issued]
        standing = (leading(products[:count], self.coast) for count in range(1, len(products) + 1))
        return [Level(product.level) if product else Level.NONE for product in standing]

    @property
    def told(self) -> ReceivedMessage | None:
        """The first message on which the procedure asks for a warning or advisory."""
        return next((each for each in self.heard if each.standing.calls_for_alert), None)

    def having_heard(self, heard: list[ReceivedMessage]) -> "Course":
        """Return the course with these messages, and each product after the last of them that came before it."""
        issued = [replace(each, after=_last_before(heard, each.at)) for each in self.issued]
        return replace(self, heard=heard, issued=issued)


def _last_before(heard: Sequence[ReceivedMessage], at: Moment) -> ReceivedMessage | None:
    return next((each for each in reversed(heard) if each.at.order <= at.order), None)


def course_of(record: Record, group: Group) -> Course:
    """Build the group's timeline from the record, with the exercise's default levels for its whole country.

    It loads no waves. `by_procedure` sets it against the group's own procedure, zone by zone.
    """
    end = record.shared("end of the course", lambda: _end(record))
    heard = _heard(record, group)
    issued: list[IssuedProduct] = []
    for product in record.products(group):
        if product.counts and product.level:
            at = _issued_at(record, product)
            misled = was_misled(record, group, product)
            issued.append(IssuedProduct(at, product, _last_before(heard, at), misled))
    rounds = [_sent_at(record, each) for each in record.releases if each.inject.has_round and each.inject.is_for(group)]
    above = [IssuedProduct(_issued_at(record, each), each, None, False) for each in products_from_above(record, group)]
    return Course(heard, _kept_in_order(issued), rounds, end, group.coast, above)


def by_procedure(record: Record, group: Group, course: Course) -> Course:
    """Return the course with what the group's procedure asked for each zone, on the shaking and on each message."""
    plain = [(_sent_at(record, each), each) for each in record.releases_for(group) if not _bulletin_of(each)]
    before_any = [
        ReceivedMessage(at, release, None, Standing(), _seen_late(record, group, release, at))
        for at, release in plain
        if release.inject.has_round and (not course.heard or at.order < course.heard[0].at.order)
    ]
    heard: list[ReceivedMessage] = []
    had: list[Release] = []
    for message in [*before_any, *course.heard]:
        had += [release for at, release in plain if at.order <= message.at.order and release not in had]
        had += [message.release] if message.bulletin else []
        zones = standings(record, group, list(had))
        is_news = zones != heard[-1].zones if heard else any(each.expected != Expected.OPEN for each in zones.values())
        if message.bulletin or is_news:
            heard.append(replace(message, standing=max(zones.values(), key=_gravity), zones=zones))
    return course.having_heard(heard)


def _gravity(standing: Standing) -> tuple[tuple[int, int], bool, int]:
    height = -list(Band).index(standing.band) if standing.band else -len(Band)
    return RANGES[standing.expected], standing.threat_stands, height


def _kept_in_order(issued: list[IssuedProduct]) -> list[IssuedProduct]:
    """Make no product sort after a later one, which a screen that was cut off may have stamped with an earlier time."""
    orders = list(accumulate((each.at.order for each in reversed(issued)), min))[::-1]
    return [replace(each, at=replace(each.at, order=order)) for each, order in zip(issued, orders, strict=True)]


def _bulletin_of(release: Release) -> Bulletin | None:
    """Return the release's bulletin, or None if it has none or is the dummy message."""
    bulletin = release.inject.content.bulletin
    return bulletin if bulletin and bulletin.kind != MessageKind.DUMMY else None


def _heard(record: Record, group: Group) -> list[ReceivedMessage]:
    territory, arrivals = group.territory, []
    for release, lines in sheet(record, group):
        bulletin = _bulletin_of(release)
        if not bulletin or (territory and is_for_others(bulletin, territory)):
            continue
        if comes_direct(release, group, record.groups):
            at = _sent_at(record, release)
            arrivals.append((at, release, bulletin, _seen_late(record, group, release, at)))
            continue
        # Down a chain: in the app, or sooner by a channel on its timing form.
        hop = record.hops.get((release.pk, group.pk))
        if had := min(filter(None, [hop.stored_at if hop else None, first_outside(lines)]), default=None):
            at, in_app = _moment_at(record, had), hop and hop.stored_at == had
            arrivals.append((at, release, bulletin, (_seen_late(record, group, release, at) if in_app else None) or at))
    arrivals.sort(key=lambda row: row[0].order)
    heard: list[ReceivedMessage] = []
    so_far: list[Bulletin] = []
    for at, release, bulletin, belated in arrivals:
        so_far.append(bulletin)
        standing = standing_after(territory, so_far, reference_of(record)) if territory else Standing()
        heard.append(ReceivedMessage(at, release, bulletin, standing, belated))
    return heard


def _seen_late(record: Record, group: Group, release: Release, sent: Moment) -> Moment | None:
    """Return when the group's screen received the release, if that was a minute or more after it was sent."""
    receipt = record.receipts.get((release.pk, group.pk))
    if not receipt or release.on_paper or receipt - sent.order[1] < MINUTE:
        return None
    # A screen opened after the end, or beside paper, was not how the group got its messages.
    seen = _moment_at(record, receipt)
    is_after_end = record.exercise.status == Status.ENDED and seen.elapsed == record.anchor.elapsed
    return None if is_after_end or any(each.from_paper for each in record.products(group)) else seen


def _moment_at(record: Record, wall_time: datetime, stamped: datetime = LAST) -> Moment:
    time = min(stamped, scenario_time_at(record.clock_settings, wall_time))
    return Moment(time, (time, wall_time), clock_at(record.clock_settings, wall_time).elapsed)


def _sent_at(record: Record, release: Release) -> Moment:
    if release.on_paper:
        return Moment(release.scenario_time, (release.scenario_time, FIRST))
    return record.shared(("sent at", release.pk), lambda: _moment_at(record, release.wall_time, release.scenario_time))


def _issued_at(record: Record, product: Product) -> Moment:
    time = product.scenario_time
    if product.has_written_time:
        # Written to the minute, so it follows a message of the same minute.
        return Moment(time, (time.replace(second=59, microsecond=999_999), product.wall_time))
    return Moment(time, (time, product.wall_time), clock_at(record.clock_settings, product.wall_time).elapsed)


def _end(record: Record) -> Moment:
    clock = record.anchor.clock.at(timezone.now())
    on_paper = any(release.on_paper for release in record.releases)
    return Moment(clock.scenario_time, (LAST, LAST), None if on_paper else clock.elapsed)
