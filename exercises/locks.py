"""The lock that makes writers to one exercise take turns, on PostgreSQL as they do on SQLite."""

from uuid import UUID

from django.db import connection

from exercises import frequent


def lock_exercise(exercise_id: UUID) -> None:
    """Lock an exercise until the transaction ends.

    It is the controls' lock too; take it before any other, and none can deadlock.
    """
    if connection.vendor == "sqlite":
        return  # Its transactions begin by locking the whole database.
    frequent.locked_exercise(exercise_id)
