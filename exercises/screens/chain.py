"""The chain on a group's page and on the console."""

from exercises.chain.passing import may_be_passed, relayed, route, stop_at, stuck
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


@shows(Topic.STATUS, Topic.CLOCK, Topic.RELEASES, Topic.RECEIPTS, Topic.TIMING, Topic.PRESENCE)
@shared_by_consoles
def chain_fragments(record: Record, viewer: Viewer) -> Fragments:
    """Render the console's view of where messages have got to."""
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
        "stuck": stuck(record),
        "shown": shown,
        "stops": [(stop, stop.group.pk in record.connected) for stop in stops],
    }
    return region("chain", "chain/console.html", context) | region("chain-count", "chain/count.html", context)
