"""How products reached the offices below and the contacts. docs/figures.md has the rules."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from django.utils import timezone
from django.utils.functional import cached_property

from evaluations.timing.delays import Delays, summarise
from evaluations.timing.figures.receipts import group_by
from exercises.chain.passing import offices
from exercises.chain.product_routes import ProductStop, mails_contacts, product_stops, receivers
from exercises.clock import running_time
from exercises.models import Group, Product
from exercises.models.delivery import Contact, Mail
from exercises.record import Record

# Silence counts against nobody until a product has been with them this long.
TIME_TO_ANSWER = timedelta(minutes=5)


@dataclass(frozen=True)
class Arrival:
    """One product's coming to one office or contact."""

    product: Product
    group: Group  # The office, or the group whose contact it is.
    arrived_at: datetime  # For a contact, when the mail server took it.
    acknowledged_at: datetime | None
    acknowledged_after: timedelta | None
    is_ignored: bool  # Never acknowledged, though there was time to.
    contact: Contact | None = None
    passed_at: datetime | None = None
    held_for: timedelta | None = None
    by_staff: bool = False
    is_kept: bool = False  # Never passed on by the office, though somebody was waiting and there was time to.


@dataclass(frozen=True)
class Arrivals:
    """The figures of some arrivals together."""

    each: Sequence[Arrival]

    @cached_property
    def answers(self) -> Delays:
        """The times to acknowledge. A miss is one that was ignored."""
        judged = (one for one in self.each if one.acknowledged_at or one.is_ignored)
        return summarise(one.acknowledged_after for one in judged)

    @cached_property
    def holds(self) -> Delays:
        """The times to pass on. A miss is one that was kept."""
        return summarise(one.held_for for one in self.each if one.held_for is not None or one.is_kept)

    @cached_property
    def ways(self) -> Delays:
        """The times from issue to arrival, pauses included."""
        return summarise(max(timedelta(), one.arrived_at - one.product.wall_time) for one in self.each)

    @property
    def by_staff(self) -> int:
        return sum(one.by_staff for one in self.each)


@dataclass(frozen=True)
class Receiver(Arrivals):
    """An office, or a group's contacts taken together, with all that came to it."""

    group: Group
    is_contacts: bool


@dataclass(frozen=True)
class Spread:
    """Where products went, in the whole exercise or at one group."""

    receivers: list[Receiver]

    @cached_property
    def offices(self) -> Arrivals:
        return Arrivals([one for row in self.receivers if not row.is_contacts for one in row.each])

    @cached_property
    def contacts(self) -> Arrivals:
        return Arrivals([one for row in self.receivers if row.is_contacts for one in row.each])


def spread_of(record: Record, only: Group | None = None) -> Spread:
    """Return what came to each office and to each group's contacts, or `only` to one group and its own."""
    rows = record.shared("product receivers", lambda: _receivers(record))
    return Spread([row for row in rows if only in (None, row.group)])


def _receivers(record: Record) -> list[Receiver]:
    now = timezone.now()
    mailed = group_by(_at_contacts(record, now), lambda one: one.group)
    in_order = dict.fromkeys([*(group for group, _depth in offices(record)), *record.groups.values()])
    rows = []
    for group in in_order:
        rows.append(Receiver(list(_at_office(record, group, now)), group, is_contacts=False))
        rows.append(Receiver(mailed.get(group, []), group, is_contacts=True))
    return [row for row in rows if row.each]


def _had_time(record: Record, start: datetime, end: datetime) -> bool:
    return running_time(record.clock_settings, start, end) >= TIME_TO_ANSWER


def _at_office(record: Record, office: Group, now: datetime) -> Iterator[Arrival]:
    stops = [stop for stop in product_stops(record, office) if stop.product.counts and not stop.is_own]
    # An office that never opened the app may have had its products by other means.
    was_there = bool(office.joined_at) or any(stop.hop.acknowledged_at for stop in stops)
    for stop in stops:
        hop, product = stop.hop, stop.product
        was_awaited = bool(hop.freed_at or receivers(record, product, office) or mails_contacts(record, office))
        until = _replaced_at(stop, stops) or now
        yield Arrival(
            product,
            office,
            hop.arrived_at,
            hop.acknowledged_at,
            stop.acknowledged_after,
            is_ignored=was_there and not hop.acknowledged_at and _had_time(record, hop.arrived_at, until),
            passed_at=hop.left_at,
            held_for=stop.held_for,
            by_staff=bool(hop.left_at) and hop.left_at != hop.passed_at,
            is_kept=(was_there and was_awaited and not hop.passed_at)
            and _had_time(record, hop.arrived_at, min(until, hop.freed_at or until)),
        )


def _replaced_at(stop: ProductStop, stops: Sequence[ProductStop]) -> datetime | None:
    """Return when the next product of the same issuer came, if this one is no longer in force at the office."""
    later = (each for each in stops if each.product.group_id == stop.product.group_id and each.had_at > stop.had_at)
    return next((each.had_at for each in later), stop.had_at) if stop.newer else None


def _at_contacts(record: Record, now: datetime) -> Iterator[Arrival]:
    sent = Mail.objects.filter(exercise=record.exercise, kind=Mail.Kind.PRODUCT, state=Mail.State.SENT)
    mails = group_by(sent.select_related("contact"), lambda mail: (mail.product_id, mail.contact_id))
    products = Product.objects.in_bulk({product for product, _contact in mails})
    for product in products.values():
        product.group = record.groups[product.group_id]
    # A product that was withdrawn and restored was mailed twice.
    for first, *again in mails.values():
        product, contact, sent_at = products[first.product_id], first.contact, first.sent_at
        if product.counts and sent_at:
            confirmed_at = min(filter(None, (mail.confirmed_at for mail in (first, *again))), default=None)
            # Pauses are not left out: a contact is not in the room, and is told of none.
            after = max(timedelta(), confirmed_at - sent_at) if confirmed_at else None
            is_ignored = not confirmed_at and now - sent_at >= TIME_TO_ANSWER
            yield Arrival(product, record.groups[contact.group_id], sent_at, confirmed_at, after, is_ignored, contact)
