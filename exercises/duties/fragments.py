"""A group's duties, as data for static/js/duties.js."""

from datetime import datetime

from exercises.duties.checklist import list_state
from exercises.models.duties import DutyList
from exercises.record import Record
from exercises.screens.fragments import Fragments
from exercises.screens.viewers import Viewer
from injects.common.formatting import epoch_ms

UNTOUCHED = list_state([])


def duties_fragments(record: Record, viewer: Viewer) -> Fragments:
    states = record.shared("duties", lambda: dict(record.rows(DutyList).values_list("group_id", "state")))
    # Not through `exercise.scenario`, which would check the whole document at every saved keystroke.
    origin = datetime.fromisoformat(record.exercise.scenario_copy["origin_time"])
    assert viewer.group_id
    return {"duties": {"data": states.get(viewer.group_id, UNTOUCHED)}, "origin": {"data": epoch_ms(origin)}}
