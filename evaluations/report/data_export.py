"""An exercise's data as a workbook or as csv files."""

from typing import Any

from django.apps import apps
from django.db.models import QuerySet

from evaluations.documents.data_files import Output, write_tables
from evaluations.models.public import Hearing, Registration
from evaluations.report.tables import all_tables
from exercises.models import Entry, Exercise
from exercises.record import Record


def write_data(output: Output, exercise: Exercise, extension: str) -> None:
    write_tables(output, all_tables(Record(exercise)), exercise.name, extension)


def rows_behind(exercise: Exercise) -> int:
    """Estimate how many rows the export reads or writes, without working out any table."""
    entries = (
        kind._default_manager.filter(group__exercise=exercise) for kind in apps.get_models() if issubclass(kind, Entry)
    )
    public = Registration.objects.filter(desk__exercise=exercise)
    heard = Hearing.objects.filter(registration__desk__exercise=exercise)
    stored: list[QuerySet[Any]] = [*entries, exercise.mails.all(), public, heard]
    # A group has rows for each inject, whether or not it answered.
    return sum(rows.count() for rows in stored) + exercise.groups.count() * exercise.injects.count()
