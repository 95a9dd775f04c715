"""Passing a message down a tree of offices, and where it has got to."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from uuid import uuid5

from django.db import transaction
from django.utils.translation import gettext as _

from exercises import signals
from exercises.clock import running_time
from exercises.live.changes import announce
from exercises.locks import CONTROLLED, lock_exercise
from exercises.models import Group, Hop, Release
from exercises.reach import travels_down
from exercises.record import Record
from exercises.responses.entries import Envelope, store
from exercises.topics import Topic
from injects.common.errors import UserError


@transaction.atomic
def pass_on(group: Group, envelope: Envelope, release: Release, to: Sequence[Group], *, by_staff: bool = False) -> None:
    """Pass a release to offices directly below the group. One that may not have it is left as it is."""
    # Under the lock, so that a recall cannot slip between the check and the mail.
    lock_exercise(group.exercise_id)
    group.exercise.refresh_from_db(fields=CONTROLLED)
    release.refresh_from_db(fields=["recalled_at"])
    record = Record(group.exercise, only=[group.pk, *(office.pk for office in to)])
    if release.recalled_at:
        raise UserError(_("That inject has been recalled."))
    if not record.has(group, release):
        raise UserError(_("This inject has not been sent to your group."))
    if any(office.above_id != group.pk for office in to):
        raise UserError(_("A message can be passed only to the offices directly below."))
    reached = [office for office in to if may_be_passed(record, release, office)]
    for office in reached:
        own = replace(envelope, uid=uuid5(envelope.uid, str(office.pk)))
        store(Hop, group, own, release=release, to=office, by_staff=by_staff)
    if reached:
        signals.reached.send(Release, release=release, groups=reached)
        announce(group.exercise_id, groups=[office.pk for office in reached], about=[Topic.RELEASES])


def may_be_passed(record: Record, release: Release, office: Group) -> bool:
    """Return whether an office lacks a release, and plays the scenario that it belongs to. A reaction is for one."""
    inject = release.inject
    return not inject.is_reaction and inject.part in (None, office.part) and not record.has(office, release)


@dataclass(frozen=True)
class Stop:
    """How one office stands with one message."""

    group: Group
    depth: int
    release: Release
    had_at: datetime | None  # Wall time. None: it has not come.
    passed: list[Hop]
    owed: list[Group]  # Those below that are waiting on this office.
    held_for: timedelta | None  # Until the office itself first passed it on, without pauses and stops.

    @property
    def delay(self) -> timedelta | None:
        """The time from the release until this office had it."""
        return self.had_at - self.release.wall_time if self.had_at else None


def branch(record: Record, group: Group, depth: int = 0) -> Iterator[tuple[Group, int]]:
    """Yield a group and every office under it, with its depth, each followed by those below it."""
    yield group, depth
    for office in record.below(group):
        yield from branch(record, office, depth + 1)


def offices(record: Record) -> list[tuple[Group, int]]:
    """Return every office in a chain with its depth, each followed by those below it."""
    tops = (group for group in record.groups.values() if not group.above_id and record.below(group))
    return record.shared("offices", lambda: [office for top in tops for office in branch(record, top)])


def stop_at(record: Record, group: Group, release: Release, depth: int = 0) -> Stop:
    hop = record.hops.get((release.pk, group.pk))
    had_at = hop.stored_at if hop else release.wall_time if record.has(group, release) else None
    below = record.below(group)
    passed = [record.hops[key] for office in below if (key := (release.pk, office.pk)) in record.hops]
    must = had_at is not None and travels_down(release.inject)
    owed = [office for office in below if must and release.inject.is_for(office) and not record.has(office, release)]
    held_for = None
    if had_at and (own := [each.wall_time for each in passed if not each.by_staff]):
        held_for = running_time(record.clock_settings, had_at, min(own))
    return Stop(group, depth, release, had_at, passed, owed, held_for)


def route(record: Record, release: Release) -> list[Stop]:
    """Return a stop for each office that a release is meant for, or has reached."""
    stops = (stop_at(record, group, release, depth) for group, depth in offices(record))
    return record.shared(
        ("route", release.pk), lambda: [stop for stop in stops if stop.had_at or release.inject.is_for(stop.group)]
    )


def relayed(record: Record) -> list[Release]:
    """Return the releases that go down a chain."""
    passed = {release_id for release_id, _to in record.hops}
    live = (release for release in record.releases if not release.on_paper)
    return [each for each in live if (travels_down(each.inject) or each.pk in passed) and route(record, each)]


def stuck(record: Record) -> list[list[Stop]]:
    """Return the messages not yet passed on, as a list for each office that holds some. The longest wait is first."""
    holding: dict[Group, list[Stop]] = {}
    for stop in (stop for release in relayed(record) for stop in route(record, release) if stop.owed):
        holding.setdefault(stop.group, []).append(stop)
    return sorted(holding.values(), key=lambda stops: min(stop.had_at or stop.release.wall_time for stop in stops))
