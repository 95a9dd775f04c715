"""A group's products. Their times decide its lead time, so each change to one is kept in view."""

from collections.abc import Callable, Sequence
from datetime import datetime
from typing import Any

from django.db import transaction
from django.db.models import F, QuerySet
from django.db.models.functions import Coalesce
from django.utils.translation import gettext as _

from exercises import signals
from exercises.clock import Clock, scenario_time_at
from exercises.live.changes import announce
from exercises.locks import lock_exercise
from exercises.models import Event, Group, Product, Release
from exercises.models.entries import SET_BACK
from exercises.responses.entries import Envelope, stamp, store, when_made
from exercises.topics import Topic
from injects.common.errors import UserError


@transaction.atomic
def issue_product(group: Group, envelope: Envelope, *, level: str, **details: Any) -> Product:
    if not Release.objects.filter(inject__exercise_id=group.exercise_id).exists():
        raise UserError(_("Nothing has happened yet. You can issue an alert once the first inject arrives."))
    lock_exercise(group.exercise_id)
    made = when_made(group, envelope)
    if made.scenario_time < made.shown:
        # As it would be had it got through before the clock was set back.
        details |= {"stamped_at": made.shown, "correction": SET_BACK}
    earlier = group.exercise.events.filter(wall_time__lte=made.wall_time)
    last = earlier.filter(kind__in=[Event.Kind.END, Event.Kind.PAPER, Event.Kind.RESUME]).last()
    # Saved all the same: a group that was offline cannot have known.
    after_end = last is not None and last.kind != Event.Kind.RESUME
    product, is_new = store(Product, group, envelope, level=level, after_end=after_end, **details)
    if is_new:
        signals.issued.send(Product, product=product)
    return product


def in_real_order(products: Sequence[Product], settings: Callable[[], Sequence[Clock]]) -> list[Product]:
    """Return a group's products in the order in which it decided on them.

    That is by wall time: a screen that was cut off stamps an earlier scenario time than the room's. A time from paper,
    or a corrected one, is placed by the room's clock, whose `settings` are read only then.
    """
    if not any(product.has_written_time for product in products):
        return sorted(products, key=lambda product: product.wall_time)

    def place(product: Product) -> tuple[datetime, datetime]:
        time = product.scenario_time if product.has_written_time else scenario_time_at(settings(), product.wall_time)
        return time.replace(second=0, microsecond=0), product.wall_time

    return sorted(products, key=place)


@transaction.atomic
def withdraw_product(product: Product, envelope: Envelope) -> None:
    """Withdraw a product issued by a slip of the finger. It stays in the record, but counts for nothing."""
    lock_exercise(product.group.exercise_id)
    wall_time = stamp(product.group, envelope)["wall_time"]
    if Product.objects.filter(pk=product.pk, withdrawn_at=None).update(withdrawn_at=wall_time):
        signals.revised.send(Product, product=Product.objects.get(pk=product.pk))
    announce(product.group.exercise_id, groups=[product.group_id], about=[Topic.PRODUCTS])


def mark_unsafe(product: Product, unsafe: bool) -> None:
    """Record an evaluator's judgement that a product's text would put people in danger, or take it back."""
    Product.objects.filter(pk=product.pk).update(unsafe=unsafe)
    # It names no group, since the outcomes of the offices below change too.
    announce(product.group.exercise_id, about=[Topic.PRODUCTS])


def restamp(products: QuerySet[Product], to: datetime, reason: str, **also: Any) -> None:
    """Set products' scenario time. The time first stamped survives any number of corrections."""
    products.update(stamped_at=Coalesce("stamped_at", F("scenario_time")), scenario_time=to, correction=reason, **also)


@transaction.atomic
def correct_product(product: Product, to: datetime, reason: str) -> None:
    """Set when a product was issued, on a facilitator's word. This also makes a withdrawn or late one count."""
    lock_exercise(product.group.exercise_id)
    if to == product.scenario_time.replace(second=0, microsecond=0):
        to = product.scenario_time  # It is only being restored, and keeps its place among the others.
    restamp(Product.objects.filter(pk=product.pk), to, reason, withdrawn_at=None, after_end=False)
    signals.revised.send(Product, product=Product.objects.get(pk=product.pk))
    announce(product.group.exercise_id, groups=[product.group_id], about=[Topic.PRODUCTS])
