"""The lock that makes writers to one exercise take turns, on PostgreSQL as they do on SQLite."""

from uuid import UUID

from django.db import connection
from django.db.models import QuerySet

from exercises.models import Exercise

# The fields that controls change, which a writer must read again once it has the lock.
CONTROLLED = ["status", "scheduled", "starts_at", "real_event_at"]


def locking() -> QuerySet[Exercise]:
    """Return the exercises, such that reading one locks it until the transaction ends."""
    # no_key: rows that merely point to the exercise can still be added.
    return Exercise.objects.select_for_update(no_key=True)


def lock_exercise(exercise_id: UUID) -> None:
    """Lock an exercise until the transaction ends.

    It is the controls' lock too; take it before any other, and none can deadlock.
    """
    if connection.vendor != "sqlite":  # Its transactions begin by locking the whole database.
        locking().filter(pk=exercise_id).only("pk").first()
