"""The chain on a group's page and on the console."""

from dataclasses import dataclass
from datetime import datetime

from exercises.chain.passing import Stop, may_be_passed, relayed, route, stop_at, stuck
from exercises.chain.product_routes import ProductStop, held_products, latest_sent, product_route
from exercises.models import Group
from exercises.record import Record
from exercises.screens.console import shared_by_consoles
from exercises.screens.fragments import Fragments, region, shows
from exercises.screens.viewers import Kind, Viewer, group_of
from exercises.topics import Topic


@shows(Topic.RELEASES)
def passing_fragments(record: Record, viewer: Viewer) -> Fragments:
    """Render the forms with which a group passes messages to the offices below it."""
    group = group_of(record, viewer)
    if not (below := record.below(group)):
        return {}
    stops = [stop_at(record, group, release) for release in record.releases_for(group)]
    fragments = region(
        "unpassed", "chain/unpassed.html", {"earlier": [stop.release for stop in stops[:-1] if stop.owed]}
    )
    for stop in stops:
        without = [office for office in below if may_be_passed(record, stop.release, office)]
        if without or stop.passed:
            passed = [(record.groups[hop.to_id], hop) for hop in stop.passed]
            context = {"stop": stop, "without": without, "passed": passed, "preview": viewer.kind == Kind.PREVIEW}
            fragments |= region(f"pass-{stop.release.pk}", "chain/pass_on.html", context)
    return fragments


@dataclass(frozen=True)
class Holder:
    """An office that has not passed on some bulletins or products."""

    group: Group
    count: int
    since: datetime
    owed: list[Group]
    owes_contacts: bool


def _holders(record: Record) -> list[Holder]:
    """Return the offices that are holding anything. The longest wait is first."""
    held: dict[Group, list[Stop | ProductStop]] = {stops[0].group: [*stops] for stops in stuck(record)}
    for stop in held_products(record):
        held.setdefault(stop.group, []).append(stop)
    holders = (
        Holder(
            group,
            len(stops),
            since=min(stop.had_at for stop in stops if stop.had_at),
            owed=list(dict.fromkeys(office for stop in stops for office in stop.owed)),
            owes_contacts=any(isinstance(stop, ProductStop) and stop.owes_contacts for stop in stops),
        )
        for group, stops in held.items()
    )
    return sorted(holders, key=lambda holder: holder.since)


@shows(
    Topic.STATUS,
    Topic.CLOCK,
    Topic.RELEASES,
    Topic.RECEIPTS,
    Topic.TIMING,
    Topic.PRESENCE,
    Topic.PRODUCTS,
    Topic.PRODUCT_HOPS,
)
@shared_by_consoles
def chain_fragments(record: Record, viewer: Viewer) -> Fragments:
    """Render the console's view of where messages and products have got to."""
    assert viewer.user_id
    if not record.has_chain:
        return {}
    facilitates, inject_id = record.members[viewer.user_id].facilitates, viewer.inject_id
    releases = relayed(record)
    shown = next((each for each in releases if each.inject_id == inject_id), releases[-1] if releases else None)
    stops = route(record, shown) if shown else []
    context = {
        "exercise": record.exercise,
        "record": record,
        "facilitates": facilitates,
        "stuck": _holders(record),
        "products": [(product, product_route(record, product)) for product in latest_sent(record)],
        "shown": shown,
        "stops": [(stop, stop.group.pk in record.connected) for stop in stops],
    }
    return region("chain", "chain/console.html", context) | region("chain-count", "chain/count.html", context)
