"""Keep each country's procedure and zones for the next exercise, and start that exercise from them.

They are kept for the facilitator who made the exercise, for the organisation that hosts it, and for a facilitator who
edits them. Joining somebody's team gives that team no way to read or change one's own.
"""

from collections.abc import Callable, Collection, Sequence
from datetime import datetime
from typing import Any

from django.contrib.auth.models import User
from django.db import transaction
from django.utils import timezone

from evaluations.models.decisions import KeptProcedure
from evaluations.models.organisations import Organisation
from evaluations.organisations.access import host_of
from exercises.live.changes import announce
from exercises.models import Exercise, Group, Product, Role, Status
from exercises.models.procedures import ProcedureCopy
from exercises.procedures.store import stands_for_country
from exercises.record import Record
from injects.alert_zones.coast import built_in_zones
from injects.geography.names import fold
from injects.procedures.procedure import Procedure

Owner = Organisation | User
Key = tuple[str, str]  # A territory's key, and an office's folded name or "".


def kept_row(owner: Owner, territory_key: str) -> KeptProcedure:
    """Return what is kept for a country, or an empty row that is not saved."""
    return owner.kept_procedures.filter(territory_key=territory_key, office="").first() or KeptProcedure()


def kept_procedure(owner: Owner, territory_key: str) -> Procedure:
    """Return an organisation's or a person's procedure for a country, or else the default."""
    return Procedure.model_validate(kept_row(owner, territory_key).document)


@transaction.atomic
def edit_kept(owner: Owner, territory_key: str, edit: Callable[[Procedure], Procedure]) -> None:
    """Apply an edit to the latest version of a kept procedure. No exercise that already has the country changes."""
    before = Procedure.model_validate(_locked(owner, (territory_key, "")).document)
    if (after := Procedure.model_validate(edit(before).model_dump())) != before:
        _keep_document(owner, (territory_key, ""), after.model_dump(mode="json"))


@transaction.atomic
def keep_zones(owner: Owner, key: Key, zones: list[dict[str, Any]]) -> None:
    row = _locked(owner, key)
    row.zones, row.zoned_at = zones, timezone.now()
    row.save()


def _keep_document(owner: Owner, key: Key, document: dict[str, Any]) -> None:
    row = _locked(owner, key)
    row.previous = Procedure.model_validate(row.document).model_dump(mode="json")
    row.document, row.saved_at = document, timezone.now()
    row.save()


def _locked(owner: Owner, key: Key) -> KeptProcedure:
    row, _is_new = owner.kept_procedures.get_or_create(territory_key=key[0], office=key[1])
    return KeptProcedure.objects.select_for_update().get(pk=row.pk)


def _maker(exercise: Exercise) -> User | None:
    member = exercise.members.filter(role=Role.FACILITATOR).select_related("user").first()
    return member.user if member else None


def _keepers(exercise: Exercise, by: User | None) -> list[Owner]:
    """Return whom an exercise's edits are kept for, in the order in which to lock their rows."""
    if exercise.simulated:
        return []
    people = sorted({each for each in (_maker(exercise), by) if each}, key=lambda user: user.pk)
    return [*filter(None, [host_of(exercise)]), *people]


def _copy_key(copy: ProcedureCopy) -> Key:
    return copy.territory_key, fold(copy.group.name) if copy.group else ""


def _zones_key(record: Record, group: Group) -> Key:
    return group.territory_key, "" if stands_for_country(record, group) else fold(group.name)


def on_procedure_edited(copy: ProcedureCopy, by: User | None, **signal: Any) -> None:
    for owner in _keepers(copy.exercise, by):
        _keep_document(owner, _copy_key(copy), copy.revised)


def on_rezoned(group: Group, by: User | None, **signal: Any) -> None:
    # With nobody behind it, a late product has divided a zone, which matters only to that exercise.
    for owner in _keepers(group.exercise, by) if by else ():
        keep_zones(owner, _zones_key(Record(group.exercise), group), group.own_zones)


