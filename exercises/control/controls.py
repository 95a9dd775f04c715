"""The facilitator's controls.

Each names the round or release it acts on, so a double click or a second controller changes nothing.
"""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import QuerySet, prefetch_related_objects
from django.utils import timezone
from django.utils.functional import SimpleLazyObject
from django.utils.translation import gettext as _

from exercises import signals
from exercises.clock import Clock
from exercises.live.changes import announce
from exercises.locks import CONTROLLED, locking
from exercises.models import ClockAnchor, Event, Exercise, Group, Inject, Phase, Release, Round, Status
from exercises.models.script import INJECT_TEXTS
from exercises.reach import comes_direct
from exercises.topics import Topic
from injects.common.errors import UserError

ABOUT_STATUS = (Topic.STATUS, Topic.CLOCK)
ABOUT_ROUNDS = (Topic.ROUNDS, Topic.CLOCK)


@dataclass
class Turn:
    """One use of a control, with the exercise locked and the clock read."""

    exercise: Exercise
    by: User | None
    clock: Clock
    handed_out: list[int] = field(default_factory=list)  # The ids of injects.

    @property
    def stamp(self) -> dict[str, datetime]:
        return {"wall_time": self.clock.wall_time, "scenario_time": self.clock.scenario_time}

    def set_clock(self, clock: Clock) -> None:
        self.clock = replace(clock, hold_at=None) if self.exercise.scheduled else clock
        ClockAnchor.objects.create(exercise=self.exercise, **vars(self.clock))

    def set_status(self, status: Status, kind: Event.Kind) -> None:
        if status == Status.RUNNING:
            self.require_no_real_event()
        self.exercise.status = status
        self.exercise.save(update_fields=["status"])
        self.set_clock(replace(self.clock, running=status == Status.RUNNING))
        self.log(kind)

    def log(self, kind: Event.Kind, inject: Inject | None = None, minutes: int | None = None, text: str = "") -> None:
        facts = {"kind": kind, "inject": inject, "minutes": minutes, "text": text, "by": self.by}
        Event.objects.create(exercise=self.exercise, **facts, **self.stamp)

    def require_no_real_event(self) -> None:
        if self.exercise.real_event_at:
            raise UserError(_("The exercise is stopped for a real event."))

    def require_running(self) -> None:
        self.require_no_real_event()
        if self.exercise.status == Status.DRAFT:
            raise UserError(_("Start the exercise first."))
        if self.exercise.status != Status.RUNNING:
            raise UserError(_("The exercise is not running. Resume it first."))

    def require_under_way(self) -> None:
        """Raise UserError unless the exercise is running or paused."""
        if self.exercise.status != Status.PAUSED:
            self.require_running()

    def require_schedule(self) -> None:
        if not self.exercise.scheduled:
            raise UserError(_("This exercise does not run by the clock."))


@contextmanager
def take_turn(
    exercise: Exercise, by: User | None, now: datetime | None, about: Collection[Topic] | None = None
) -> Iterator[Turn]:
    """Lock the exercise and read its clock, in a transaction.

    After it commits, screens redraw what it is `about` (by default everything), and any inject that it handed out.
    """
    with transaction.atomic():
        exercise.refresh_from_db(fields=CONTROLLED, from_queryset=locking())
        # Read after the lock, so that anchors are in order of time.
        anchor = exercise.anchors.latest("pk")
        turn = Turn(exercise, by, anchor.clock.at(now or timezone.now()))
        yield turn
        if about is not None and turn.handed_out:
            announce(exercise.pk, about=[*about, Topic.RELEASES], injects=turn.handed_out)
        else:
            announce(exercise.pk, about=about)


