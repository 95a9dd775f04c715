"""Real events for pages that belong to no one exercise, such as the start page and the help."""

from typing import Any

from django.contrib.auth.models import AnonymousUser, User
from django.contrib.sessions.backends.base import SessionBase
from django.db.models import Exists, OuterRef, Q
from django.urls import reverse

from exercises import access
from exercises.models import Exercise, Group, Member, Status
from exercises.models.real_events import Announcement
from exercises.real_events.fragments import notices


def notices_for(session: SessionBase, user: User | AnonymousUser) -> dict[str, Any]:
    """Return the latest stop, and the minor events, of the exercises that a browser works on, plays or projects."""
    tokens = list(session.get(access.LINKS, {}).values())
    found: dict[str, Any] = {"stop": None, "minor": []}
    # Anybody may leave the help open, and it asks every few seconds.
    if not (tokens or user.is_authenticated):
        return found
    is_staff = Exists(Member.objects.filter(exercise=OuterRef("pk"), user=user.pk or 0))
    has_joined = Exists(Group.objects.filter(exercise=OuterRef("pk"), token__in=tokens, revoked=False))
    announces = Exists(Announcement.objects.filter(exercise=OuterRef("pk"), withdrawn_at=None))
    own = Exercise.objects.annotate(is_staff=is_staff).filter(
        Q(is_staff=True) | has_joined | Q(projector_token__in=tokens),
        # Nobody goes back to an exercise that is over to withdraw a notice.
        Q(real_event_at__isnull=False) | (announces & ~Q(status=Status.ENDED)),
    )
    for exercise in own.defer("scenario_copy").order_by("real_event_at"):
        current = notices(exercise)
        found["minor"] += current["minor"]
        if current["stop"]:
            console = reverse("console", args=[exercise.pk]) if exercise.is_staff else ""
            found["stop"] = current["stop"] | {"name": exercise.name, "console": console}
    return found
