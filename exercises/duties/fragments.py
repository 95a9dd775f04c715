"""A group's duties, as data for static/js/duties.js."""

from exercises.duties.checklist import list_state
from exercises.models.duties import DutyList
from exercises.record import Record
from exercises.screens.fragments import Fragments, shows
from exercises.screens.viewers import Viewer
from exercises.topics import Topic
from injects.common.formatting import epoch_ms

UNTOUCHED = list_state([])


@shows(Topic.DUTIES)
def duties_fragments(record: Record, viewer: Viewer) -> Fragments:
    states = record.shared("duties", lambda: dict(record.rows(DutyList).values_list("group_id", "state")))
    assert viewer.group_id
    return {
        "duties": {"data": states.get(viewer.group_id, UNTOUCHED)},
        "origin": {"data": epoch_ms(record.exercise.written.origin_time)},
    }