@contextmanager
def round_turn(round: Round, by: User | None, now: datetime | None) -> Iterator[Turn]:
    """Lock a running exercise and reload one of its rounds. Changes to the round are saved when the block ends."""
    with take_turn(round.exercise, by, now, ABOUT_ROUNDS) as turn:
        turn.require_running()
        if turn.exercise.scheduled:
            raise UserError(_("This exercise runs by the clock, so it has no rounds to control."))
        round.refresh_from_db(from_queryset=Round.objects.select_related("inject").defer(*INJECT_TEXTS))
        yield turn
        round.save(update_fields=["phase", "began", "timer_ends", "finished", "speaker", "revealed_at"])


def start(exercise: Exercise, *, by: User | None = None, now: datetime | None = None) -> None:
    """Start the agenda. Scenario time waits for the first inject, unless the exercise is scheduled."""
    with take_turn(exercise, by, now, ABOUT_STATUS) as turn:
        if exercise.status == Status.DRAFT:
            turn.set_status(Status.RUNNING, Event.Kind.START)


def pause(exercise: Exercise, *, by: User | None = None, now: datetime | None = None) -> None:
    with take_turn(exercise, by, now, ABOUT_STATUS) as turn:
        if exercise.status == Status.RUNNING:
            turn.set_status(Status.PAUSED, Event.Kind.PAUSE)


def resume(exercise: Exercise, *, by: User | None = None, now: datetime | None = None) -> None:
    with take_turn(exercise, by, now, ABOUT_STATUS) as turn:
        if exercise.status == Status.PAUSED:
            turn.set_status(Status.RUNNING, Event.Kind.RESUME)


def end(exercise: Exercise, *, by: User | None = None, now: datetime | None = None) -> None:
    with take_turn(exercise, by, now, ABOUT_STATUS) as turn:
        if exercise.status in (Status.RUNNING, Status.PAUSED):
            turn.set_status(Status.ENDED, Event.Kind.END)


def reopen(exercise: Exercise, *, by: User | None = None, now: datetime | None = None) -> None:
    """Carry on after ending by mistake."""
    with take_turn(exercise, by, now, ABOUT_STATUS) as turn:
        if exercise.status == Status.ENDED:
            turn.set_status(Status.RUNNING, Event.Kind.RESUME)


def advance(exercise: Exercise, to: datetime, *, by: User | None = None, now: datetime | None = None) -> None:
    """Skip ahead in scenario time, as far as the next inject."""
    with take_turn(exercise, by, now, [Topic.CLOCK]) as turn:
        if exercise.status != Status.PAUSED:
            turn.require_running()
        clock = turn.clock
        if to < clock.scenario_time.replace(second=0, microsecond=0):
            raise UserError(_("Scenario time is already %(time)s UTC. Give a later time.") % _hhmm(clock.scenario_time))
        following = on_schedule(exercise).first() if exercise.scheduled else None
        limit = following.inject.due_at if following else clock.hold_at
        if limit is not None and to > max(limit, clock.scenario_time):
            by_hand = _("The next inject is at %(time)s UTC. Release it to go further.")
            by_clock = _("The next inject is at %(time)s UTC. Move up to that first, or skip it.")
            raise UserError((by_clock if exercise.scheduled else by_hand) % _hhmm(limit))
        if to > clock.scenario_time:
            turn.set_clock(clock.moved_to(to))
            turn.log(Event.Kind.ADVANCE)


def on_schedule(exercise: Exercise) -> QuerySet[Round]:
    """Return the rounds that the clock has still to send, in order."""
    return exercise.rounds.filter(phase=Phase.READY, withheld="").exclude(inject__due_at=None).select_related("inject")


def _hhmm(time: datetime) -> dict[str, str]:
    return {"time": f"{time:%H:%M}"}


