"""What imported timing sheets give the report: the count of unsettled rows, and data tables."""

from django.utils import timezone
from django.utils.translation import gettext as _

from evaluations.common.results import Cell, DataTable
from evaluations.models.timing_import import ImportedRow
from evaluations.timing.imports.ledger import Ledger, noted_in
from evaluations.timing.imports.listing import cause_in
from exercises.models import Group
from exercises.record import Record


def unsettled(record: Record, only: Group | None) -> int:
    """Count the flagged rows that are still left out of the statistics."""
    flagged = record.rows(ImportedRow).filter(state=ImportedRow.State.FLAGGED, replaced_by=None)
    groups = record.shared("unsettled rows", lambda: list(flagged.values_list("group", flat=True)))
    return groups.count(only.pk) if only else len(groups)


def tables(record: Record) -> list[DataTable]:
    files = dict(record.exercise.timing_files.values_list("pk", "name"))
    ledger = Ledger(record, timezone.now())
    headings = [_("File"), _("Sheet"), _("Row"), _("Group"), _("Office as written"), _("Message as written")]
    headings += [_("Channel"), _("Passed on to"), _("Time as written"), _("Time zone"), _("Time taken"), _("Status")]
    imported: list[list[Cell]] = []
    flagged: list[list[Cell]] = []
    for row in record.rows(ImportedRow):
        noted = noted_in(row)
        is_taken = row.state in (ImportedRow.State.IMPORTED, ImportedRow.State.SETTLED)
        cells: list[Cell] = [files[row.file_id], noted.sheet, noted.row, str(record.groups[row.group_id])]
        cells += [noted.office, noted.message, ledger.labels.get(row.channel, noted.channel), noted.to, noted.text]
        cells += [noted.zone or row.time_zone, row.moment if is_taken else None, row.standing]
        if is_taken:
            imported.append([*cells, noted.comment])
        if row.doubt:
            flagged.append([*cells, cause_in(row)])
    return [
        DataTable("timing-imported", _("Imported timing rows"), [*headings, _("Comment")], imported),
        DataTable("timing-flagged", _("Flagged timing rows"), [*headings, _("Cause")], flagged),
    ]
