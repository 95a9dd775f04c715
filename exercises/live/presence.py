"""Which groups have a screen open."""

from collections.abc import Collection
from datetime import datetime, timedelta
from uuid import UUID, uuid5

from django.db.models import Q
from django.utils import timezone

from exercises.live.changes import announce
from exercises.models import Group, Screen
from exercises.topics import Topic

# A screen that no server has vouched for in this long is gone: its server died, or it stopped polling.
PATIENCE = timedelta(seconds=20)


def connected_since() -> datetime:
    """Return the time after which a screen must have been seen to count as connected."""
    return timezone.now() - PATIENCE


def mark_connected(exercise_id: UUID, group_id: UUID, screen_id: UUID) -> None:
    """Record that a group's polling screen is open."""
    if Screen.objects.filter(pk=screen_id, seen_at__gt=timezone.now() - PATIENCE / 3).exists():
        return
    Screen.objects.update_or_create(pk=screen_id, defaults={"group_id": group_id, "seen_at": timezone.now()})
    announce(exercise_id, groups=[group_id], about=[Topic.PRESENCE])


def report(server: UUID, here: Collection[UUID], gone: Collection[UUID]) -> None:
    """Record which groups have a socket on this server, one row each. Rows that nobody renews are deleted."""
    own = {uuid5(server, str(group)): group for group in here}
    left = Screen.objects.filter(
        Q(pk__in=[uuid5(server, str(group)) for group in gone]) | Q(seen_at__lt=connected_since())
    )
    if exercises := set(left.values_list("group__exercise_id", flat=True)):
        left.delete()
    rows = Screen.objects.filter(pk__in=own)
    if rows.update(seen_at=timezone.now()) < len(own):
        # A group may have been deleted since it joined.
        come = Group.objects.filter(pk__in=here).exclude(screens__in=rows).values_list("pk", "exercise_id")
        exercises |= {exercise for _, exercise in come}
        Screen.objects.bulk_create(
            Screen(pk=uuid5(server, str(group)), group_id=group, seen_at=timezone.now()) for group, _ in come
        )
    for exercise_id in exercises:
        announce(exercise_id, groups=[], about=[Topic.PRESENCE])
