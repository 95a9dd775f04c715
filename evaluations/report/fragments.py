"""A group's own reports on its screen, for as long as they are shared."""

from evaluations.report.versions import all_shared, newest_copies
from exercises.models import Status
from exercises.record import Record
from exercises.screens.fragments import Fragments, region, shows
from exercises.screens.viewers import Viewer, group_of
from exercises.topics import Topic


@shows(Topic.STATUS, Topic.FORMS)
def own_report_fragments(record: Record, viewer: Viewer) -> Fragments:
    if record.exercise.status != Status.ENDED:
        return {}
    group = group_of(record, viewer)
    shared = record.shared("shared reports", lambda: list(all_shared().filter(report__exercise=record.exercise)))
    copies = newest_copies(copy for copy in shared if copy.group_id == group.pk)
    if not copies:
        return {}
    return region("own-report", "report/own_reports.html", {"group": group, "copies": copies}) | {
        "uses-report": {"data": True}
    }
