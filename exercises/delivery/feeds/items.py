"""What a group's private feeds hold, and who may read them."""

import hmac
from dataclasses import dataclass
from datetime import datetime
from uuid import UUID

from django.http import Http404, HttpRequest
from django.shortcuts import get_object_or_404
from django.utils import timezone

from exercises.common.links import public_url
from exercises.delivery.letters import Letter, inject_letter, notice_letter, withdrawal_letter
from exercises.models import Event, Exercise, Group, Release
from exercises.models.delivery import FeedFetch
from exercises.reach import comes_direct
from exercises.record import Record
from injects.common.preferences import reader_tag
from injects.scenarios.scenario import Attachment

MAX_ITEMS = 200


@dataclass(frozen=True)
class Item:
    key: str
    time: datetime  # Real time, by which feed readers sort.
    letter: Letter
    release: Release | None = None  # The inject that it carries.
    withdraws: "Item | None" = None

    @property
    def attachments(self) -> tuple[Attachment, ...]:
        return self.release.inject.content.attachments if self.release else ()


def feed_token(group: Group) -> str:
    """Return the secret in a group's feed URLs.

    It is derived from the group's link, so that it dies with it, but one way, so that it cannot give the link away.
    """
    return hmac.new(group.token.encode(), b"feeds", "sha256").hexdigest()[:32]


def feed_url(request: HttpRequest | None, route: str, group: Group, *more: str, tag: str = "") -> str:
    """Return the public URL of one of a group's feed routes.

    The URL names its language, the reader's unless `tag` says otherwise, since a feed reader has no cookie.
    """
    return f"{public_url(request, route, group.pk, feed_token(group), *more)}?language={tag or reader_tag()}"


def subscribed_group(group_id: UUID, token: str) -> Group:
    """Return the group that a feed URL belongs to, or raise Http404 if the token is wrong or the link revoked."""
    group = get_object_or_404(Group.objects.select_related("exercise"), pk=group_id, revoked=False)
    if not hmac.compare_digest(token, feed_token(group)):
        raise Http404
    return group


def record_fetch(group: Group, feed: FeedFetch.Feed, now: datetime | None = None) -> None:
    fetch = FeedFetch(group=group, feed=feed, fetched_at=now or timezone.now())
    FeedFetch.objects.bulk_create(
        [fetch], update_conflicts=True, unique_fields=["group", "feed"], update_fields=["fetched_at"]
    )


def reached_at(record: Record, group: Group, release: Release) -> datetime | None:
    """Return the wall time at which a release reached a group, or None if it has not."""
    if comes_direct(release, group, record.groups):
        return release.wall_time
    hop = record.hops.get((release.pk, group.pk))
    return hop.stored_at if hop else None


def items_for(group: Group) -> list[Item]:
    """Return a group's feed items, newest first: injects, withdrawals and real-event notices."""
    exercise, items = group.exercise, []
    record = Record(exercise, only=[group.pk])

    def carrying(release: Release) -> Item:
        time = reached_at(record, group, release) or release.wall_time
        return Item(f"inject-{release.pk}", time, inject_letter(exercise, release, group.zone), release)

    items += [carrying(release) for release in record.releases_for(group)[-MAX_ITEMS:]]
    for release in record.all_releases:
        if release.recalled_at and record.has(group, release):
            letter = withdrawal_letter(exercise, release, group.zone)
            items.append(Item(f"withdrawal-{release.pk}", release.recalled_at, letter, withdraws=carrying(release)))
    for event in _notices(exercise):
        items.append(Item(f"notice-{event.pk}", event.wall_time, notice_letter(exercise, event, group.zone)))
    return sorted(items, key=lambda item: item.time)[::-1]


def _notices(exercise: Exercise) -> list[Event]:
    """Return the real events, and the resumption or end that lifted each stop."""
    lifts = (Event.Kind.RESUME, Event.Kind.END)
    notices, stopped = [], False
    for event in exercise.events.filter(kind__in=[Event.Kind.REAL_EVENT, Event.Kind.MINOR_EVENT, *lifts]):
        if stopped or event.kind not in lifts:
            notices.append(event)
        if event.kind != Event.Kind.MINOR_EVENT:
            stopped = event.kind == Event.Kind.REAL_EVENT
    return notices
