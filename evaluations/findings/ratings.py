"""The rating of each objective, and the summary: of the whole exercise, or of one group."""

from collections.abc import Sequence
from uuid import uuid5

from evaluations.findings.edits import stored
from evaluations.models.findings import Objective, Rating, Summary
from exercises.models import Group
from exercises.record import Record


def rating_of(record: Record, objective: Objective, group: Group | None = None) -> Rating:
    """Return the objective's rating, or a blank unsaved one if nobody has rated it."""
    uid = uuid5(objective.uid, str(group.pk if group else ""))
    rows = record.shared("ratings", lambda: {row.uid: row for row in stored(record, Rating)})
    return rows.get(uid) or Rating(exercise=record.exercise, uid=uid, objective=objective.uid, group=group)


def summary_of(record: Record, group: Group | None = None) -> Summary:
    uid = uuid5(group.pk if group else record.exercise.pk, "summary")
    found = next((row for row in stored(record, Summary) if row.uid == uid), None)
    return found or Summary(exercise=record.exercise, uid=uid, group=group)


def texts_of(summary: Summary) -> Sequence[str]:
    return summary.text, summary.strengths, summary.improvements
