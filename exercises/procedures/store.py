"""Reading and saving the procedures of an exercise's groups.

Once play has begun, an edit is for the next exercise. It counts in this one only if a facilitator says so, and that is
recorded, so nobody can fit a procedure to their decisions unseen.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import datetime
from uuid import UUID

from django.contrib.auth.models import User
from django.db import transaction
from django.utils import timezone

from exercises import signals
from exercises.live.changes import announce
from exercises.locks import lock_exercise
from exercises.models import Exercise, Group, Status
from exercises.models.procedures import ProcedureCopy
from exercises.reach import offices_above
from exercises.record import Record
from injects.alert_zones.coast import built_in_zones
from injects.geography.names import territories_named
from injects.procedures.procedure import DEFAULT, Procedure


@dataclass(frozen=True)
class LateChange:
    """A change, after the start, to what a group's decisions are compared with."""

    at: datetime  # Wall time.
    by: str


def procedure_of(record: Record, group: Group) -> Procedure:
    """Return the procedure in force for a group: its own, an office's above it, its country's, or the default.

    It costs one query a record. Where its `rules` are None, the exercise's reference stands for them.
    """
    return next((copy.in_force for copy in copies_for(record, group) if copy.document), DEFAULT)


def revised_procedure(record: Record, group: Group) -> Procedure:
    """Return a group's procedure as last edited, which is what a form shows."""
    return Procedure.model_validate(next((copy.revised for copy in copies_for(record, group) if copy.revised), {}))


def awaits_adoption(record: Record, group: Group) -> bool:
    """Return whether a group's procedure has edits, made after the start, that are not in force."""
    in_force = procedure_of(record, group)
    return revised_procedure(record, group).worded_as(in_force) != in_force


def late_changes(record: Record, group: Group) -> list[LateChange]:
    """Return each time that the procedure in force for a group was changed after the start."""
    found = []
    for copy in copies_for(record, group):
        found += [LateChange(datetime.fromisoformat(each["at"]), each["by"]) for each in copy.changes]
        if copy.document:
            break
    return sorted(found, key=lambda change: change.at)


def copies_for(record: Record, group: Group) -> Iterator[ProcedureCopy]:
    """Yield the stored procedures that a group could follow, nearest first."""
    copies, country = _copies(record), group.territory_key
    for office in (group, *offices_above(group, record.groups)):
        if country and office.territory_key not in ("", country):
            break
        country = country or office.territory_key
        if copy := copies.get((office.pk, office.territory_key)):
            yield copy
    if copy := copies.get((None, country)):
        yield copy


def own_copy(record: Record, group: Group) -> ProcedureCopy:
    """Return the row that a group's edits go to, which may not be saved yet."""
    copies, key = _copies(record), group.territory_key
    owner = None if (group.pk, key) not in copies and stands_for_country(record, group) else group.pk
    return copies.get((owner, key)) or ProcedureCopy(exercise=record.exercise, territory_key=key, group_id=owner)


def stands_for_country(record: Record, group: Group) -> bool:
    """Return whether a group is its country's national office: named after it, or alone at its head and not a town."""
    key = group.territory_key
    if not key or not group.name or key in [territory.key for territory in territories_named(group.name)]:
        return bool(key)
    others = (each for each in record.groups.values() if each.territory_key == key and each != group)
    is_local = built_in_zones(key, group.name) != built_in_zones(key)
    return not is_local and all(group in offices_above(each, record.groups) for each in others)


def _copies(record: Record) -> dict[tuple[UUID | None, str], ProcedureCopy]:
    rows = record.exercise.procedures
    return record.shared("procedures", lambda: {(each.group_id, each.territory_key): each for each in rows.all()})


def _locked_record(group: Group) -> Record:
    """Lock a group's exercise, and return a record that reads it afresh."""
    lock_exercise(group.exercise_id)
    return Record(Exercise.objects.defer("scenario_copy").get(pk=group.exercise_id))


@transaction.atomic
def save_procedure(group: Group, procedure: Procedure, *, by: str = "") -> None:
    """Put a procedure in force for a group, in this exercise only. After the start, that is recorded against `by`."""
    record = _locked_record(group)
    copy = own_copy(record, group)
    before = procedure_of(record, group)
    if record.exercise.status != Status.DRAFT and procedure.worded_as(before) != before:
        copy.changes.append({"at": timezone.now().isoformat(), "by": by})
    copy.document = copy.revised = procedure.model_dump(mode="json")
    copy.save()
    announce(group.exercise_id)


@transaction.atomic
def edit_procedure(group: Group, edit: Callable[[Procedure], Procedure], *, by: User | None = None) -> None:
    """Apply a person's edit to the latest version of a group's procedure, and keep the result for the next exercise.

    `edit` runs under the lock, so edits to different parts never undo each other. It may raise UserError or
    EditConflict. Templates and languages take effect at once; the rest does so only before the start. `by` is the
    facilitator, if it is one.
    """
    record = _locked_record(group)
    copy, before = own_copy(record, group), revised_procedure(record, group)
    after = Procedure.model_validate(edit(before).model_dump())
    if after == before:
        return
    copy.previous, copy.revised = before.model_dump(mode="json"), after.model_dump(mode="json")
    if record.exercise.status == Status.DRAFT:
        copy.document = copy.revised
    elif (in_force := procedure_of(record, group)) != in_force.worded_as(after):
        copy.document = in_force.worded_as(after).model_dump(mode="json")
    _save_edited(copy, by)


@transaction.atomic
def follow_above(group: Group, check: Callable[[Procedure], None], *, by: User | None = None) -> None:
    """Drop an office's own procedure, so that it follows its country's again. `check` may refuse the latest version."""
    record = _locked_record(group)
    copy = own_copy(record, group)
    if copy.group_id and copy.revised:
        check(revised_procedure(record, group))
        copy.previous, copy.revised = copy.revised, {}
        if record.exercise.status == Status.DRAFT:
            copy.document = {}
        _save_edited(copy, by)


def _save_edited(copy: ProcedureCopy, by: User | None) -> None:
    copy.edited_at = timezone.now()
    copy.save()
    signals.procedure_edited.send(ProcedureCopy, copy=copy, by=by)
    announce(copy.exercise_id)
