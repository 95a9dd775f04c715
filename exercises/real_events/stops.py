"""Stopping the exercise for a real event, and lifting the stop."""

from dataclasses import replace
from datetime import datetime

from django.contrib.auth.models import User
from django.utils.translation import gettext as _

from exercises import signals
from exercises.control.controls import ABOUT_STATUS, Turn, take_turn
from exercises.models import Event, Exercise, Status
from exercises.models.real_events import Stop
from exercises.topics import Topic
from injects.common.formatting import utc


def log_and_tell(turn: Turn, kind: Event.Kind, text: str) -> Event:
    """Store an Event, and send the `real_event` signal, through which contacts hear of it."""
    event = turn.exercise.events.create(kind=kind, text=text, by=turn.by, **turn.stamp)
    signals.real_event.send(Event, exercise=turn.exercise, event=event)
    return event


def stop(exercise: Exercise, words: str = "", *, by: User | None = None, now: datetime | None = None) -> Stop:
    """Stop the exercise for a real event, whatever its status.

    If it is already stopped, `words` are added to that stop's, so a second controller's join the first's.
    """
    with take_turn(exercise, by, now, [*ABOUT_STATUS, Topic.REAL_EVENTS]) as turn:
        if standing := exercise.stops.filter(lifted_at=None).first():
            _add_words(standing.event, words)
            return standing
        before = exercise.status
        _set(turn, Status.PAUSED if before == Status.RUNNING else before, real_event_at=turn.clock.wall_time)
        return exercise.stops.create(event=log_and_tell(turn, Event.Kind.REAL_EVENT, words), status_before=before)


def add_words(stop: Stop, words: str) -> None:
    with take_turn(stop.exercise, None, None, [Topic.REAL_EVENTS]):
        _add_words(stop.event, words)


def _add_words(event: Event, words: str) -> None:
    event.refresh_from_db(fields=["text"])
    if words and f"\n{words}\n" not in f"\n{event.text}\n":
        event.text = f"{event.text}\n{words}".strip()
        event.save(update_fields=["text"])


def resume(stop: Stop, *, by: User | None = None, now: datetime | None = None) -> None:
    """Lift a stop, and put the exercise back in the status that it had before."""
    _lift(stop, stop.status_before, by, now)


def end(stop: Stop, *, by: User | None = None, now: datetime | None = None) -> None:
    """Lift a stop, and end the exercise."""
    _lift(stop, Status.ENDED, by, now)


def _lift(stop: Stop, status: str, by: User | None, now: datetime | None) -> None:
    """Lift a stop unless it is already lifted. The caller names the stop, so a late click never lifts a later one."""
    exercise = stop.exercise
    with take_turn(exercise, by, now, [*ABOUT_STATUS, Topic.REAL_EVENTS]) as turn:
        stop.refresh_from_db(fields=["lifted_at"])
        if stop.lifted_at:
            return
        if exercise.status == Status.ENDED:
            # Also when the console's own End was already on its way as the stop began.
            status = Status.ENDED
        if status == Status.DRAFT and exercise.starts_at and exercise.starts_at <= turn.clock.wall_time:
            # The schedule would start as of that time, and send everything due since at once.
            stop.missed_start, exercise.starts_at = exercise.starts_at, None
        stop.lifted_at, stop.status_after = turn.clock.wall_time, status
        stop.save(update_fields=["lifted_at", "status_after", "missed_start"])
        _set(turn, status, real_event_at=None)
        # Never RESUME for an ended one: products issued after that would count again.
        log_and_tell(turn, Event.Kind.END if status == Status.ENDED else Event.Kind.RESUME, outcome(stop))


def _set(turn: Turn, status: str, real_event_at: datetime | None) -> None:
    turn.exercise.status, turn.exercise.real_event_at = status, real_event_at
    turn.exercise.save(update_fields=["status", "real_event_at", "starts_at"])
    if turn.clock.running != (status == Status.RUNNING):
        turn.set_clock(replace(turn.clock, running=status == Status.RUNNING))


def lifted_stop_text(event: Event) -> str:
    """Return the text of an event that lifted a stop, in the reader's language, or "" for any other event.

    The stored text is in the facilitator's language.
    """
    if not event.text or event.kind not in (Event.Kind.RESUME, Event.Kind.END):
        return ""
    stop = Stop.objects.filter(exercise=event.exercise_id, event__lt=event.pk, lifted_at=event.wall_time).last()
    return outcome(stop) if stop else ""


def outcome(stop: Stop) -> str:
    """Return a sentence that says how a stop ended, or that it still stands."""
    if stop.missed_start:
        return _(
            "The stop was lifted. The start set for %(time)s passed meanwhile, "
            "so the exercise waits for a facilitator to start it."
        ) % {"time": utc(stop.missed_start)}
    if stop.status_before == Status.ENDED and stop.lifted_at:
        return _("The stop was lifted. The exercise had already ended.")
    return {
        "": _("The exercise is still stopped."),
        Status.RUNNING: _("The stop was lifted, and the exercise went on from the same scenario time."),
        Status.PAUSED: _("The stop was lifted. The exercise stayed paused, as it was before."),
        Status.DRAFT: _("The stop was lifted. The exercise had not started yet."),
        Status.ENDED: _("The exercise was ended because of the real event."),
    }[stop.status_after]
