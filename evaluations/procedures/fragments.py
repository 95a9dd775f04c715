"""The procedure in force on a group's own screen, so that it is at hand with no connection."""

from evaluations.decisions.reference import rules_of
from evaluations.procedures.summary import Summary
from exercises.procedures.store import procedure_of
from exercises.record import Record
from exercises.screens.fragments import Fragments, region_from_html, render_html, shows
from exercises.screens.viewers import Viewer, group_of


@shows()  # Every change to a procedure redraws whole screens.
def procedure_fragments(record: Record, viewer: Viewer) -> Fragments:
    group = group_of(record, viewer)
    procedure = procedure_of(record, group)
    summary = Summary(procedure, rules_of(record, procedure), group.coast)
    # Most groups have the default, which gives every zone one time and so reads the same for all of them.
    key = ("procedure", viewer.language, procedure, repr(summary.evacuation))
    return region_from_html(
        "procedure", record.shared(key, lambda: render_html("procedures/summary.html", {"summary": summary}))
    )
