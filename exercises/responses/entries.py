"""Storing what a group records: once, and dated when it was made rather than when it got through."""

from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, TypeVar
from uuid import UUID, uuid4

from django.db import transaction
from django.utils import timezone

from exercises.clock import clock_at, scenario_time_at
from exercises.live.changes import announce
from exercises.locks import lock_exercise
from exercises.models import ClockAnchor, Entry, Group, GroupQuestion, LogEntry, Receipt, Release
from exercises.topics import Topic

AnyEntry = TypeVar("AnyEntry", bound=Entry)


@dataclass(frozen=True)
class Envelope:
    """What a browser sends with every entry."""

    uid: UUID = field(default_factory=uuid4)
    made_at: datetime | None = None  # By the server's clock, as the browser tracked it.
    anchor: int | None = None  # The last setting of the scenario clock that the browser had heard of.
    arrived_at: datetime = field(default_factory=timezone.now)


@dataclass(frozen=True)
class MadeAt:
    """When an entry was made."""

    wall_time: datetime
    shown: datetime  # Its scenario time as the clock then stood.
    scenario_time: datetime  # The same, unless the clock has since been set back past it.


def when_made(group: Group, envelope: Envelope) -> MadeAt:
    """Work out when an entry was made.

    A group that was cut off may have missed a jump or a pause. It gets the earlier of the true scenario
    time and the one on its screen, so that the Wi-Fi never costs it lead time.
    """
    every = ClockAnchor.objects.filter(exercise=group.exercise_id)
    anchors = list(every.filter(pk__gte=envelope.anchor or 0))
    seen = next((anchor for anchor in anchors if anchor.pk == envelope.anchor), None)
    if envelope.anchor and not (seen and seen.wall_time <= envelope.arrived_at):
        anchors = list(every)
    wall_time = min(max(envelope.made_at or envelope.arrived_at, (seen or anchors[0]).wall_time), envelope.arrived_at)
    settings = [anchor.clock for anchor in anchors]
    shown = clock_at(settings, wall_time).scenario_time
    if seen:
        shown = min(shown, seen.clock.at(wall_time).scenario_time)
    return MadeAt(wall_time, shown, min(shown, scenario_time_at(settings, wall_time)))


def stamp(group: Group, envelope: Envelope) -> dict[str, datetime]:
    """Return the wall and scenario time to store with an entry."""
    made = when_made(group, envelope)
    return {"wall_time": made.wall_time, "scenario_time": made.scenario_time}


@transaction.atomic
def store(model: type[AnyEntry], group: Group, envelope: Envelope, **fields: Any) -> tuple[AnyEntry, bool]:
    """Save an entry once, however often it is sent. Return it, and whether it is new."""
    # A control that is under way may be moving the clock that dates it.
    lock_exercise(group.exercise_id)
    fields |= {"stored_at": envelope.arrived_at, **stamp(group, envelope)}
    stored = model._default_manager.get_or_create(uid=envelope.uid, group=group, defaults=fields)
    announce(group.exercise_id, groups=[group.pk], about=[model.topic] if model.topic else None)
    return stored


def log_action(group: Group, envelope: Envelope, text: str) -> LogEntry:
    return store(LogEntry, group, envelope, text=text)[0]


def ask_facilitator(group: Group, envelope: Envelope, text: str) -> GroupQuestion:
    return store(GroupQuestion, group, envelope, text=text)[0]


def confirm_receipt(group: Group, envelope: Envelope, release: Release) -> None:
    """Record when a group's screen showed a release. The earliest counts, even if a later one reports first."""
    shown_at = min(envelope.made_at or envelope.arrived_at, envelope.arrived_at)
    # Most screens are not the first, and need not queue for the lock.
    if not Receipt.objects.filter(release=release, group=group, wall_time__lte=shown_at).exists():
        _record_receipt(group, envelope, release)


@transaction.atomic
def _record_receipt(group: Group, envelope: Envelope, release: Release) -> None:
    lock_exercise(group.exercise_id)
    times = stamp(group, envelope)
    if times["wall_time"] < release.wall_time:
        times = {"wall_time": release.wall_time, "scenario_time": release.scenario_time}
    receipt, is_new = Receipt.objects.get_or_create(release=release, group=group, defaults=times)
    if is_new or Receipt.objects.filter(pk=receipt.pk, wall_time__gt=times["wall_time"]).update(**times):
        announce(group.exercise_id, groups=[group.pk], about=[Topic.RECEIPTS], injects=[release.inject_id])
