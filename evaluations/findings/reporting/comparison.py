"""The comparison of an exercise with the one that it follows."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from evaluations.common.results import Indicator
from evaluations.findings.objectives import counterpart, objectives
from evaluations.findings.plan import actions
from evaluations.findings.ratings import rating_of
from evaluations.findings.sequels import earlier, same_group
from evaluations.measures import MEASURES
from evaluations.models import PaperRun
from evaluations.models.findings import Action, Objective, Rating
from exercises.models import Event, Exercise, Group
from exercises.record import Record


@dataclass(frozen=True)
class RatedTwice:
    objective: Objective
    then: Rating
    now: Rating

    @property
    def change(self) -> int | None:
        """The change in rating, above zero for better. None unless both were rated."""
        if not (self.then.letter and self.now.letter):
            return None
        return Rating.Letter.values.index(self.then.letter) - Rating.Letter.values.index(self.now.letter)


@dataclass(frozen=True)
class Comparison:
    earlier: Exercise
    held_on: date | None
    same_scenario: bool
    ratings: list[RatedTwice]
    unmatched: int  # Objectives of this exercise that the earlier one did not have.
    actions: list[tuple[Action, Action]]  # As the earlier plan has it, and as it stands.
    indicators: list[tuple[str, str, str]]


def compare(record: Record, only: Group | None) -> Comparison | None:
    """Compare the exercise with the one that it follows, or return None if it follows none.

    A group gets its own ratings and actions. The indicators are everybody's results, so it gets none.
    """
    before = earlier(record)
    if before is None:
        return None
    was = only and same_group(only, before)
    pairs = [(each, counterpart(each, before)) for each in objectives(record, only)]
    ratings = [
        RatedTwice(each, rating_of(before, same, was), rating_of(record, each, only))
        for each, same in pairs
        if same and (was or not only)
    ]
    here = {row.uid: row for row in actions(record)}
    fates = [(row, here.get(row.uid, row)) for row in actions(before)]
    return Comparison(
        earlier=before.exercise,
        held_on=_held_on(before.exercise),
        same_scenario=_titles(before.exercise) == _titles(record.exercise),
        ratings=[each for each in ratings if not only or each.then.letter or each.now.letter],
        unmatched=sum(same is None for _each, same in pairs),
        actions=[
            (then, now) for then, now in fates if not only or now.group_id == only.pk or (was and now.group == was)
        ],
        indicators=[] if only else side_by_side(_indicators(before), _indicators(record)),
    )


def side_by_side(then: Sequence[Indicator], now: Sequence[Indicator]) -> list[tuple[str, str, str]]:
    """Return each indicator's label and both values, blank where an exercise did not measure it."""
    before, after = ({each.key: each.value for each in side} for side in (then, now))
    labels = {each.key: each.label for each in (*now, *then, *now)}
    return [(label, before.get(key, ""), after.get(key, "")) for key, label in labels.items()]


def _indicators(record: Record) -> list[Indicator]:
    def gather() -> list[Indicator]:
        return [
            Indicator(f"{name}:{each.key}", each.label, each.value)
            for name, measure in MEASURES.items()
            for each in measure.indicators(record)
        ]

    return record.shared("indicators", gather)


def _titles(exercise: Exercise) -> set[str]:
    return {track.title for track in exercise.written.parts or [exercise.written]}


def _held_on(exercise: Exercise) -> date | None:
    if start := exercise.events.filter(kind=Event.Kind.START).first():
        return start.wall_time.date()
    return PaperRun.objects.filter(exercise=exercise).values_list("played_on", flat=True).first()
