"""Sending each group the reactions whose conditions it meets.

Groups are first judged without the exercise's lock, since that can be slow and usually finds nothing to do. Those
with something to do are judged again under it, so two processes never both act, and neither on what has been undone.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import partial
from typing import Any
from uuid import UUID

from django.contrib.auth.models import User
from django.utils import timezone
from django.utils.functional import cached_property
from django.utils.translation import gettext as _

from exercises.clock import Clock, clock_at
from exercises.control.controls import Turn, hand_out, take_turn
from exercises.control.corrections import take_back, time_before_recalled
from exercises.live.changes import announce
from exercises.models import Exercise, Group, Inject, PendingReaction, ReactionMode, Release, Status
from exercises.reactions.coasts import Coast
from exercises.reactions.grounds import Ground, Judge
from exercises.record import Record
from exercises.setup.texts import with_zone
from exercises.topics import Topic
from injects.common.errors import UserError
from injects.common.prompts import TaskName, prompt
from injects.scenarios.conditions import Condition

State = PendingReaction.State
Step = Callable[[Turn], object]

# Reactions that fall due together go to a group one by one, in the script's order.
SPACING = timedelta(minutes=1)
# Nobody's answer can be saved while the lock is held.
GROUPS_A_TURN = 8


@dataclass(frozen=True)
class Cause:
    """An inject that waits for a condition."""

    inject: Inject
    condition: Condition


class Planner:
    """A planner of what should be done about an exercise's reactions, at one reading of its clock."""

    def __init__(self, record: Record, clock: Clock, earlier: "Planner | None" = None) -> None:
        """An `earlier` one lends its coasts, so that no waves are fitted under the lock."""
        self.record, self.clock = record, clock
        self.coasts: dict[UUID, Coast] = earlier.coasts if earlier else {}
        self.causes: list[Cause] = earlier.causes if earlier else _causes(record.exercise)

    @cached_property
    def pending(self) -> dict[tuple[int, UUID], PendingReaction]:
        return {(row.cause_id, row.group_id): row for row in self.record.rows(PendingReaction)}

    @cached_property
    def sent(self) -> dict[tuple[int | None, UUID | None], Release]:
        """The last release of each reaction, recalled or not, by the ids of its cause and its group."""
        reactions = (release for release in self.record.all_releases if release.inject.is_reaction)
        return {(release.inject.cause_id, release.inject.addressee_id): release for release in reactions}

    def judge(self, group: Group) -> Judge:
        return Judge(self.record, self.coasts.setdefault(group.pk, Coast(self.record, group)), self.clock)

    def steps(self, group: Group) -> Iterator[Step]:
        """Yield what is to be written for a group."""
        judge, is_free = self.judge(group), self._has_had_a_rest(group)
        for cause in self.causes:
            key = (cause.inject.pk, group.pk)
            row = self.pending.get(key)
            if release := self.sent.get(key):
                if not release.recalled_at and judge.was_not_silent(cause.condition, release):
                    yield partial(_recall, release)
                continue
            if row and row.state == State.DISMISSED:
                continue
            if not (ground := cause.inject.is_for(group) and judge.ground(cause.condition)):
                if row:
                    yield partial(_forget, row)
                continue
            since = row.scenario_time if row else min(ground.since, self.clock.scenario_time)
            is_due, is_automatic = judge.is_due(cause.condition, since), self._is_automatic(cause.condition)
            state = State.WAITING if is_due and not is_automatic else State.DELAYED
            if is_due and is_automatic and is_free:
                is_free = False
                yield self.sending(cause, judge, ground)
            elif row is None or row.state != state:
                yield partial(_hold, cause.inject, group, state, since)

    def sending(self, cause: Cause, judge: Judge, ground: Ground) -> Step:
        coast = judge.coast
        return partial(_send, cause.inject, coast.group, coast.names_of(coast.worst(ground.zones)))

    def _is_automatic(self, condition: Condition) -> bool:
        mode = self.record.exercise.reaction_mode
        return condition.automatic if mode == ReactionMode.AS_WRITTEN else mode == ReactionMode.AUTOMATIC

    def _has_had_a_rest(self, group: Group) -> bool:
        own = filter(None, (self.sent.get((cause.inject.pk, group.pk)) for cause in self.causes))
        if (last := max(own, key=lambda release: release.pk, default=None)) is None:
            return True
        # In rounds, scenario time can stand still while the room goes on.
        in_the_room = self.clock.elapsed - clock_at(self.record.clock_settings, last.wall_time).elapsed
        return max(in_the_room, self.clock.scenario_time - last.scenario_time) >= SPACING


def _causes(exercise: Exercise) -> list[Cause]:
    injects = exercise.injects.filter(has_condition=True).order_by("position").prefetch_related("groups")
    conditions = ((inject, exercise.written.injects[inject.position or 0].condition) for inject in injects)
    return [Cause(inject, condition) for inject, condition in conditions if condition]


def _first_look(exercise: Exercise, now: datetime | None) -> tuple[Planner, int | None]:
    """Return a planner that holds no lock, and the id of the last use of a control before it read anything."""
    last_control = _last_control(exercise)
    exercise.refresh_from_db(fields=["status", "real_event_at", "reaction_mode"])
    record = Record(exercise)
    return Planner(record, record.anchor.clock.at(now or timezone.now())), last_control


