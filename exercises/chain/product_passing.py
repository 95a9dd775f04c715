"""Sending a product down the chain: as it is issued, and as each office acknowledges it and passes it on."""

from collections.abc import Sequence
from datetime import datetime

from django.db import transaction
from django.db.models import Q
from django.utils.translation import gettext as _

from exercises import signals
from exercises.chain.passing import branch
from exercises.chain.product_routes import product_stop, receivers
from exercises.live.changes import announce
from exercises.locks import CONTROLLED, lock_exercise
from exercises.models import Group, Product, ProductHop, Status
from exercises.record import Record
from exercises.responses.entries import Envelope, when_made
from exercises.topics import Topic
from injects.common.errors import UserError


def send_down(product: Product) -> None:
    """Send a new product to the offices directly below its group, and to the group's contacts.

    One from paper went by hand, long before. One that gets through only after the end would find nobody playing.
    """
    record = _locked_record(product.group)
    if product.reaches_people and not product.from_paper and record.exercise.status != Status.ENDED:
        group, issued_at = product.group, product.wall_time
        ProductHop.objects.create(product=product, group=group, arrived_at=issued_at, passed_at=issued_at)
        _deliver(product, receivers(record, product, group), product.stored_at)
        signals.passed_on.send(Product, product=product, group=group)
    _announce_below(record, product.group)


def tell_offices(product: Product) -> None:
    """Redraw the screens of the offices under a product's issuer, once it is withdrawn or corrected."""
    _announce_below(Record(product.group.exercise), product.group)


@transaction.atomic
def acknowledge(group: Group, envelope: Envelope, product: Product) -> None:
    """Record that an office has read a product from above. Of two devices the earlier counts, whichever comes first."""
    lock_exercise(group.exercise_id)
    hop = _hop(group, product)
    if product.group_id != group.pk:
        _keep_earliest(hop, "acknowledged_at", _made_at(hop, group, envelope))
        _announce_hop(group)


@transaction.atomic
def pass_product(group: Group, envelope: Envelope, product: Product, *, by_staff: bool = False) -> None:
    """Pass a product on to the offices that are waiting for it and to the group's contacts. That acknowledges it too.

    What was done offline is recorded even if it is too late to send: the product may be withdrawn or replaced by now.
    """
    record = _locked_record(group)
    hop = _hop(group, product)
    product.refresh_from_db()
    stop = product_stop(record, group, product)
    assert stop
    made_at = _made_at(hop, group, envelope)
    if by_staff and not stop.is_holding:
        return
    if not stop.is_own:
        for field in ["freed_at"] if by_staff else ["acknowledged_at", "passed_at"]:
            _keep_earliest(hop, field, made_at)
    if record.exercise.status != Status.ENDED:
        _deliver(product, stop.owed, envelope.arrived_at)
        if product.counts and not (hop.left_at or stop.newer):
            signals.passed_on.send(Product, product=product, group=group)
        if stop.owed:
            announce(group.exercise_id, groups=[office.pk for office in stop.owed], about=[Topic.PRODUCTS])
    _announce_hop(group)


def _locked_record(group: Group) -> Record:
    # Under the lock, so that neither a withdrawal nor the end can slip between the check and the mail.
    lock_exercise(group.exercise_id)
    group.exercise.refresh_from_db(fields=CONTROLLED)
    return Record(group.exercise, only=[group.pk])


def _hop(group: Group, product: Product) -> ProductHop:
    if hop := ProductHop.objects.filter(product=product, group=group).first():
        return hop
    raise UserError(_("This product has not been sent to your group."))


def _made_at(hop: ProductHop, group: Group, envelope: Envelope) -> datetime:
    return max(when_made(group, envelope).wall_time, hop.arrived_at)


def _keep_earliest(hop: ProductHop, field: str, time: datetime) -> None:
    ProductHop.objects.filter(Q(**{field: None}) | Q(**{f"{field}__gt": time}), pk=hop.pk).update(**{field: time})


def _deliver(product: Product, to: Sequence[Group], now: datetime) -> None:
    ProductHop.objects.bulk_create(ProductHop(product=product, group=office, arrived_at=now) for office in to)


def _announce_hop(group: Group) -> None:
    announce(group.exercise_id, groups=filter(None, [group.pk, group.above_id]), about=[Topic.PRODUCT_HOPS])


def _announce_below(record: Record, group: Group) -> None:
    # All of them: staff see an office as under a product before it has been passed down that far.
    if under := [office.pk for office, depth in branch(record, group) if depth]:
        announce(group.exercise_id, groups=under, about=[Topic.PRODUCTS])
