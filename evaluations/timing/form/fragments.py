from collections.abc import Collection
from functools import partial

from evaluations.timing.form.grid import MAX_LIVE, Grid
from exercises.record import Record
from exercises.screens.fragments import Fragments, region, shows
from exercises.screens.viewers import Kind, Viewer, group_of
from exercises.topics import Topic


@shows(Topic.STATUS, Topic.RELEASES, Topic.RECEIPTS, Topic.TIMING, per="inject")
def timing_fragments(record: Record, viewer: Viewer, only: Collection[int] | None = None) -> Fragments:
    """Return the timing grid's fragments.

    They are data, not HTML: the page lays what is still in its outbox over them. A fragment for each message keeps
    pushes small.
    """
    group, for_staff = group_of(record, viewer), viewer.kind == Kind.TIMING
    grid = record.shared(("timing grid", group.pk, for_staff), lambda: Grid(record, group, for_staff=for_staff))
    live = grid.releases[:MAX_LIVE]
    changed = [release for release in live if only is None or release.inject_id in only]
    fragments: Fragments = {f"timing-{release.pk}": {"data": grid.row(release)} for release in changed}
    if only is not None:
        fragments |= dict.fromkeys(f"timing-{release.pk}" for release in grid.releases[MAX_LIVE:])
    return fragments | {"timing": {"data": grid.outline()}, "timing-rows": {"data": [release.pk for release in live]}}


@shows()
def hint_fragments(record: Record, viewer: Viewer) -> Fragments:
    """Name the zone that times are typed in, which a facilitator may change while the page is open."""
    time_zone = group_of(record, viewer).time_zone
    render = partial(region, "timing-hint", "timing/form/hint.html", {"time_zone": time_zone})
    return record.shared(("timing hint", time_zone, viewer.language), render)
