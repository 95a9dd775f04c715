"""The products of the offices above a group, and the levels that they leave in its zones.

Staff see every product that covers an office's coast. The office's own screens ask for those it has `received`.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import partial
from uuid import UUID

from django.db.models import Q

from exercises.models import Group, Product, ProductHop
from exercises.reach import offices_above
from exercises.record import Record
from exercises.responses.levels import leading
from exercises.responses.products import in_real_order
from injects.alert_zones.coast import CoastZone
from injects.vocabulary import Level, level_rank


def products_of(record: Record, issuer: Group) -> list[Product]:
    """Return all the products of a group that has offices below it, in order, whichever groups the record is of."""

    def read() -> dict[UUID, list[Product]]:
        found = defaultdict(list)
        for product in Product.objects.filter(group__in={group.above_id for group in record.groups.values()}):
            product.group = record.groups[product.group_id]
            found[product.group_id].append(product)
        return defaultdict(list, {key: _in_order(record, own) for key, own in found.items()})

    return record.shared("products of offices above", read)[issuer.pk]


def hop_of(record: Record, product: Product, group: Group) -> ProductHop | None:
    """Return how a product stands at one of the record's groups or at an office directly below, if it has come."""

    def read() -> dict[tuple[int, UUID], ProductHop]:
        holders = record.rows(ProductHop).values("group")
        hops = ProductHop.objects.filter(Q(group__in=holders) | Q(group__above__in=holders))
        return {(hop.product_id, hop.group_id): hop for hop in hops}

    return record.shared("product hops", read).get((product.pk, group.pk))


def zones_over(record: Record, issuer: Group, office: Group) -> dict[CoastZone, list[CoastZone]]:
    """Return, for each of an office's zones, those of a group above that it lies in.

    A zone that lies in none, as in another country, stands for itself: only a product for the whole coast covers it.
    """

    def match() -> dict[CoastZone, list[CoastZone]]:
        coast = issuer.coast
        return {own: [zone for zone in coast if zone.overlaps(own)] or [own] for own in office.coast}

    return record.shared(("zones over", issuer.pk, office.pk), match)


def zones_under(record: Record, product: Product, group: Group) -> list[CoastZone]:
    """Return those of a group's zones that a product covers, whether its own or from above.

    Two offices may divide one coast differently, so `Product.covers` is only for the issuer's own zones.
    """
    if product.group_id == group.pk:
        return [zone for zone in group.coast if product.covers(zone)]
    over = zones_over(record, record.groups[product.group_id], group)
    return [own for own, zones in over.items() if any(map(product.covers, zones))]


def levels_through(record: Record, group: Group, zone: CoastZone, products: Iterable[Product]) -> Iterator[Product]:
    """Yield the product in force in one of a group's zones, after each of these that covers it."""
    by_issuer: dict[UUID, dict[CoastZone, Product]] = {}
    for product in products:
        if zone not in zones_under(record, product, group):
            continue
        issuer = record.groups[product.group_id]
        over = [zone] if issuer == group else zones_over(record, issuer, group)[zone]
        standing = by_issuer.setdefault(issuer.pk, {})
        standing |= {each: product for each in over if product.covers(each)}
        # A zone that spans several of the issuer's is under the highest level among them.
        yield max([product, *standing.values()], key=lambda each: level_rank(each.level))


def issuers_above(record: Record, group: Group) -> list[Group]:
    """Return the offices above a group that play its scenario, nearest first."""
    return [office for office in offices_above(group, record.groups) if office.part == group.part]


def products_from_above(record: Record, group: Group, *, received: bool = False) -> list[Product]:
    """Return the products of the offices above that cover any of a group's coast, in order.

    One that is withdrawn, late or sent to nobody is left out, and with `received` one that has not been passed down.
    """
    found = (
        product
        for issuer in issuers_above(record, group)
        for product in products_of(record, issuer)
        if product.reaches_people and zones_under(record, product, group)
    )
    return _in_order(record, (product for product in found if not received or hop_of(record, product, group)))


def products_in_force(record: Record, group: Group, *, received: bool = False) -> dict[CoastZone, Product | None]:
    """Return the product in force in each of a group's zones: the later of its own and one from above."""
    if not group.above_id:
        return record.zone_products(group)
    key = ("products in force", group.pk, received)
    return record.shared(key, partial(_in_force, record, group, products_from_above(record, group, received=received)))


def _in_force(record: Record, group: Group, from_above: list[Product]) -> dict[CoastZone, Product | None]:
    standing = {zone: [own] if own else [] for zone, own in record.zone_products(group).items()}
    for issuer in issuers_above(record, group):
        issued = [product for product in from_above if product.group_id == issuer.pk]
        for zone, over in zones_over(record, issuer, group).items():
            # A zone that spans several of the issuer's is under the highest level among them.
            standing[zone] += filter(None, [leading(issued, over)])
    return {zone: _in_order(record, found)[-1] if found else None for zone, found in standing.items()}


def leading_product(record: Record, group: Group, *, received: bool = False) -> Product | None:
    """Return the product that sums up a group's coast, as `Record.current_product` does, with those from above."""
    if not group.above_id:
        return record.current_product(group)
    standing = _in_order(record, set(filter(None, products_in_force(record, group, received=received).values())))
    return max(reversed(standing), key=lambda product: level_rank(product.level), default=None)


def unissued_level(record: Record, group: Group) -> Level | None:
    """Return `Record.unissued_level`, unless an office above has issued that level or a higher one for the group."""
    level = record.unissued_level(group)
    if level and any(level_rank(each.level) >= level_rank(level) for each in products_from_above(record, group)):
        return None
    return level


def _in_order(record: Record, products: Iterable[Product]) -> list[Product]:
    return in_real_order(sorted(products, key=lambda product: product.pk), lambda: record.clock_settings)
