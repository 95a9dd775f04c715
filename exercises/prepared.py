"""Queries that are built once. Django takes several times as long to build one as the database does to answer it."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any, Generic, TypeVar
from uuid import UUID

from django.db import connection
from django.db.models import Expression, Field, Model, QuerySet
from django.db.models.query import get_related_populators

Row = TypeVar("Row", bound=Model)
Key = UUID | int | str | None
Cells = tuple[tuple[Any, ...], ...]

MOST_SHARED = 32


class Slot(Expression):
    """Stands for a key while the query is built."""

    def __init__(self, place: int) -> None:
        super().__init__(Field())
        self.place = place

    def as_sql(self, compiler: Any, connection: Any) -> tuple[str, tuple[Any, ...]]:
        return "%s", (self,)


class Statement(Generic[Row]):
    """What Django works out afresh for each query: its SQL, and how its columns make models."""

    def __init__(self, queryset: QuerySet[Row]) -> None:
        self._model, self._alias = queryset.model, queryset.db
        self._compiler: Any = queryset.query.get_compiler(self._alias)
        self._sql, self._parameters = self._compiler.as_sql()
        columns, models = self._compiler.select, self._compiler.klass_info
        self._converters = self._compiler.get_converters([column[0] for column in columns])
        self._names = [columns[place][0].target.attname for place in models["select_fields"]]
        self._related = get_related_populators(models, columns, self._alias)  # type: ignore[call-arg]

    def cells(self, keys: Sequence[Key]) -> Cells:
        if not connection.features.has_native_uuid_field:
            keys = [key.hex if isinstance(key, UUID) else key for key in keys]
        parameters = [keys[each.place] if isinstance(each, Slot) else each for each in self._parameters]
        with connection.cursor() as cursor:
            cursor.execute(self._sql, parameters)
            return tuple(cursor.fetchall())

    def rows(self, cells: Cells) -> list[Row]:
        rows = []
        for values in self._compiler.apply_converters(cells, self._converters):
            rows.append(self._model.from_db(self._alias, self._names, values[: len(self._names)]))
            for related in self._related:
                related.populate(values, rows[-1])
        return rows


class Prepared(Generic[Row]):
    """Decorates a function from keys to a queryset of models, which may use them only as values to filter by.

    `select_related`, `only` and `defer` work; annotations and `prefetch_related` do not. A key of None matches nothing.
    """

    def __init__(self, build: Callable[..., QuerySet[Row]]) -> None:
        self.build = build
        self._statement: Statement[Row] | None = None
        self._shared = lru_cache(MOST_SHARED)(lambda statement, cells: tuple(statement.rows(cells)))

    def __call__(self, *keys: Key) -> list[Row]:
        statement = self._for(keys)
        return statement.rows(statement.cells(keys))

    def first(self, *keys: Key) -> Row | None:
        return next(iter(self(*keys)), None)

    def shared(self, *keys: Key) -> tuple[Row, ...]:
        """Asks the database, but gives the same objects for as long as it gives the same answer.

        Other threads have them too: change nothing, and follow no foreign key, which would be kept and go out of date.
        """
        statement = self._for(keys)
        return self._shared(statement, statement.cells(keys))

    def _for(self, keys: Sequence[Key]) -> Statement[Row]:
        if self._statement is None:
            self._statement = Statement(self.build(*map(Slot, range(len(keys)))))
        return self._statement
