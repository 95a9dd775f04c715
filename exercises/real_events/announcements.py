"""Announce a minor real event: everyone is told, and the exercise goes on."""

from datetime import datetime

from django.contrib.auth.models import User
from django.utils.translation import gettext as _

from exercises.control.controls import take_turn
from exercises.models import Event, Exercise
from exercises.models.real_events import Announcement
from exercises.real_events.stops import log_and_tell
from exercises.topics import Topic
from injects.common.errors import UserError

# It sits above everything else, also on a phone.
LONGEST = 300


def announce_minor(
    exercise: Exercise, words: str, *, by: User | None = None, now: datetime | None = None
) -> Announcement:
    """Announce a minor real event. Words that are already on the screens are not announced again."""
    if not words:
        raise UserError(_("Write what has happened first."))
    if len(words) > LONGEST:
        raise UserError(_("Shorten this to %(most)d characters, so that it fits every screen.") % {"most": LONGEST})
    with take_turn(exercise, by, now, [Topic.REAL_EVENTS]) as turn:
        same = exercise.announcements.filter(withdrawn_at=None, event__text=words).first()
        return same or exercise.announcements.create(event=log_and_tell(turn, Event.Kind.MINOR_EVENT, words))


def withdraw(announcement: Announcement, *, now: datetime | None = None) -> None:
    with take_turn(announcement.exercise, None, now, [Topic.REAL_EVENTS]) as turn:
        Announcement.objects.filter(pk=announcement.pk, withdrawn_at=None).update(withdrawn_at=turn.clock.wall_time)
