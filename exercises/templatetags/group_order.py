from collections.abc import Iterable
from typing import TypeVar

from django import template

from injects.geography.names import fold

register = template.Library()
Row = TypeVar("Row")


@register.filter
def by_name(rows: Iterable[Row]) -> list[Row]:
    """Sort groups, or rows that each have a group or begin with one, by the names that the reader sees."""
    return sorted(rows, key=lambda row: fold(str(row[0] if isinstance(row, tuple) else getattr(row, "group", row))))
