"""The chain on a group's page and on the console."""

from dataclasses import dataclass
from datetime import datetime

from exercises.chain.passing import Stop, may_be_passed, relayed, route, stop_at, stuck
from exercises.chain.product_routes import (
    ProductStop,
    held_products,
    latest_sent,
    mail_counts,
    product_route,
    product_stops,
)
from exercises.chain.products import hop_of, zones_under
from exercises.chain.wording import withdrawal_notice
from exercises.models import Group, Status
from exercises.record import Record
from exercises.screens.console import shared_by_consoles
from exercises.screens.fragments import Fragments, region, render_element, shows
from exercises.screens.viewers import Kind, Viewer, group_of
from exercises.topics import Topic
from injects.vocabulary import level_rank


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


@shows(Topic.STATUS, Topic.PRODUCTS, Topic.PRODUCT_HOPS)
def from_above_fragments(record: Record, viewer: Viewer) -> Fragments:
    """Render the products that an office has had from above, and what it is asked to do about them."""
    group = group_of(record, viewer)
    stops, fragments = product_stops(record, group), {}
    if received := [stop for stop in stops if not stop.is_own]:
        fragments = region("from-above", "chain/from_above.html", {"stops": received[::-1], "group": group})
    if record.exercise.status == Status.ENDED:
        return fragments
    for order, stop in enumerate(sorted(stops, key=_urgency)):
        product = stop.product
        context = {"stop": stop, "product": product, "preview": viewer.kind == Kind.PREVIEW}
        if stop.is_unanswered:
            areas = {"areas": _areas(record, stop)}
            fragments[f"alert-{product.pk}"] = render_element("alerts", "chain/alert.html", context | areas, order)
        elif product.withdrawn_at and not stop.is_own:
            words = {"words": withdrawal_notice(product)}
            fragments[f"alert-{product.pk}"] = render_element("alerts", "chain/withdrawn.html", context | words, order)
        if stop.is_holding:
            # Also while it is in the header, for an office that acknowledges it offline and passes it on later.
            fragments[f"held-{product.pk}"] = render_element("notices", "chain/held_product.html", context, 1)
    return fragments


def _urgency(stop: ProductStop) -> tuple[bool, int]:
    return not stop.product.counts, -level_rank(stop.product.level)


def _areas(record: Record, stop: ProductStop) -> list[str]:
    """Return the office's own zones that a product covers or, if it only relays it, the issuer's."""
    own = zones_under(record, stop.product, stop.group)
    if stop.product.zones is None or not own or not all(zone.parts for zone in own):
        return stop.product.area_names()
    return [zone.name for zone in own]


@shows(Topic.STATUS, Topic.PRODUCTS, Topic.PRODUCT_HOPS)
def reach_fragments(record: Record, viewer: Viewer) -> Fragments:
    """Render, under each product that a group sent or passed on, how many have acknowledged it."""
    group = group_of(record, viewer)
    mailed = {product: counts for (sender, product), counts in mail_counts(record).items() if sender == group.pk}
    offices = {stop.product.pk: _answers(record, group, stop) for stop in product_stops(record, group)}
    fragments: Fragments = {}
    for product in sorted(mailed.keys() | offices.keys()):
        confirmed, contacts = mailed.get(product, (0, 0))
        if (answers := offices.get(product, {})) or contacts:
            silent = [office for office, has_answered in answers.items() if not has_answered]
            context = {"offices": answers, "silent": silent, "answered": len(answers) - len(silent)}
            context |= {"confirmed": confirmed, "mailed": contacts}
            fragments |= region(f"reach-{product}", "chain/reach.html", context)
    return fragments


def _answers(record: Record, group: Group, stop: ProductStop) -> dict[Group, bool]:
    """Return whether each office directly below that has had a product has acknowledged it."""
    hops = ((office, hop_of(record, stop.product, office)) for office in record.below(group))
    return {office: hop.acknowledged_at is not None for office, hop in hops if hop}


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
