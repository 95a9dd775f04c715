from evaluations.results import DataTable
from exercises.models import Group
from exercises.record import Record


def unsettled(record: Record, only: Group | None) -> int:
    return 0


def tables(record: Record) -> list[DataTable]:
    return []
