"""The queries of a save, written out. Building a query costs more than running it, and a room saves all the time."""

from collections.abc import Collection
from functools import lru_cache
from uuid import UUID

from django.db import connection

from exercises.models import AnswerRevision, ClockAnchor, Group, Inject


def group(group_id: UUID) -> Group | None:
    return next(iter(Group.objects.raw("SELECT * FROM exercises_group WHERE id = %s", [group_id.hex])), None)


def released_inject(exercise_id: UUID, inject_id: int) -> Inject | None:
    """Released at some time, to somebody. It is shared between requests, so only for reading."""
    query = """SELECT document, translations, to_everyone, part FROM exercises_inject inject
        WHERE id = %s AND exercise_id = %s AND EXISTS (SELECT 1 FROM exercises_release WHERE inject_id = inject.id)"""
    with connection.cursor() as cursor:
        cursor.execute(query, [inject_id, exercise_id.hex])
        row = cursor.fetchone()
    return _inject(exercise_id, inject_id, row) if row else None


@lru_cache(maxsize=32)
def _inject(exercise_id: UUID, inject_id: int, row: tuple[object, ...]) -> Inject:
    """Its document is checked and translated once for each wording, which is why `row` is in the key."""
    return Inject.objects.get(exercise_id=exercise_id, pk=inject_id)


def anchors_since(exercise_id: UUID, first: int) -> list[ClockAnchor]:
    query = "SELECT * FROM exercises_clockanchor WHERE exercise_id = %s AND id >= %s ORDER BY id"
    return list(ClockAnchor.objects.raw(query, [exercise_id.hex, first]))


def revisions_bearing_on(uid: UUID, group_id: UUID, inject_id: int, number: int) -> list[AnswerRevision]:
    """Of one answer: those that stand, this one if it has come before, and any that replace it."""
    query = """SELECT * FROM exercises_answerrevision WHERE group_id = %s AND inject_id = %s AND question = %s
        AND (stands OR uid = %s OR CAST(replaces AS text) LIKE %s)"""
    return list(AnswerRevision.objects.raw(query, [group_id.hex, inject_id, number, uid.hex, f"%{uid}%"]))


def displace(revisions: Collection[int]) -> None:
    with connection.cursor() as cursor:
        for revision in revisions:
            cursor.execute("UPDATE exercises_answerrevision SET stands = %s WHERE id = %s", [False, revision])
