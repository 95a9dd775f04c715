from typing import Any

from evaluations.results import DataTable
from exercises.models import Group
from exercises.record import Record


def section(record: Record, only: Group | None) -> dict[str, Any]:
    return {}


def still_to_do(record: Record) -> list[tuple[str, str]]:
    return []


def tables(record: Record) -> list[DataTable]:
    return []
