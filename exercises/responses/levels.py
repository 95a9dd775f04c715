"""The level that a group's products leave in each of its zones, and the one that sums up its coast."""

from collections.abc import Sequence

from exercises.models import Product
from injects.alert_zones.coast import CoastZone
from injects.vocabulary import level_rank


def in_force(products: Sequence[Product], zones: Sequence[CoastZone]) -> dict[CoastZone, Product | None]:
    """Return the last product that counts in each zone, from products in the order in which they were decided on."""
    latest_first = [product for product in reversed(products) if product.counts]
    return {zone: next((product for product in latest_first if product.covers(zone)), None) for zone in zones}


def leading(products: Sequence[Product], zones: Sequence[CoastZone]) -> Product | None:
    """Return the product that stands for the whole coast: the highest in force in any zone, and of those the last."""
    standing = set(in_force(products, zones).values())
    latest_first = (product for product in reversed(products) if product in standing)
    return max(latest_first, key=lambda product: level_rank(product.level), default=None)
