"""The agenda: each round's planned minutes, and how the room is doing against them."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import timedelta
from math import ceil

from django.db.models import Sum, prefetch_related_objects

from exercises.models import Exercise, Group, Phase, Round

LONGEST_REPORT = 5  # Minutes, in a first agenda.


def planned_minutes(round: Round) -> int:
    return round.discuss_minutes + round.report_minutes * len(round.reporters.all())


def minutes_still_planned(round: Round) -> int:
    """Return the minutes left of a round once its running timer, if it has one, is over."""
    if round.phase == Phase.DONE:
        return 0
    discussion = round.discuss_minutes if round.phase == Phase.READY else 0
    return discussion + round.report_minutes * len(round.still_to_report)


@dataclass(frozen=True)
class Pace:
    """How the room is doing against the agenda. static/js/clock.js repeats `overrun` each second."""

    length: timedelta
    timer_ends: timedelta | None
    still_planned: timedelta

    def overrun(self, elapsed: timedelta) -> timedelta:
        """Return how late the exercise will end if the rest goes to plan; negative with time in hand."""
        return max(elapsed, self.timer_ends or elapsed) + self.still_planned - self.length


def pace(exercise: Exercise, rounds: Sequence[Round]) -> Pace:
    """Work out the room's pace.

    `rounds` is a stretch that includes the current one. The database adds up those beyond it.
    """
    beyond = exercise.rounds.filter(number__gt=rounds[-1].number, phase=Phase.READY)
    later = beyond.aggregate(minutes=Sum("discuss_minutes", default=0))["minutes"]
    later += beyond.filter(reporters__isnull=False).aggregate(minutes=Sum("report_minutes", default=0))["minutes"]
    return Pace(
        length=timedelta(minutes=exercise.length_minutes),
        timer_ends=next((round.timer_ends for round in rounds if round.is_open), None),
        still_planned=timedelta(minutes=sum(map(minutes_still_planned, rounds)) + later),
    )


def share_out_report_backs(exercise: Exercise, rounds: Sequence[Round], groups: Sequence[Group]) -> None:
    """Deal the groups like cards across the rounds that ask questions, within the time that discussion leaves free."""
    free = exercise.length_minutes - sum(round.discuss_minutes for round in rounds)
    asking = [round for round in rounds if round.inject.content.questions]
    if not asking or not groups:
        return
    spare = max(1, free // len(asking))
    each_round = min(spare, ceil(len(groups) / len(asking)))
    exercise.rounds.update(report_minutes=min(LONGEST_REPORT, spare // each_round))
    prefetch_related_objects(asking, "inject__groups")
    turns = []
    for index, round in enumerate(asking):
        able = [group for group in groups if round.inject.is_for(group)]
        dealt = {able[(turn * len(asking) + index) % len(able)] for turn in range(each_round if able else 0)}
        turns += [Round.reporters.through(round_id=round.pk, group_id=group.pk) for group in dealt]
    Round.reporters.through.objects.bulk_create(turns)
