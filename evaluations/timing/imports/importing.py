"""Import the files of a preview, and undo an import."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from datetime import datetime

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from evaluations.models import Passing, TimingEntry
from evaluations.models.timing_import import ImportedRow, TimingFile
from evaluations.timing.imports.ledger import Ledger, fill, noted_in
from evaluations.timing.imports.parsing.reading import SheetCell
from evaluations.timing.imports.parsing.validation import by_office, office_key
from evaluations.timing.imports.preview import Fate, Preview
from evaluations.timing.imports.uploads import stored, waiting
from exercises.live.changes import announce
from exercises.locks import lock_exercise
from exercises.models import Exercise, Group, Member
from exercises.record import Record
from exercises.setup.preparation import MAX_GROUPS, GroupPlan, add_groups
from injects.common.errors import UserError

State = ImportedRow.State


@dataclass(frozen=True)
class Imported:
    new: int
    known: int
    flagged: int
    groups: int
    unread: list[str]  # Names of files.


@transaction.atomic
def save_choices(member: Member, chosen: Mapping[str, tuple[str, str]]) -> None:
    """Save the group and time zone chosen for each office. `chosen` is keyed by Office.key."""
    lock_exercise(member.exercise_id)
    for file in waiting(member):
        names = by_office(SheetCell(**each) for each in file.noted)
        choices = [[name, *chosen[key]] for at, name in enumerate(names) if (key := f"{file.pk}-{at}") in chosen]
        if choices and choices != file.choices:
            file.choices = choices
            file.save(update_fields=["choices"])


@transaction.atomic
def import_files(member: Member, ids: Collection[int], now: datetime | None = None) -> Imported | None:
    """Import the waiting files with these ids. Return None if they are no longer waiting, as after a double click."""
    lock_exercise(member.exercise_id)
    files, now = list(waiting(member).filter(pk__in=ids)), now or timezone.now()
    if not files:
        return None
    preview = Preview(Record(member.exercise), files, now)
    if preview.undecided:
        raise UserError(_("Nothing was imported yet. Choose a group for each office, or leave it out."))
    if new_groups := list(preview.new_groups.values()):
        _make_groups(member.exercise, new_groups)
        preview = Preview(Record(member.exercise), files, now)
    rows = []
    for office in preview.offices:
        for item in (item for item in office.items if office.group and item.fate != Fate.KNOWN):
            row = ImportedRow(
                file=office.file,
                group=office.group,
                state=State.IMPORTED if item.fate == Fate.NEW else State.FLAGGED,
                noted=stored(item.reading.noted),
                time_zone=office.zone_name,
                typed_mark=item.marks[0],
                moment_mark=item.marks[1],
            )
            fill(row, item.reading)
            rows.append(row)
    imported = [row for row in rows if row.state == State.IMPORTED]
    preview.ledger.enter(imported, member.user)
    ImportedRow.objects.bulk_create(rows)
    close_answered(preview.ledger, imported, in_same_file=False)
    useful = {row.file_id: row.file for row in rows}
    for file in useful.values():
        own = (office for office in preview.offices if office.file is file)
        file.choices = [[office.name, str(office.group.pk), office.zone_name] for office in own if office.group]
        file.imported_at = now
    TimingFile.objects.bulk_update(useful.values(), ["choices", "imported_at"])
    waiting(member).filter(pk__in=ids).delete()
    return Imported(**preview.counts, groups=len(new_groups), unread=[file.name for file in files if file.problem])


def _make_groups(exercise: Exercise, new: list[Group]) -> None:
    if exercise.groups.count() + len(new) > MAX_GROUPS:
        raise UserError(_("An exercise takes up to %(most)d groups.") % {"most": MAX_GROUPS})
    made = add_groups(exercise, [GroupPlan(each.territory_key, each.name, each.time_zone) for each in new])
    for group, planned in zip(made, new, strict=True):
        group.part = planned.part
    Group.objects.bulk_update(made, ["part"])


def close_answered(ledger: Ledger, entered: list[ImportedRow], *, in_same_file: bool) -> None:
    """Mark the flagged rows that the `entered` rows replace.

    A corrected sheet answers the flagged rows of the first. Settling one of two rival rows answers the other.
    """
    answers = {(row.group_id, ledger.cell(row.inject_id, row.channel, noted_in(row))): row for row in entered}
    answered = []
    for row in ledger.record.rows(ImportedRow).filter(state=State.FLAGGED, replaced_by=None):
        answer = answers.get((row.group_id, ledger.cell(row.inject_id, row.channel, noted_in(row))))
        if answer and (answer.file_id == row.file_id) == in_same_file and (in_same_file or answer.pk > row.pk):
            row.replaced_by = answer
            answered.append(row)
    ImportedRow.objects.bulk_update(answered, ["replaced_by"])


@transaction.atomic
def undo_import(member: Member, file: TimingFile, group: Group | None = None) -> bool:
    """Undo the import of a whole file, or of what went to one group, and return whether there was any.

    Its rows go back to the preview, to be placed again.
    """
    lock_exercise(member.exercise_id)
    rows = file.rows.filter(group=group) if group else file.rows.all()
    if not rows.exists():
        return False
    file.refresh_from_db()
    for kind in (TimingEntry, Passing):
        kind.objects.filter(uid__in=rows.exclude(entry_uid=None).values("entry_uid")).delete()
    rows.delete()
    stay = [choice for choice in file.choices if group and choice[1] != str(group.pk)]
    staying = {office_key(name) for name, _group, _zone in stay}
    back = [each for each in file.noted if office_key(each["office"]) not in staying]
    TimingFile.objects.create(
        exercise_id=file.exercise_id, by_id=member.user_id, name=file.name, warnings=file.warnings, noted=back
    )
    if file.rows.exists():
        file.choices, file.noted = stay, [each for each in file.noted if office_key(each["office"]) in staying]
        file.save(update_fields=["choices", "noted"])
    else:
        file.delete()
    announce(member.exercise_id)
    return True
