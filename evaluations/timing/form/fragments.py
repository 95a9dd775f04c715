from evaluations.timing.form.grid import MAX_LIVE, Grid
from exercises.record import Record
from exercises.screens.fragments import Fragments
from exercises.screens.viewers import Kind, Viewer


def timing_fragments(record: Record, viewer: Viewer) -> Fragments:
    """Return the timing grid's fragments.

    They are data, not HTML: the page lays what is still in its outbox over them. A fragment for each message keeps
    pushes small.
    """
    assert viewer.group_id
    grid = Grid(record, record.groups[viewer.group_id], for_staff=viewer.kind == Kind.TIMING)
    live = grid.releases[:MAX_LIVE]
    fragments: Fragments = {f"timing-{release.pk}": {"data": grid.row(release)} for release in live}
    return fragments | {"timing": {"data": grid.outline()}, "timing-rows": {"data": [release.pk for release in live]}}
