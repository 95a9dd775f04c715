"""Queries and writes that were once built ahead, as plain calls of the ORM."""

from collections.abc import Callable, Sequence
from contextvars import ContextVar
from typing import Any, Generic, TypeVar
from uuid import UUID

from django.db.models import Expression, Field, Model, QuerySet

Row = TypeVar("Row", bound=Model)
Key = UUID | int | str | None
Cells = tuple[tuple[Any, ...], ...]

MOST_SHARED = 32

_keys: ContextVar[Sequence[Key]] = ContextVar("keys")


class Prepared(Generic[Row]):
    def __init__(self, build: Callable[..., QuerySet[Row]]) -> None:
        self.build = build

    def __call__(self, *keys: Key) -> list[Row]:
        return [] if None in keys else list(self.build(*keys))

    def first(self, *keys: Key) -> Row | None:
        return next(iter(self(*keys)), None)

    def shared(self, *keys: Key) -> tuple[Row, ...]:
        return tuple(self(*keys))


class Slot(Expression):
    """Stands for one of the keys that `Statement.cells` is given."""

    def __init__(self, place: int) -> None:
        super().__init__(Field())
        self.place = place

    def as_sql(self, compiler: Any, connection: Any) -> tuple[str, tuple[Any, ...]]:
        key = _keys.get()[self.place]
        return "%s", (key.hex if isinstance(key, UUID) else key,)


class Statement(Generic[Row]):
    def __init__(self, queryset: QuerySet[Row]) -> None:
        self._queryset = queryset

    def cells(self, keys: Sequence[Key]) -> Cells:
        _keys.set(keys)
        return tuple((row,) for row in self._queryset.all())

    def rows(self, cells: Cells) -> list[Row]:
        return [row for (row,) in cells]


def insert(row: Model) -> None:
    row.save(force_insert=True)


def update(row: Model, names: Sequence[str]) -> None:
    row.save(update_fields=names)
