"""Which of this app's tabs a group's page shows. The others stay in its menu."""

from evaluations.models.drills import DrillEntry
from evaluations.models.timing import GroupChannel, Passing, TimingEntry
from evaluations.survey.availability import is_open
from evaluations.timing.channels import setup_of
from exercises.models import Group
from exercises.models.delivery import Contact
from exercises.models.exercise import ExerciseType
from exercises.record import Record
from exercises.screens.fragments import Fragments, shows
from exercises.screens.group import in_use
from exercises.screens.viewers import Viewer, group_of
from exercises.topics import Topic

INDOORS = (ExerciseType.ORIENTATION, ExerciseType.TABLETOP)


@shows(Topic.TIMING)
def timing_tab_fragments(record: Record, viewer: Viewer) -> Fragments:
    group = group_of(record, viewer)
    return in_use(timing=_gets_messages_elsewhere(record, group) or _has_timed(record, group))


@shows(Topic.STATUS, Topic.FORMS)
def form_tab_fragments(record: Record, viewer: Viewer) -> Fragments:
    drilled = record.shared("drilled", lambda: set(record.rows(DrillEntry).values_list("group_id", flat=True)))
    return in_use(
        survey=record.shared("survey is open", lambda: is_open(record.exercise)),
        drills=record.exercise.type not in INDOORS or viewer.group_id in drilled,
    )


def _gets_messages_elsewhere(record: Record, group: Group) -> bool:
    is_set_up = setup_of(record).pk is not None
    contacts = record.rows(Contact).filter(removed_at=None)
    mailed = record.shared("mailed groups", lambda: set(contacts.values_list("group_id", flat=True)))
    return is_set_up or record.exercise.scheduled or bool(group.above_id or record.below(group)) or group.pk in mailed


def _has_timed(record: Record, group: Group) -> bool:
    return any(record.of_group(model, group) for model in (TimingEntry, GroupChannel, Passing))
