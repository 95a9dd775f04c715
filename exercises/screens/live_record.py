"""The record that live screens are drawn from. It reads a long text only if that has changed."""

from collections.abc import Collection, Iterable
from functools import partial
from uuid import UUID

from django.db.models import QuerySet
from django.db.models.functions import MD5

from exercises.models import Exercise, Inject
from exercises.models.script import INJECT_TEXTS, InjectText
from exercises.record import OfInject, Record
from exercises.screens.cache import RenderCache

# By the database's own hash of each text, so that an edit is noticed whether or not it was announced.
_parsed = RenderCache()


def live_record(exercise_id: UUID, only: Collection[UUID] | None = None) -> "LiveRecord | None":
    """Return an exercise's record, or None if it has been deleted."""
    rows = Exercise.objects.filter(pk=exercise_id)
    try:
        exercise = rows.defer("scenario_copy").annotate(digest=MD5("scenario_copy")).get()
        whole = _parsed.get((exercise_id, exercise.digest), rows.only("scenario_copy").get)
    except Exercise.DoesNotExist:
        return None
    exercise.scenario_copy, exercise.written = whole.scenario_copy, whole.written
    return LiveRecord(exercise, only)


def give_texts(injects: Iterable[Inject]) -> None:
    """Give injects that were read without their texts the parsed ones."""
    if not (wanting := list(injects)):
        return
    rows = Inject.objects.filter(pk__in=[inject.pk for inject in wanting])
    keys = {pk: tuple(key) for pk, *key in rows.values_list("pk", "exercise", MD5("document"), MD5("translations"))}
    for inject in wanting:
        inject.parsed = text = _parsed.get(keys[inject.pk], partial(_read_text, inject.pk))
        inject.document, inject.translations = text.document, text.translations


def _read_text(inject_id: int) -> InjectText:
    return Inject.objects.get(pk=inject_id).parsed


class LiveRecord(Record):
    def _with_injects(self, rows: QuerySet[OfInject]) -> list[OfInject]:
        found = list(rows.defer(*INJECT_TEXTS))
        give_texts(each.inject for each in found)
        return found
