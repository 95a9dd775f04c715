"""A group's one reply, which any of its devices, or staff with its paper form, may add to."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any
from uuid import UUID

from django.db import transaction
from django.db.models import Q
from django.utils.translation import gettext as _

from evaluations.models.survey import Choice, SurveyEntry
from evaluations.survey.availability import is_open, is_waiting, require_open
from evaluations.survey.items import Item, Questionnaire
from exercises.locks import lock_exercise
from exercises.models import Group
from exercises.responses.entries import Envelope, store

Part = SurveyEntry.Part


@transaction.atomic
def save_entry(
    group: Group,
    envelope: Envelope,
    item: str,
    part: str,
    value: str,
    *,
    wording: int = 0,
    replaces: Sequence[UUID] = (),
    typed_by: str = "",
) -> None:
    """Store a revision of a group's choice or text for one item.

    A text displaces only those its writer saw. Of two choices, the one made later wins.
    """
    lock_exercise(group.exercise_id)
    if not typed_by:
        require_open(group.exercise, envelope.made_at or envelope.arrived_at)
    uid, seen = str(envelope.uid), [str(each) for each in replaces]
    revisions = SurveyEntry.objects.filter(group=group, item=item, part=part)
    related = list(revisions.filter(Q(stands=True) | Q(replaces__icontains=uid)))
    # A request that the browser gave up on can still arrive, after the edit that followed it.
    overtaken = any(uid in each.replaces for each in related)
    fields = {"item": item, "part": part, "value": value, "wording": wording, "replaces": seen, "typed_by": typed_by}
    entry, is_new = store(SurveyEntry, group, envelope, stands=not overtaken, **fields)
    if not is_new or overtaken:
        return
    rivals = [each for each in related if each.stands and str(each.uid) not in seen and each.value != value]
    standing = [*rivals, entry]
    if part == Part.CHOICE:
        standing = [max(standing, key=lambda each: (each.wall_time, each.pk))]
    revisions.filter(stands=True).exclude(pk__in=[each.pk for each in standing]).update(stands=False)


@dataclass
class Given:
    """What one group has said to one item."""

    choice: SurveyEntry | None = None
    texts: list[SurveyEntry] = field(default_factory=list)  # Several, where devices wrote without seeing each other.

    @property
    def entries(self) -> list[SurveyEntry]:
        return [*filter(None, [self.choice]), *self.texts]


def by_item(standing: Iterable[SurveyEntry]) -> dict[str, Given]:
    """Group the current entries by item, leaving out those that were cleared."""
    given: dict[str, Given] = defaultdict(Given)
    for entry in standing:
        if entry.value and entry.part == Part.CHOICE:
            given[entry.item].choice = entry
        elif entry.value:
            given[entry.item].texts.append(entry)
    return dict(given)


def page_state(group: Group) -> dict[str, Any]:
    """Return the state of a group's reply, for static/js/survey.js to show."""
    exercise = group.exercise
    items = {item.key: item for item in Questionnaire(exercise).asked_of(group)}
    entries = SurveyEntry.objects.filter(group=group)
    # Before the rest is read, so that a state is never older than its version says.
    version = entries.count()
    standing = defaultdict(list)
    for entry in entries.filter(stands=True, item__in=items):
        shown = {"uid": str(entry.uid), "value": entry.value, "wording": entry.wording}
        standing[f"{entry.item}:{entry.part}"].append(shown | {"note": _rewording_note(items[entry.item], entry)})
    return {
        "version": version,
        "open": is_open(exercise),
        "asks": "" if is_waiting(exercise) else " ".join(f"{item.key}:{item.wording}" for item in items.values()),
        "standing": standing,
    }


def _rewording_note(item: Item, entry: SurveyEntry) -> str:
    if entry.wording == item.wording or not entry.value or entry.wording >= len(item.wordings):
        return ""
    facts = {"text": item.worded(entry.wording)}
    if entry.part == Part.TEXT:
        return _("This was written under an earlier wording: “%(text)s”") % facts
    note = _("You answered “%(answer)s” to an earlier wording: “%(text)s” That is kept unless you answer again.")
    return note % (facts | {"answer": Choice(entry.value).label})
