"""An exercise that runs by the clock.

Nothing is queued for later. What is due is read off the clock and the rounds, so a pause, a change of speed or a
restart has nothing to cancel, and a tick that runs twice sends nothing twice.
"""

import logging
from dataclasses import replace
from datetime import datetime, timedelta

from django.contrib.auth.models import User
from django.utils import timezone
from django.utils.translation import gettext as _

from exercises.clock import overdue
from exercises.control.controls import ABOUT_ROUNDS, ABOUT_STATUS, Turn, hand_out, on_schedule, take_turn
from exercises.models import Event, Exercise, Phase, Round, Status, Withheld
from exercises.topics import Topic
from injects.common.errors import UserError

logger = logging.getLogger(__name__)

FASTEST = 3600
TIMETABLE_ROWS = 100
# Beyond what a busy tick can explain.
LATE = timedelta(seconds=15)


def timetable(exercise: Exercise) -> list[tuple[Round, timedelta, datetime | None]]:
    """Return the next rounds, each with the running time until it and, where that is known, its wall time."""
    if not exercise.scheduled or exercise.status == Status.ENDED:
        return []
    clock = exercise.anchors.latest("pk").clock.at(timezone.now())
    since = clock.wall_time if clock.running else exercise.starts_at if exercise.status == Status.DRAFT else None
    rows = []
    for round in on_schedule(exercise)[:TIMETABLE_ROWS]:
        assert round.inject.due_at
        wait = max(timedelta(), (round.inject.due_at - clock.scenario_time) / clock.speed)
        rows.append((round, wait, since and since + wait))
    return rows


def release_due(now: datetime | None = None, only: Exercise | None = None) -> None:
    """Start scheduled exercises and release the injects that are due.

    This is the tick. Any number of processes may run it at once.
    """
    moment = now or timezone.now()
    scheduled = Exercise.objects.filter(scheduled=True, real_event_at=None).defer("scenario_copy")
    scheduled = scheduled.filter(pk=only.pk) if only else scheduled
    for exercise in scheduled.filter(status=Status.RUNNING) | scheduled.filter(
        status=Status.DRAFT, starts_at__lte=moment
    ):
        try:
            if exercise.status == Status.DRAFT:
                _start_on_time(exercise, moment)
            # Looked at without the lock, which most ticks then never take.
            clock = exercise.anchors.latest("pk").clock.at(moment)
            if on_schedule(exercise).filter(inject__due_at__lte=clock.scenario_time).exists():
                _send_due(exercise, now)
        except Exception:
            logger.exception("The schedule of %s could not be kept", exercise.pk)


def _start_on_time(exercise: Exercise, now: datetime) -> None:
    with take_turn(exercise, None, now, ABOUT_STATUS) as turn:
        if exercise.status == Status.DRAFT and exercise.starts_at and exercise.starts_at <= now:
            # As of the time that offices were told, even if the server was down then.
            last_set = exercise.anchors.latest("pk").wall_time
            turn.clock = replace(turn.clock, wall_time=max(exercise.starts_at, last_set))
            turn.set_status(Status.RUNNING, Event.Kind.START)


def _send_due(exercise: Exercise, now: datetime | None) -> None:
    with take_turn(exercise, None, now, ABOUT_ROUNDS) as turn:
        if exercise.status != Status.RUNNING:
            return
        settings = [*(anchor.clock for anchor in exercise.anchors.all()), turn.clock]
        for round in on_schedule(exercise).filter(inject__due_at__lte=turn.clock.scenario_time):
            assert round.inject.due_at
            late_by = overdue(settings, round.inject.due_at)
            _send(round, turn, late_by if late_by > LATE else None)


def _send(round: Round, turn: Turn, late_by: timedelta | None = None) -> None:
    """Release a round's inject. The latest one sent is the open round, which the projector and the console follow."""
    rounds = turn.exercise.rounds
    rounds.filter(phase=Phase.DISCUSSION).update(phase=Phase.DONE, finished=turn.clock.elapsed)
    rounds.filter(pk=round.pk).update(phase=Phase.DISCUSSION, withheld="", began=turn.clock.elapsed)
    hand_out(round.inject, turn, late_by=late_by)


def _waiting(round: Round, turn: Turn) -> bool:
    turn.require_schedule()
    round.refresh_from_db()
    return round.phase == Phase.READY


def send_now(round: Round, *, by: User | None = None, now: datetime | None = None) -> None:
    """Release a scheduled inject now. The clock does not move, so every other message keeps its time."""
    with take_turn(round.exercise, by, now, ABOUT_ROUNDS) as turn:
        if _waiting(round, turn):
            turn.require_under_way()
            _send(round, turn)


def _withhold(round: Round, how: Withheld, kind: Event.Kind, by: User | None, now: datetime | None) -> None:
    with take_turn(round.exercise, by, now, ABOUT_ROUNDS) as turn:
        if not _waiting(round, turn):
            raise UserError(_("Too late: that inject has gone out. You can recall it."))
        if round.withheld != how:
            Round.objects.filter(pk=round.pk).update(withheld=how)
            turn.log(kind, round.inject)


def hold(round: Round, *, by: User | None = None, now: datetime | None = None) -> None:
    """Hold a scheduled inject back until further notice. Later ones still go."""
    _withhold(round, Withheld.HELD, Event.Kind.HOLD, by, now)


def skip(round: Round, *, by: User | None = None, now: datetime | None = None) -> None:
    _withhold(round, Withheld.SKIPPED, Event.Kind.SKIP, by, now)


def restore(round: Round, *, by: User | None = None, now: datetime | None = None) -> None:
    """Put a held or skipped inject back on the schedule."""
    with take_turn(round.exercise, by, now, ABOUT_ROUNDS) as turn:
        if _waiting(round, turn) and round.withheld:
            due = round.inject.due_at
            if due and due <= turn.clock.scenario_time and turn.exercise.status != Status.DRAFT:
                raise UserError(_("Its time has passed. Use “Send now” if it should still go."))
            Round.objects.filter(pk=round.pk).update(withheld="")
            turn.log(Event.Kind.RESTORE, round.inject)


def set_speed(exercise: Exercise, speed: float, *, by: User | None = None, now: datetime | None = None) -> None:
    with take_turn(exercise, by, now, [Topic.CLOCK]) as turn:
        turn.require_schedule()
        if speed != turn.clock.speed:
            turn.set_clock(replace(turn.clock, speed=speed))
            turn.log(Event.Kind.SPEED, text=f"×{speed:g}")
