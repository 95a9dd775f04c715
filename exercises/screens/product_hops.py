"""Products on their way down the chain, on the pages of the office that has one and of the group that sent it."""

from exercises.chain.product_routes import ProductStop, mail_counts, product_stops
from exercises.chain.products import hop_of, zones_under
from exercises.chain.wording import withdrawal_notice
from exercises.models import Group, Status
from exercises.record import Record
from exercises.screens.fragments import Fragments, region, render_element, shows
from exercises.screens.viewers import Kind, Viewer, group_of
from exercises.topics import Topic
from injects.vocabulary import level_rank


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
