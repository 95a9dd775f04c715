from evaluations.timing.form.grid import MOST_LIVE, Grid
from exercises.live.parts import Parts
from exercises.live.viewers import Kind, Viewer
from exercises.record import Record


def timing_parts(record: Record, viewer: Viewer) -> Parts:
    """Data, not HTML: the page lays what is still in its outbox over it. A part for each message keeps pushes small."""
    assert viewer.group_id
    grid = Grid(record, record.groups[viewer.group_id], for_staff=viewer.kind == Kind.TIMING)
    live = grid.releases[:MOST_LIVE]
    parts: Parts = {f"timing-{release.pk}": {"data": grid.row(release)} for release in live}
    return parts | {"timing": {"data": grid.outline()}, "timing-rows": {"data": [release.pk for release in live]}}
