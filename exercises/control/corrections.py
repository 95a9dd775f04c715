"""Controls that undo a facilitator's mistake."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime, timedelta

from django.contrib.auth.models import User
from django.db.models import Min
from django.utils.translation import gettext as _

from exercises import signals
from exercises.control.controls import ABOUT_ROUNDS, Turn, round_turn, take_turn
from exercises.control.restamping import set_stamps_back
from exercises.models import Event, Exercise, Phase, Release, Round, Withheld
from exercises.topics import Topic
from injects.common.errors import UserError


def recall(release: Release, *, by: User | None = None, now: datetime | None = None) -> None:
    """Take an inject off the groups' screens. What they wrote stays saved, and returns if it is released again."""
    with take_turn(release.inject.exercise, by, now, [*ABOUT_ROUNDS, Topic.RELEASES]) as turn:
        take_back(release, turn)


def take_back(release: Release, turn: Turn) -> None:
    """Store and log a recall, and put its round back, if it has one."""
    inject = release.inject
    if not Release.objects.filter(pk=release.pk, recalled_at=None).update(recalled_at=turn.clock.wall_time):
        return
    if round := Round.objects.filter(inject=inject).first():
        if turn.exercise.scheduled:
            # Or the clock would send it straight out again.
            round.withheld = Withheld.HELD
        else:
            _require_latest(round)
            turn.set_clock(replace(turn.clock, hold_at=inject.due_at or turn.clock.hold_at))
        round.phase = Phase.READY
        round.began = round.timer_ends = round.finished = round.revealed_at = round.speaker = None
        round.save()
        round.heard.clear()
    turn.log(Event.Kind.RECALL, inject)
    signals.recalled.send(Release, release=release)


def back_to_discussion(round: Round, *, by: User | None = None, now: datetime | None = None) -> None:
    """Reopen a discussion closed too soon, on its planned timer: earlier extensions are not restored."""
    with round_turn(round, by, now) as turn:
        if round.phase in (Phase.REPORT_BACK, Phase.DONE) and round.began is not None:
            _require_latest(round)
            round.phase = Phase.DISCUSSION
            round.timer_ends = round.began + timedelta(minutes=round.discuss_minutes)
            round.finished = round.revealed_at = round.speaker = None
            round.heard.clear()
            turn.log(Event.Kind.REOPEN, round.inject)


def _require_latest(round: Round) -> None:
    if round.exercise.rounds.filter(number__gt=round.number).exclude(phase=Phase.READY).exists():
        raise UserError(_("Recall the later injects first."))


def time_before_recalled(releases: Sequence[Release]) -> datetime | None:
    """Return where scenario time stood before a recalled inject moved it, or None if there is no jump to undo."""
    jumps = [each.jumped_from for each in releases if each.recalled_at and each.jumped_from]
    standing = [each.inject.due_at for each in releases if not each.recalled_at and each.inject.due_at]
    return max([min(jumps), *standing]) if jumps else None


def undo_jump(exercise: Exercise, *, by: User | None = None, now: datetime | None = None) -> None:
    """Set scenario time back to before a recalled inject moved it.

    This is the only way it goes back. Without it, one slip would spoil every later lead time.
    """
    with take_turn(exercise, by, now) as turn:
        releases = Release.objects.filter(inject__exercise=exercise)
        target = time_before_recalled(list(releases.select_related("inject")))
        if target is None:
            return
        mistakes = releases.exclude(recalled_at=None).exclude(jumped_from=None)
        jumped_to = mistakes.filter(scenario_time__gt=target).aggregate(first=Min("scenario_time"))["first"]
        mistakes.update(jumped_from=None)
        turn.set_clock(replace(turn.clock, scenario_time=min(target, turn.clock.scenario_time)))
        turn.log(Event.Kind.REWIND)
        set_stamps_back(exercise, turn.clock.scenario_time, jumped_to)
