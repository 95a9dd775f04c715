"""The data with which a group's page fills its product form. See static/js/product-form.js and decision.js."""

from bisect import bisect_left
from functools import partial
from typing import Any

from django.urls import reverse

from exercises.chain.products import products_from_above, zones_under
from exercises.models import Group, ReadingAid
from exercises.product_text import arrivals_of, disclosed, may_have_computed_times, sign_offer, wording_of
from exercises.record import Record
from exercises.responses.products import in_real_order
from exercises.screens.fragments import Fragments, shows
from exercises.screens.injects import kept
from exercises.screens.viewers import Viewer, group_of
from exercises.topics import Topic
from injects.vocabulary import level_rank


def offer_fragments(record: Record, group: Group) -> Fragments:
    """Return all that the form's text is made from, for a page that gets no pushes. It may have to fit the waves."""
    return _wording(record, group) | {"arrivals": {"data": _arrivals(record, group, computed=True)}}


@shows()
def wording_fragments(record: Record, viewer: Viewer) -> Fragments:
    return _wording(record, group_of(record, viewer))


def _wording(record: Record, group: Group) -> Fragments:
    return {"wording": {"data": sign_offer(group, wording_of(record, group))}}


@shows(Topic.STATUS, Topic.ROUNDS, Topic.RELEASES, Topic.ARRIVALS_READ)
def arrival_fragments(record: Record, viewer: Viewer) -> Fragments:
    """Return the listed arrival times. No push waits for the waves, so the page asks for any computed ones."""
    group = group_of(record, viewer)
    return record.shared(("arrivals", group.pk), partial(_pushed_arrivals, record, group))


def _pushed_arrivals(record: Record, group: Group) -> Fragments:
    had, shown = record.releases_for(group), set(disclosed(record, group))
    # Most injects change nothing here.
    telling = [each for each in had if each.inject.written.bulletin or each.inject.written.graphics]
    known = tuple((each.inject.edition, each in shown) for each in telling)
    key = ("arrivals", group.pk, known, group.name, group.territory, group.time_zone, group.coast)
    data = kept.get(key, partial(_arrivals, record, group, computed=False))
    if record.exercise.reading_aid == ReadingAid.NEVER:
        data = data | {"until": "never"}
    if may_have_computed_times(shown):
        version = "-".join(f"{each.pk}" if each in shown else f"{each.pk}h" for each in telling)
        data = data | {"computed": reverse("product-arrivals", args=[group.pk], query={"after": version})}
    return {"arrivals": {"data": data}}


def _arrivals(record: Record, group: Group, *, computed: bool) -> dict[str, Any]:
    return {
        "signed": sign_offer(group, arrivals_of(record, group, computed=computed)),
        "heldBack": disclosed(record, group) != record.releases_for(group),
    }


@shows(Topic.PRODUCTS)
def level_fragments(record: Record, viewer: Viewer) -> Fragments:
    """Return the group's level, and its zones, as they were left after each release, by it or an office above.

    “Raise it” starts from the level before that inject, so that asking twice does not raise it twice.
    """
    group = group_of(record, viewer)
    own = (product for product in record.products(group) if product.counts and product.zones != [])
    products = in_real_order([*products_from_above(record, group, received=True), *own], lambda: record.clock_settings)
    releases = record.all_releases if products else []
    sent = [release.wall_time for release in releases]
    standing: dict[str, str] = {}
    levels = {}
    for product in products:
        standing |= {zone.key: product.level for zone in zones_under(record, product, group)}
        top = max([product.level, *standing.values()], key=level_rank)
        count = bisect_left(sent, product.wall_time)
        after = releases[count - 1].pk if count else 0
        zones = [key for key, level in standing.items() if level == top]
        levels[after] = {"after": after, "level": top, "zones": zones, "isOwn": product.group_id == group.pk}
    return {"levels": {"data": list(levels.values())}}
