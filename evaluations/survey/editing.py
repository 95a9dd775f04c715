"""Staff's changes to what the survey asks. Making one twice changes nothing more."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict, replace
from uuid import uuid4

from django.db import transaction
from django.utils.translation import gettext as _

from evaluations.models.survey import Survey
from evaluations.survey.items import Item, items_of
from exercises.locks import lock_exercise
from exercises.models import Exercise
from injects.common.errors import UserError

MAX_ITEMS = 100


@contextmanager
def _editing(exercise: Exercise) -> Iterator[list[Item]]:
    with transaction.atomic():
        lock_exercise(exercise.pk)
        survey = Survey.objects.get_or_create(exercise_id=exercise.pk)[0]
        items = items_of(survey)
        yield items
        survey.items = [asdict(item) for item in items]
        survey.save(update_fields=["items"])


def _index_of(items: list[Item], key: str) -> int:
    for place, item in enumerate(items):
        if item.key == key:
            return place
    raise UserError(_("The survey has no such question."))


def add(exercise: Exercise, text: str, *, is_open: bool = False, volcanic: bool = False) -> None:
    """Add an item after the last of its kind. One that is already there is not asked twice."""
    with _editing(exercise) as items:
        for place, item in enumerate(items):
            if (item.text, item.is_open) == (text, is_open):
                items[place] = replace(item, removed=False, volcanic=volcanic)
                return
        if len(items) >= MAX_ITEMS:
            raise UserError(_("A survey holds up to %(most)d questions. Reword one instead.") % {"most": MAX_ITEMS})
        last = max(place for place, item in enumerate(items) if item.is_open == is_open)
        items.insert(last + 1, Item(uuid4().hex, is_open, volcanic, wordings=(text,)))


def reword(exercise: Exercise, key: str, text: str, *, seen: int, volcanic: bool) -> None:
    """Change an item's wording. `seen` is the wording that the editor started from."""
    with _editing(exercise) as items:
        place = _index_of(items, key)
        item = items[place]
        if seen != item.wording and text != item.text:
            problem = _("Somebody has meanwhile reworded this to “%(text)s”. Save again to use yours instead.")
            raise UserError(problem % {"text": item.text})
        known = [item.worded(wording) for wording in range(len(item.wordings))]
        if text in known:
            items[place] = replace(item, wording=known.index(text), volcanic=volcanic)
        else:
            items[place] = replace(item, wordings=(*item.wordings, text), wording=len(known), volcanic=volcanic)


def put_before(exercise: Exercise, key: str, other: str) -> None:
    with _editing(exercise) as items:
        place, target = _index_of(items, key), _index_of(items, other)
        if place > target:
            items.insert(target, items.pop(place))


def set_removed(exercise: Exercise, key: str, removed: bool) -> None:
    with _editing(exercise) as items:
        place = _index_of(items, key)
        items[place] = replace(items[place], removed=removed)
