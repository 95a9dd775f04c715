"""Keep a product's meaning when its group's zones change. `Product.zones` always has keys of the present ones."""

from collections.abc import Callable, Collection
from typing import Any

from django.contrib.auth.models import User
from django.utils.translation import gettext as _

from exercises import signals
from exercises.live.changes import announce
from exercises.models import Group, Product
from injects.alert_zones.coast import built_in_zones, spots_in, stored
from injects.alert_zones.editing import Coast, divided
from injects.common.errors import UserError


def picked_from(group: Group, keys: Collection[str]) -> Coast:
    """Return the group's zones as they last were when they had all these keys. Raises UserError if they never did."""
    if {zone.key for zone in group.coast}.issuperset(keys):
        return group.coast
    for earlier in group.earlier_coasts.all():
        if {zone.key for zone in earlier.coast}.issuperset(keys):
            return earlier.coast
    raise zones_have_changed()


def zones_have_changed() -> UserError:
    return UserError(_("Not issued: your group no longer has these zones. Pick them again."))


def store_coast(
    group: Group, before: Coast, after: Coast, new_keys: Callable[[Product], list[str] | None], by: User | None = None
) -> None:
    """Give a group new zones, and each of its products their `new_keys`. Call it with the exercise locked."""
    products = list(Product.objects.filter(group=group))
    for product in products:
        product.zones = new_keys(product)
    Product.objects.bulk_update(products, ["zones"])
    if {zone.key for zone in before} != {zone.key for zone in after}:
        group.earlier_coasts.create(zones=stored(before))
    group.own_zones = [] if after == built_in_zones(group.territory_key, group.name) else stored(after)
    group.save(update_fields=["own_zones"])
    signals.rezoned.send(Group, group=group, before=before, by=by)
    announce(group.exercise_id)


def follow_zones(product: Product, **signal: Any) -> None:
    """Give a new product the present keys for the zones that were picked, which may have changed on its way here.

    Where it covers only part of a zone that has been made since, that zone is divided again.
    """
    if not (keys := product.zones):
        return
    group = product.group
    group.refresh_from_db(fields=["name", "territory_key", "own_zones"])  # It was read before the lock was taken.
    earlier, present = picked_from(group, keys), group.coast
    if earlier == present:
        return
    if not spots_in(zone for zone in earlier if zone.key in keys) <= spots_in(present):
        raise zones_have_changed()
    pieces = {zone.key: divided(zone, keys, earlier, present) for zone in present}
    taken = {piece: is_taken for its in pieces.values() for piece, is_taken in its.items()}
    product.zones = own_keys = [piece.key for piece in taken if taken[piece]]

    def new_keys(other: Product) -> list[str] | None:
        if other == product:
            return own_keys
        if other.zones is None:
            return None
        return list(dict.fromkeys(piece.key for key in other.zones for piece in pieces[key]))

    if tuple(taken) == present:
        product.save(update_fields=["zones"])
    else:
        store_coast(group, present, tuple(taken), new_keys)