def release(round: Round, *, by: User | None = None, now: datetime | None = None) -> None:
    """Hand out the round's inject. Scenario time moves to its offset, and runs until the next one's."""
    with round_turn(round, by, now) as turn:
        if round.phase != Phase.READY:
            return
        rounds = turn.exercise.rounds
        if rounds.filter(number__lt=round.number).exclude(phase=Phase.DONE).exists():
            raise UserError(_("Finish the round before it first."))
        later = rounds.filter(number__gt=round.number).exclude(inject__due_at=None)
        next_due = later.values_list("inject__due_at", flat=True).first()
        before = turn.clock.scenario_time
        # Released again, its jump is no longer a mistake to undo; a second recall goes back as far as the first.
        for recalled in round.inject.releases.exclude(jumped_from=None):
            before, recalled.jumped_from = min(before, recalled.jumped_from or before), None
            recalled.save(update_fields=["jumped_from"])
        clock = turn.clock.moved_to(round.inject.due_at or turn.clock.scenario_time)
        turn.set_clock(replace(clock, hold_at=next_due))
        hand_out(round.inject, turn, jumped_from=before if round.inject.due_at else None)
        round.phase = Phase.DISCUSSION
        round.began = clock.elapsed
        round.timer_ends = clock.elapsed + timedelta(minutes=round.discuss_minutes)


def hand_out(inject: Inject, turn: Turn, jumped_from: datetime | None = None, late_by: timedelta | None = None) -> None:
    """Store and log an inject's release, and signal which groups it reaches at once."""
    turn.require_no_real_event()
    release = Release.objects.create(inject=inject, jumped_from=jumped_from, late_by=late_by, **turn.stamp)
    turn.log(Event.Kind.RELEASE, inject)
    turn.handed_out.append(inject.pk)
    # Worked out only if there is somebody to mail.
    signals.reached.send(Release, release=release, groups=SimpleLazyObject(lambda: _reached_at_once(release)))


def _reached_at_once(release: Release) -> list[Group]:
    groups = {group.pk: group for group in Group.objects.filter(exercise=release.inject.exercise_id)}
    if not release.inject.to_everyone:
        prefetch_related_objects([release.inject], "groups")
    return [group for group in groups.values() if comes_direct(release, group, groups)]


def open_report_back(round: Round, *, by: User | None = None, now: datetime | None = None) -> None:
    with round_turn(round, by, now) as turn:
        if round.phase == Phase.DISCUSSION:
            round.phase = Phase.REPORT_BACK
            round.revealed_at = turn.clock.wall_time
            _call_on(round.reporters.first(), round, turn)
            turn.log(Event.Kind.REPORT_BACK, round.inject)


def give_floor(round: Round, group: Group, *, by: User | None = None, now: datetime | None = None) -> None:
    with round_turn(round, by, now) as turn:
        if round.phase == Phase.REPORT_BACK and round.speaker_id != group.pk:
            _call_on(group, round, turn)


def _call_on(group: Group | None, round: Round, turn: Turn) -> None:
    round.speaker = group
    round.timer_ends = turn.clock.elapsed + timedelta(minutes=round.report_minutes)
    if group:
        round.heard.add(group)


def show_question(round: Round, number: int) -> None:
    """Choose which question's answers the projector sets side by side."""
    if 1 <= number <= len(round.inject.content.questions):
        Round.objects.filter(pk=round.pk).update(slide=number)
        announce(round.exercise_id, groups=[], about=[Topic.ROUNDS])


def extend(round: Round, minutes: int, *, by: User | None = None, now: datetime | None = None) -> None:
    """Add to the running timer; counted from now if it has already run out."""
    with take_turn(round.exercise, by, now, [Topic.CLOCK]) as turn:
        round.refresh_from_db()
        if round.is_open and round.timer_ends is not None:
            round.timer_ends = max(round.timer_ends, turn.clock.elapsed) + timedelta(minutes=minutes)
            round.save(update_fields=["timer_ends"])
            turn.log(Event.Kind.EXTEND, round.inject, minutes)


def next_round(round: Round, *, by: User | None = None, now: datetime | None = None) -> None:
    """Close this round. The next one's inject waits for its own release."""
    with round_turn(round, by, now) as turn:
        if round.is_open:
            round.phase = Phase.DONE
            round.finished = turn.clock.elapsed
            round.revealed_at = round.revealed_at or turn.clock.wall_time
            round.timer_ends = round.speaker = None
            turn.log(Event.Kind.NEXT_ROUND, round.inject)
