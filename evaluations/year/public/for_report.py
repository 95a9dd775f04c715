from typing import Any

from evaluations.results import DataTable, Indicator, Proposal
from exercises.models import Group
from exercises.record import Record


def section(record: Record, only: Group | None) -> dict[str, Any]:
    return {}


def headlines(record: Record, only: Group | None) -> list[str]:
    return []


def proposals(record: Record) -> list[Proposal]:
    return []


def indicators(record: Record) -> list[Indicator]:
    return []


def tables(record: Record) -> list[DataTable]:
    return []
