"""Import the files of a preview."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from datetime import datetime

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from evaluations.models.timing_import import TimingFile
from evaluations.timing.imports.parsing.table import SheetCell
from evaluations.timing.imports.parsing.validation import by_office
from evaluations.timing.imports.preview import Fate, Item, Office, Preview
from evaluations.timing.imports.rows import row_for, store_rows
from evaluations.timing.imports.uploads import waiting
from exercises.live.changes import announce
from exercises.locks import lock_exercise
from exercises.models import Exercise, Group, Member
from exercises.record import Record
from exercises.setup.preparation import MAX_GROUPS, GroupPlan, add_groups
from injects.common.errors import UserError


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
        # Those of offices that other columns had, in case they come back.
        choices += [each for each in file.choices if each[0] not in {name for name, *_rest in choices}]
        if choices != file.choices:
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
    made = _make_groups(member.exercise, list(preview.new_groups.values()))
    if made:
        preview = Preview(Record(member.exercise), files, now)
    rows = [row_for(office, item) for office in preview.offices for item in office.items if _is_added(office, item)]
    store_rows(preview.ledger, rows, member)
    useful = {row.file_id for row in rows}
    # One that adds nothing is kept all the same, to stand in for a file that is undone. Not so the same file again.
    earlier = set(member.exercise.timing_files.exclude(imported_at=None).values_list("name", "digest"))
    kept = []
    for file in files:
        own = [(office, str(office.group.pk)) for office in preview.offices if office.file is file and office.group]
        if own and (file.pk in useful or (file.name, file.digest) not in earlier):
            file.choices = [[office.name, group, office.zone_name] for office, group in own]
            file.made_groups = sorted(made & {group for _office, group in own})
            file.imported_at, file.content, file.columns = now, b"", []
            kept.append(file)
    TimingFile.objects.bulk_update(kept, ["choices", "made_groups", "imported_at", "content", "columns"])
    announce(member.exercise_id, groups=[])  # An office that only sent a sheet leaves the console.
    waiting(member).filter(pk__in=ids).delete()
    return Imported(**preview.counts, groups=len(made), unread=[file.name for file in files if file.problem])


def _is_added(office: Office, item: Item) -> bool:
    return office.group is not None and item.fate != Fate.KNOWN


def _make_groups(exercise: Exercise, new: list[Group]) -> set[str]:
    if not new:
        return set()
    if exercise.groups.count() + len(new) > MAX_GROUPS:
        raise UserError(_("An exercise takes up to %(most)d groups.") % {"most": MAX_GROUPS})
    made = add_groups(exercise, [GroupPlan(each.territory_key, each.name, each.time_zone, each.part) for each in new])
    return {str(group.pk) for group in made}