def on_groups_placed(exercise: Exercise, groups: Sequence[Group], **signal: Any) -> None:
    if owners := [each for each in (_maker(exercise), host_of(exercise)) if each]:
        # A country that is already playing goes on as it began.
        others = exercise.groups.exclude(pk__in=[group.pk for group in groups])
        playing = set(others.values_list("territory_key", flat=True)) if exercise.status != Status.DRAFT else set()
        _start(exercise, groups, _rows_of(owners), leaving={(key, "") for key in playing})


def start_from_kept(group: Group, owner: Owner) -> None:
    """Give a new group the procedure and zones that somebody keeps for its country."""
    _start(group.exercise, [group], _rows_of([owner]))


def on_hosted(exercise: Exercise, organisation: Organisation) -> None:
    """Bring an exercise and its new host into step.

    The host keeps what was edited in the exercise since its own was saved. Before the start, the exercise takes the
    host's for all the rest.
    """
    rows, record = _rows_of([organisation]), Record(exercise)
    edited = {_copy_key(copy): copy for copy in exercise.procedures.exclude(edited_at=None).select_related("group")}
    maker = _maker(exercise)
    drawn = {
        (row.territory_key, row.office): row
        for row in (maker.kept_procedures.filter(zoned_at__gte=exercise.created_at) if maker else ())
    }
    rezoned = [group for group in record.groups.values() if _zones_key(record, group) in drawn]
    if exercise.status == Status.DRAFT:
        groups = list(record.groups.values())
        _start(exercise, groups, rows, leaving=set(edited), zones_for=[each for each in groups if each not in rezoned])
        announce(exercise.pk)
    if exercise.simulated:
        return
    for key, copy in edited.items():
        if _is_newer(copy.edited_at, [row.saved_at for row in rows.get(key, ())]):
            _keep_document(organisation, key, copy.revised)
    for group in rezoned:
        key = _zones_key(record, group)
        is_from_here = drawn[key].zones == group.own_zones
        if is_from_here and _is_newer(drawn[key].zoned_at, [row.zoned_at for row in rows.get(key, ())]):
            keep_zones(organisation, key, group.own_zones)


def _is_newer(time: datetime | None, others: Sequence[datetime | None]) -> bool:
    return time is not None and all(each is None or each < time for each in others)


def _rows_of(owners: Sequence[Owner]) -> dict[Key, list[KeptProcedure]]:
    """Return the owners' rows by key. A later owner's come first, and so are preferred."""
    rows: dict[Key, list[KeptProcedure]] = {}
    for owner in reversed(owners):
        for row in owner.kept_procedures.all():
            rows.setdefault((row.territory_key, row.office), []).append(row)
    return rows


def _start(
    exercise: Exercise,
    groups: Sequence[Group],
    rows: dict[Key, list[KeptProcedure]],
    *,
    leaving: Collection[Key] = (),
    zones_for: Sequence[Group] | None = None,
) -> None:
    """Copy the kept procedures of these groups and their countries into an exercise, with their zones."""
    if not rows:
        return
    wanted: dict[Key, Group | None] = {(group.territory_key, ""): None for group in groups if group.territory_key}
    wanted |= {(group.territory_key, fold(group.name)): group for group in groups if fold(group.name)}
    for key, office in wanted.items():
        document = next((row.document for row in rows.get(key, ()) if row.saved_at), None)
        if document and key not in leaving:
            copy, is_new = exercise.procedures.get_or_create(territory_key=key[0], group=office)
            if is_new or (exercise.status == Status.DRAFT and not copy.edited_at):
                copy.document = copy.revised = document
                copy.save()
    has_issued = set(Product.objects.filter(group__in=groups).values_list("group", flat=True))
    for group in groups if zones_for is None else zones_for:
        country = group.territory_key
        its = rows.get((country, fold(group.name)), [])
        if built_in_zones(country, group.name) == built_in_zones(country):
            its = [*its, *rows.get((country, ""), ())]
        if (row := next((row for row in its if row.zoned_at), None)) and group.pk not in has_issued:
            group.own_zones = row.zones
            group.save(update_fields=["own_zones"])
