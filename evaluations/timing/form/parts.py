from evaluations.timing.sheet import sheet
from exercises.live.parts import Parts, piece, region
from exercises.live.viewers import Kind, Viewer
from exercises.record import Record


def timing_parts(record: Record, viewer: Viewer) -> Parts:
    assert viewer.group_id
    group = record.groups[viewer.group_id]
    rows = sheet(record, group)[::-1]
    route = "timing-by-staff" if viewer.user_id else "timing-by-group"
    context = {"group": group, "rows": rows, "route": route, "preview": viewer.kind == Kind.PREVIEW}
    parts = region("timing-sheet", "timing/sheet.html", context)
    # One by one, so that a new inject does not undo a choice being made.
    for release in (release for release, _lines in rows if not release.on_paper):
        parts[f"timing-{release.pk}"] = piece("timing-release", "timing/option.html", {"release": release}, -release.pk)
    return parts
