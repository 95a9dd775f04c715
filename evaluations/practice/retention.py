"""How much practice is stored, and for how long. Anybody may practise, so there is a bound on all of it."""

from collections.abc import Iterable
from datetime import datetime, timedelta
from uuid import UUID

from django.db import transaction
from django.db.models import ExpressionWrapper, Q
from django.db.models.fields import BooleanField
from django.utils import timezone

from evaluations.documents.jobs import is_exercise_under_way
from evaluations.models.runs import Attendance, Practice, PracticeLink
from exercises.models import Exercise

MAX_PRACTICES = 1000
MAX_AN_OFFICER = 20
MAX_A_LINK = 2000  # Lines of who has practised.
UNFINISHED_LIFE = timedelta(days=7)
ANONYMOUS_LIFE = timedelta(days=90)
OFFICE_LIFE = timedelta(days=730)
# One that is younger may be in play, and is the last to make room.
IN_PLAY = timedelta(hours=1)
A_SWEEP = 50


def _delete(exercise_ids: Iterable[UUID]) -> None:
    # One at a time, so that no other writer waits long.
    for exercise_id in list(exercise_ids):
        with transaction.atomic():
            Exercise.objects.select_for_update().filter(pk=exercise_id, is_practice=True).only("pk").delete()


def make_room(officer: str, link: PracticeLink | None, now: datetime) -> None:
    """Delete what is over the bounds: the abandoned first, then the anonymous, and the oldest of each."""
    _delete(Practice.objects.filter(officer=officer).values_list("pk", flat=True)[MAX_AN_OFFICER:])
    if (excess := Practice.objects.count() - MAX_PRACTICES) > 0:
        ranked = Practice.objects.alias(
            is_in_play=ExpressionWrapper(Q(started_at__gt=now - IN_PLAY), BooleanField()),
            is_for_office=ExpressionWrapper(Q(attendance__isnull=False), BooleanField()),
        ).order_by("is_in_play", "finished", "is_for_office", "started_at")
        _delete(ranked.values_list("pk", flat=True)[:excess])
    if link:
        Attendance.objects.filter(pk__in=list(link.attendances.values_list("pk", flat=True)[MAX_A_LINK:])).delete()


def clear_old_practice(now: datetime | None = None) -> None:
    """Delete some of what has outlived its time: while an exercise is under way, very little."""
    now = now or timezone.now()
    old = Practice.objects.filter(
        Q(finished=False, started_at__lt=now - UNFINISHED_LIFE)
        | Q(attendance=None, started_at__lt=now - ANONYMOUS_LIFE)
        | Q(started_at__lt=now - OFFICE_LIFE)
    )
    _delete(old.reverse().values_list("pk", flat=True)[: 1 if is_exercise_under_way() else A_SWEEP])
    Attendance.objects.filter(started_at__lt=now - OFFICE_LIFE).delete()


def delete_history(officer: str) -> None:
    """Delete all of an officer's practice, and their name from every office's list."""
    _delete(Practice.objects.filter(officer=officer).values_list("pk", flat=True))
    Attendance.objects.filter(officer=officer).delete()
