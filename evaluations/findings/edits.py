"""Load and save the rows that several evaluators may be editing at once."""

from collections.abc import Mapping
from hashlib import sha256
from typing import Any, TypeVar

from django.db import transaction

from evaluations.models.findings import Written
from exercises.locks import lock_exercise
from exercises.record import Record
from injects.common.errors import EditConflict

Row = TypeVar("Row", bound=Written)


def fingerprint(*values: object) -> str:
    return sha256("\0".join(str(value or "").strip() for value in values).encode()).hexdigest()[:16]


def lines(text: str) -> list[str]:
    """Split a typed list into its items, without the bullets that people add or paste."""
    bare = (line.strip().removeprefix("- ").removeprefix("* ").lstrip("•").strip() for line in text.splitlines())
    return list(filter(None, bare))


def stored(record: Record, model: type[Row]) -> list[Row]:
    """Return the exercise's rows of a model, cached on the record."""

    def read() -> list[Row]:
        rows = model._default_manager.filter(exercise=record.exercise)
        return list(rows.select_related("group") if hasattr(model, "group") else rows)

    return record.shared(("written", model), read)


def _latest(row: Row) -> Row:
    lock_exercise(row.exercise_id)
    return type(row)._default_manager.filter(exercise_id=row.exercise_id, uid=row.uid).first() or row


@transaction.atomic
def save_row(row: Row, **changes: Any) -> Row:
    """Save the named changes to the latest stored version of the row, or insert the row if it is new."""
    row = _latest(row)
    for name, value in changes.items():
        setattr(row, name, value)
    row.save()
    return row


@transaction.atomic
def save_typed(row: Row, typed: Mapping[str, Any], seen: Mapping[str, str], **changes: Any) -> Row:
    """Save what a person typed, or raise EditConflict if somebody else has changed the same field.

    `seen` has the fingerprint of each field as the writer's page showed it. Only what they changed is written, so two
    people can fill in different fields of one row.
    """
    row = _latest(row)
    mine = {
        name: value
        for name, value in typed.items()
        if fingerprint(value) != seen[name] or not (row.pk or getattr(row, name))
    }
    theirs = {
        name: getattr(row, name)
        for name, value in mine.items()
        if row.pk and fingerprint(getattr(row, name)) not in (seen[name], fingerprint(value))
    }
    if theirs:
        raise EditConflict(current=theirs)
    return save_row(row, **{**mine, **changes})
