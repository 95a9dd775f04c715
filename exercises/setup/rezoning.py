"""Changing a group's zones, so that every product keeps its meaning."""

from functools import partial

from django.contrib.auth.models import User
from django.db import transaction
from django.utils.translation import gettext as _

from exercises.live.presence import connected_since
from exercises.locks import lock_exercise
from exercises.models import Group, Product, Status
from exercises.responses.levels import zones_of
from exercises.responses.zones import store_coast
from injects.alert_zones.coast import built_in_zones, spots_in, stored
from injects.alert_zones.editing import Coast, carried, check_names, version
from injects.common.errors import EditConflict, UserError
from injects.common.formatting import utc


@transaction.atomic
def change_coast(group: Group, zones: Coast, *, seen: str | None = None, by: User | None = None) -> None:
    """Give a group these zones. `seen` is the version of those that they were made from.

    Raises UserError if a product covers only part of one of them.
    """
    lock_exercise(group.exercise_id)
    group.refresh_from_db(fields=["name", "territory_key", "own_zones"])
    if zones == (before := group.coast):
        return
    if seen is not None:
        check_unchanged(group, seen)
    check_names(zones)
    store_coast(group, before, zones, partial(_new_keys, group, before, zones), by)


def check_unchanged(group: Group, seen: str) -> None:
    if seen != version(group.coast):
        raise EditConflict(_("The zones have changed since that page was loaded. Here they are now."))


def check_products(group: Group, zones: Coast) -> None:
    """Raise UserError if `change_coast` would refuse these zones for a product's sake."""
    for product in Product.objects.filter(group=group):
        _new_keys(group, group.coast, zones, product)


def _new_keys(group: Group, before: Coast, after: Coast, product: Product) -> list[str] | None:
    if product.zones is None and not frozenset() < spots_in(before) < spots_in(after):
        return None
    keys = carried([zone.key for zone in zones_of(product, before)], before, after)
    if keys is None:
        text = _(
            "These zones would change what %(group)s has issued: its product at %(time)s (%(level)s) is for "
            "%(zones)s only. Keep that coast apart from the rest."
        )
        raise UserError(text % _facts(group, before, product))
    return keys


def _facts(group: Group, coast: Coast, product: Product) -> dict[str, str]:
    return {
        "group": str(group),
        "time": utc(product.scenario_time),
        "level": product.get_level_display(),
        "zones": ", ".join(zone.name for zone in zones_of(product, coast)),
    }


def follow_regrouping(before: Group, after: Group) -> list[str]:
    """See to the zones of a group that has a new name or country, and return sentences on what followed.

    Call it with the exercise locked. Raises UserError if a product would lose its meaning.
    """
    built_in = built_in_zones(after.territory_key, after.name)
    if built_in == built_in_zones(before.territory_key, before.name):
        return []
    products = list(Product.objects.filter(group=before))
    if before.territory_key == after.territory_key:
        if not (before.own_zones or products or _may_be_issuing(before)):
            after.earlier_coasts.create(zones=stored(before.coast))
            return []
        # A town's name would narrow its coast, and any other widen it.
        after.own_zones = [] if before.coast == built_in else stored(before.coast)
        after.save(update_fields=["own_zones"])
        return [_("It keeps the zones that it had.")]

    if some := next((product for product in products if product.zones), None):
        text = _("%(group)s cannot change country: its product at %(time)s (%(level)s) is for %(zones)s only.")
        raise UserError(text % _facts(before, before.coast, some))
    is_offline = not before.screens.filter(seen_at__gt=connected_since()).exists()
    if len(before.coast) > 1 and is_offline and _may_be_issuing(before):
        text = _(
            "%(group)s is not connected, and may have a product waiting for some of its zones. Change its country "
            "once it is connected, or revoke its link first."
        )
        raise UserError(text % {"group": before})
    after.earlier_coasts.create(zones=stored(before.coast))
    after.own_zones = []
    after.save(update_fields=["own_zones"])
    return [_("Its own zones were for another country, so it has the built-in ones.")] if before.own_zones else []


def _may_be_issuing(group: Group) -> bool:
    is_under_way = group.exercise.status in (Status.RUNNING, Status.PAUSED)
    return is_under_way and group.joined_at is not None and not group.revoked