def _last_control(exercise: Exercise) -> int | None:
    return exercise.events.filter(inject__cause=None).order_by("pk").values_list("pk", flat=True).last()


def _is_live(exercise: Exercise) -> bool:
    is_running = exercise.status == Status.RUNNING and not exercise.real_event_at
    return is_running and exercise.reaction_mode != ReactionMode.NEVER


def _is_clock_in_doubt(record: Record) -> bool:
    """Return whether the clock stands where a recalled inject took it, and may yet be set back."""
    return time_before_recalled(record.all_releases) is not None


def fire_due(exercise: Exercise, now: datetime | None = None) -> None:
    """Send the reactions that are due, and bring the list of those that wait up to date.

    Any number of processes may run it at once. It may fit the scenario's waves, so no release or save may wait for it.
    """
    first, last_control = _first_look(exercise, now)
    if not (first.causes and _is_live(exercise)) or _is_clock_in_doubt(first.record):
        return
    busy = [key for key, group in first.record.players.items() if list(first.steps(group))]
    for start in range(0, len(busy), GROUPS_A_TURN):
        batch = busy[start : start + GROUPS_A_TURN]
        with take_turn(exercise, None, now, [Topic.REACTIONS]) as turn:
            exercise.refresh_from_db(fields=["reaction_mode"])
            if not _is_live(exercise) or _last_control(exercise) != last_control:
                return  # The coasts may be out of date. The next sweep starts afresh.
            planner = Planner(Record(exercise, batch), turn.clock, first)
            groups = [group for key, group in planner.record.groups.items() if key in batch]
            for step in [step for group in groups for step in planner.steps(group)]:
                step(turn)


def send_waiting(
    inject: Inject, group: Group | None = None, *, by: User | None = None, now: datetime | None = None
) -> None:
    """Send a reaction on the facilitator's nod: to one group, or to all that it waits for.

    Raises UserError if none of them meets its condition any longer.
    """
    exercise = inject.exercise
    first, _last = _first_look(exercise, now)
    cause = next(each for each in first.causes if each.inject == inject)

    def sendings(planner: Planner) -> dict[PendingReaction, Step | None]:
        found = {}
        for row in _chosen(inject, group, also=State.DISMISSED):
            judge = planner.judge(planner.record.groups[row.group_id])
            ground = judge.ground(cause.condition)
            found[row] = planner.sending(cause, judge, ground) if ground else None
        return found

    sendings(first)  # For its coasts.
    with take_turn(exercise, by, now, [Topic.REACTIONS]) as turn:
        turn.require_running()
        steps = sendings(Planner(Record(exercise), turn.clock, first))
        for row, step in steps.items():
            if step:
                step(turn)
            elif row.state == State.WAITING:
                row.delete()
    if steps and not any(steps.values()):
        raise UserError(_("Not sent: its condition no longer holds."))


def dismiss(inject: Inject, group: Group | None = None, *, by: User | None = None) -> None:
    """Keep a waiting reaction from one group, or from all that it waits for. It can still be sent by hand."""
    with take_turn(inject.exercise, by, None, [Topic.REACTIONS]):
        waiting = [row.pk for row in _chosen(inject, group)]
        PendingReaction.objects.filter(pk__in=waiting).update(state=State.DISMISSED)


def set_mode(exercise: Exercise, mode: ReactionMode) -> None:
    """Choose how all of an exercise's reactions go, whatever their author chose."""
    Exercise.objects.filter(pk=exercise.pk).update(reaction_mode=mode)
    announce(exercise.pk, groups=[], about=[Topic.REACTIONS])
    prompt(TaskName.REACTIONS)


def prompt_reactions(**signal: Any) -> None:
    prompt(TaskName.REACTIONS)


def _chosen(cause: Inject, group: Group | None, also: State = State.WAITING) -> list[PendingReaction]:
    """Return the rows that wait for a nod. A group that is named may `also` be in another state."""
    rows = PendingReaction.objects.filter(cause=cause)
    return list(
        rows.filter(group=group, state__in=[State.WAITING, also]) if group else rows.filter(state=State.WAITING)
    )


def _send(cause: Inject, group: Group, zone_names: dict[str, str], turn: Turn) -> None:
    PendingReaction.objects.filter(cause=cause, group=group).delete()
    # Read again under the lock, since a typo in it may just have been corrected.
    texts = with_zone(Inject.objects.get(pk=cause.pk), zone_names, turn.exercise.written.language)
    own = {"cause": cause, "addressee": group, "zone_names": zone_names, "to_everyone": False, "part": cause.part}
    reaction = turn.exercise.injects.create(**own, **texts)
    reaction.groups.add(group)
    hand_out(reaction, turn)


def _recall(release: Release, turn: Turn) -> None:
    take_back(release, turn)
    announce(turn.exercise.pk, about=[Topic.RELEASES])


def _hold(cause: Inject, group: Group, state: State, since: datetime, turn: Turn) -> None:
    fields = {"state": state, "wall_time": turn.clock.wall_time, "scenario_time": since}
    PendingReaction.objects.update_or_create(cause=cause, group=group, defaults=fields)


def _forget(row: PendingReaction, turn: Turn) -> None:
    row.delete()
