"""Changes to timelines. Each is safe to send twice."""

from collections.abc import Mapping
from datetime import timedelta
from typing import Any
from uuid import UUID, uuid5

from django.db import transaction
from django.db.models import F
from django.utils import timezone

from evaluations.models.organisations import Organisation
from evaluations.models.planning import Milestone, Timeline
from evaluations.organisations.access import lock_organisation
from evaluations.organisations.languages import in_each_language
from evaluations.programme.planning.defaults import COPIED, default_of


def _uid(page: UUID, parent: object, typed: Mapping[str, Any]) -> UUID:
    """Derive a new row's uid from the page and what was typed on it.

    The same page sent twice makes one row. Going back to it and typing something else makes another.
    """
    return uuid5(page, repr((parent, sorted(typed.items()))))


@transaction.atomic
def start_timeline(organisation: Organisation, page: UUID, **typed: Any) -> Timeline:
    lock_organisation(organisation.pk)
    timeline, is_new = organisation.timelines.get_or_create(uid=_uid(page, organisation.pk, typed), defaults=typed)
    if is_new:
        steps = [{name: getattr(step, name) for name in COPIED} for step in default_of(organisation)]
        Milestone.objects.bulk_create(Milestone(timeline=timeline, **step) for step in steps)
    return timeline


def change_timeline(timeline: Timeline, **changes: Any) -> None:
    """Update a timeline. Milestones not done are counted from its day, so they move with it."""
    Timeline.objects.filter(pk=timeline.pk).update(revision=F("revision") + 1, **changes)


def add_milestone(timeline: Timeline, page: UUID, name: str, owner: str, days: int) -> Milestone:
    typed = {"typed_name": name, "owner": owner, "days": days}
    return timeline.milestones.update_or_create(
        uid=_uid(page, timeline.pk, typed), defaults={"removed": False}, create_defaults=typed
    )[0]


def standard_names(milestone: Milestone) -> list[str]:
    return list(in_each_language(milestone.get_standard_display).values())


def change_milestone(milestone: Milestone, **changes: Any) -> None:
    """Update a milestone's name, owner or days. Saving one that somebody removed meanwhile brings it back."""
    if "name" in changes:
        name = changes.pop("name")
        changes["typed_name"] = "" if name in standard_names(milestone) else name
    if "days" in changes and milestone.held_on:
        changes["held_on"] = milestone.timeline.day + timedelta(days=changes["days"])
    _write(milestone, removed=False, **changes)


def set_removed(milestone: Milestone, removed: bool) -> None:
    if not milestone.is_the_exercise:
        _write(milestone, removed=removed)


def tick(milestone: Milestone, by: str) -> None:
    """Mark a milestone as done. Of two people who tick it, the first is recorded."""
    held_on = None if milestone.is_the_exercise else milestone.day
    still_open = Milestone.objects.filter(pk=milestone.pk, done_at=None)
    still_open.update(done_at=timezone.now(), done_by=by, held_on=held_on, revision=F("revision") + 1)


def untick(milestone: Milestone) -> None:
    _write(milestone, done_at=None, done_by="", held_on=None)


def _write(milestone: Milestone, **changes: Any) -> None:
    Milestone.objects.filter(pk=milestone.pk).update(revision=F("revision") + 1, **changes)
