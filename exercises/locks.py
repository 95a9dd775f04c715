"""Writers to one exercise take turns, on PostgreSQL as they do on SQLite."""

from uuid import UUID

from django.db import connection

from exercises.models import Exercise


def lock_exercise(exercise_id: UUID) -> None:
    """Until the transaction ends. It is the controls' lock too; take it before any other, and none can deadlock."""
    if connection.vendor == "sqlite":
        return  # Its transactions begin by locking the whole database.
    # no_key: rows that merely point to the exercise can still be added.
    Exercise.objects.select_for_update(no_key=True).filter(pk=exercise_id).values_list("pk").first()
