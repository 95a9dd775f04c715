"""The level that a group's products leave in each of its zones, and the one that sums up its coast."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from django.utils.translation import gettext as _

from exercises.models import Group, Product
from injects.alert_zones.coast import CoastZone
from injects.vocabulary import Level, level_rank


def in_force(products: Sequence[Product], zones: Sequence[CoastZone]) -> dict[CoastZone, Product | None]:
    """Return the last product that counts in each zone, from products in the order in which they were decided on."""
    latest_first = [product for product in reversed(products) if product.counts]
    return {zone: next((product for product in latest_first if product.covers(zone)), None) for zone in zones}


def leading(products: Sequence[Product], zones: Sequence[CoastZone]) -> Product | None:
    """Return the product that stands for the whole coast: the highest in force in any zone, and of those the last."""
    standing = set(in_force(products, zones).values())
    latest_first = (product for product in reversed(products) if product in standing)
    return max(latest_first, key=lambda product: level_rank(product.level), default=None)


def zones_of(product: Product, zones: Sequence[CoastZone]) -> list[CoastZone]:
    return [zone for zone in zones if product.covers(zone)]


@dataclass(frozen=True)
class CoastLevels:
    """The levels along one group's coast, zone by zone and summed up."""

    product: Product | None  # The leading one.
    in_zones: Mapping[CoastZone, Product | None]
    from_above: Group | None = None  # The office that issued the leading one, if not the group itself.

    @property
    def levels(self) -> dict[CoastZone, Level | None]:
        return {zone: Level(product.level) if product else None for zone, product in self.in_zones.items()}

    @property
    def is_mixed(self) -> bool:
        return len(set(self.levels.values())) > 1

    @property
    def count(self) -> int:
        """The number of zones that are at the leading product's level."""
        return list(self.levels.values()).count(Level(self.product.level)) if self.product else 0

    @property
    def extent(self) -> str:
        """How much of the coast is at that level, unless all of it is."""
        facts = {"number": self.count, "total": len(self.in_zones)}
        return _("%(number)s of %(total)s zones") % facts if self.is_mixed else ""

    @property
    def by_level(self) -> list[tuple[Level | None, list[str]]]:
        """The zones' names by level: the leading one first, and last those with nothing issued."""
        levels = self.levels
        names = {level: [zone.name for zone in levels if levels[zone] == level] for level in (*Level, None)}
        used = [(level, its) for level, its in names.items() if its]
        return sorted(used, key=lambda each: not (self.product and each[0] == self.product.level))
