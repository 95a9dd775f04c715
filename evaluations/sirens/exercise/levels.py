"""The alert levels that a group has been under: its own, those from above, and those a domestic bulletin gave it."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from uuid import UUID

from django.utils.translation import gettext as _

from evaluations.decisions.course import FIRST, Course, Moment, ReceivedMessage
from exercises.chain.products import hop_of, products_from_above, zones_over, zones_under
from exercises.clock import clock_at, scenario_time_at
from exercises.models import Group, Product
from exercises.reach import offices_above
from exercises.record import Record
from exercises.responses.levels import leading
from injects.alert_zones.coast import CoastZone
from injects.bulletins.bulletin import Bulletin, MessageKind
from injects.bulletins.outlook import is_for_others, level_given
from injects.geography.territories import Territory
from injects.vocabulary import Level, level_rank


@dataclass(frozen=True)
class LevelInForce:
    """An alert level that a group was under, with when it began and where it came from."""

    level: Level
    since: Moment
    message: ReceivedMessage | None = None  # None: a product.
    is_from_above: bool = False

    @property
    def source(self) -> str:
        if self.is_from_above:
            return _("Product from above")
        return self.message.name if self.message else _("Own product")


# A level, and the zones that it was set for.
Change = tuple[LevelInForce, list[CoastZone]]


def levels_of(record: Record, group: Group, course: Course) -> list[LevelInForce]:
    """Return the levels that a group has been under, in order: at each moment, the highest in any of its zones."""
    changes: list[Change] = [
        (LevelInForce(Level(each.product.level), each.at), zones_under(record, each.product, group))
        for each in course.issued
        if each.product.group_id == group.pk
    ]
    changes += [*_from_above(record, group), *_from_bulletins(record, group, course)]
    levels: list[LevelInForce] = []
    in_zones: dict[CoastZone, LevelInForce] = {}
    highest = None
    for level, zones in sorted(changes, key=lambda change: change[0].since.order):
        in_zones |= dict.fromkeys(zones, level)
        before = highest
        highest = max(in_zones.values(), key=lambda each: (level_rank(each.level), each.since.order), default=None)
        if highest and highest is not before:
            levels.append(replace(highest, since=level.since))
    return levels


def _from_above(record: Record, group: Group) -> Iterator[Change]:
    """Yield what the products from above changed as each reached the group. One that came late may change nothing."""
    products = products_from_above(record, group)
    arrivals = [(at, product) for product in products if (at := _arrival(record, group, product))]
    had: dict[UUID, list[Product]] = defaultdict(list)
    for at, product in sorted(arrivals, key=lambda arrival: arrival[0].order):
        before = had[product.group_id]
        after = had[product.group_id] = sorted([*before, product], key=products.index)
        changed = defaultdict(list)
        for zone, over in zones_over(record, product.group, group).items():
            if (standing := leading(after, over)) and standing != leading(before, over):
                changed[Level(standing.level)].append(zone)
        for level in sorted(changed, key=level_rank, reverse=True):
            yield LevelInForce(level, at, is_from_above=True), changed[level]


def _arrival(record: Record, group: Group, product: Product) -> Moment | None:
    if product.from_paper:  # It was handed down outside the app.
        return Moment(product.scenario_time, (product.scenario_time, product.wall_time))
    if (hop := hop_of(record, product, group)) is None:
        return None
    time = scenario_time_at(record.clock_settings, hop.arrived_at)
    return Moment(time, (time, hop.arrived_at), clock_at(record.clock_settings, hop.arrived_at).elapsed)


def _from_bulletins(record: Record, group: Group, course: Course) -> Iterator[Change]:
    """Yield the levels given ready-made. A municipality that plays no country is in that of the office above it."""
    offices = (group, *offices_above(group, record.groups))
    territory = next(filter(None, (office.territory for office in offices)), None)
    newest = FIRST
    for heard in course.heard:
        # A held bulletin that comes after a later one changes nothing.
        bulletin = heard.bulletin
        if bulletin and (level := _domestic_level(bulletin, territory)) and bulletin.issued_at >= newest:
            yield LevelInForce(level, heard.at, heard), list(group.coast)
            newest = bulletin.issued_at


def _domestic_level(bulletin: Bulletin, territory: Territory | None) -> Level | None:
    if bulletin.kind != MessageKind.DOMESTIC or (territory and is_for_others(bulletin, territory)):
        return None
    if territory and (level := level_given(territory, bulletin)):
        return level
    # With no country to go by, only a bulletin that has one level for everybody gives it any.
    levels = {alert.level for alert in bulletin.alerts if not (territory and alert.regions)}
    if len(levels) == 1:
        return levels.pop()
    return Level.CANCELLATION if bulletin.final else None
