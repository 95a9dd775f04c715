"""Storing one row with SQL that is built once. Unlike `save()`, these send no signal."""

from collections.abc import Sequence
from functools import cache
from typing import Any

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import Field, Model


def insert(row: Model) -> None:
    """For a model that the database numbers. The rows that it points to must have been saved."""
    database = connections[DEFAULT_DB_ALIAS]
    returns = database.vendor != "sqlite"  # An older SQLite has no RETURNING.
    sql, fields = _insert(type(row), returns)
    with database.cursor() as cursor:
        cursor.execute(sql, [field.get_db_prep_save(field.pre_save(row, True), database) for field in fields])
        row.pk = cursor.fetchone()[0] if returns else cursor.lastrowid
    row._state.adding, row._state.db = False, DEFAULT_DB_ALIAS


def update(row: Model, names: Sequence[str]) -> None:
    if not names:
        return
    database = connections[DEFAULT_DB_ALIAS]
    sql, fields = _update(type(row), tuple(names))
    with database.cursor() as cursor:
        cursor.execute(sql, [field.get_db_prep_save(field.pre_save(row, False), database) for field in fields])


@cache
def _insert(model: type[Model], returns: bool) -> tuple[str, list[Field]]:
    table, key = model._meta.db_table, model._meta.pk
    assert key is model._meta.auto_field
    fields = [field for field in model._meta.concrete_fields if field is not key]
    columns, places = ", ".join(f'"{field.column}"' for field in fields), ", ".join(["%s"] * len(fields))
    return f'INSERT INTO "{table}" ({columns}) VALUES ({places})' + f' RETURNING "{key.column}"' * returns, fields


@cache
def _update(model: type[Model], names: tuple[str, ...]) -> tuple[str, list[Field]]:
    table, key = model._meta.db_table, model._meta.pk
    fields: list[Any] = [model._meta.get_field(name) for name in names]
    changes = ", ".join(f'"{field.column}" = %s' for field in fields)
    return f'UPDATE "{table}" SET {changes} WHERE "{key.column}" = %s', [*fields, key]
