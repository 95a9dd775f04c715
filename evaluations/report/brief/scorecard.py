"""The scorecard: a row for each group, against its own targets."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from django.utils.translation import gettext as _

from evaluations.decisions.review import review
from evaluations.report.brief.coasts import Coast, Result, coast_of, warning_mark
from evaluations.report.brief.marks import Mark, Sign
from evaluations.report.brief.targets import all_clear_mark, issue_mark, update_mark
from exercises.models import Group, Status
from exercises.record import Record
from injects.geography.names import fold
from injects.vocabulary import Level, level_rank


@dataclass(frozen=True)
class Score:
    coast: Coast
    level: Level | None  # The highest alert that its coast was given.
    warning: Mark
    targets: tuple[Mark, ...]  # To issue, to update, and the all clear.
    has_default_targets: bool

    @property
    def group(self) -> Group:
        return self.coast.group

    @property
    def marks(self) -> tuple[Mark, ...]:
        return self.warning, *self.targets

    @property
    def is_judged(self) -> bool:
        return self.coast.result.is_threatened or any(each.word for each in self.targets)


def scores(record: Record, only: Group | None) -> list[Score]:
    """Return every player's score, or that of `only`, with the worst first."""
    groups = [record.groups[only.pk]] if only else record.players.values()
    return sorted((_score(record, group) for group in groups), key=_place)


def starred(everyone: Sequence[Score]) -> set[Group]:
    """Return the groups to mark as judged by our default targets: none, unless others have their own."""
    judged = [each for each in everyone if each.is_judged]
    by_default = {each.group for each in judged if each.has_default_targets}
    return by_default if len(by_default) < len(judged) else set()


def footnote(everyone: Sequence[Score]) -> str:
    """Return how to read these scores."""
    judged = [each for each in everyone if each.is_judged]
    zones = [outcome for each in judged for outcome, _result in each.coast.threatened]
    marks = [mark for each in judged for mark in each.targets]
    defaults = _("No procedure was entered, so the targets are our defaults, not national figures.")
    notes = [
        (
            any(each.coast.result in (Result.IN_TIME, Result.LATE, Result.TOO_CLOSE) for each in judged),
            _("“In time” means that every threatened zone had the time it needs to get out; the tightest is shown."),
        ),
        (any(each.is_computed for each in zones), _("The zones’ waves are computed, not a forecast.")),
        (
            any(each.targets[0].word for each in judged),
            _("“Time to issue” is time in the room; the waves follow the scenario’s clock, which may jump ahead."),
        ),
        (
            any(each.is_excused for each in marks),
            _("“Not judged” is over the target, but within the time that the exercise allowed."),
        ),
        (any(each.has_default_targets for each in judged), f"* {defaults}" if starred(everyone) else defaults),
    ]
    return " ".join(text for applies, text in notes if applies)


def _score(record: Record, group: Group) -> Score:
    its, coast = review(record, group), coast_of(record, group)
    heard = (each.product for each in (*its.course.issued, *its.course.from_above) if each.product.earns_credit)
    levels = (Level(product.level) for product in heard if level_rank(product.level))
    targets = issue_mark(record, its), update_mark(its), all_clear_mark(its)
    level = max(levels, key=level_rank, default=None)
    warning = warning_mark(coast)
    if coast.result == Result.SAFE and its.zones_in_need and not warning.detail:
        # Its targets still count, since it could not know.
        warning = replace(warning, detail=_("though an early message named it"))
    elif coast.result == Result.SAFE and record.exercise.status != Status.ENDED and not warning.detail:
        warning = replace(warning, detail=_("so far"))
    return Score(coast, level, warning, targets, its.procedure.is_default)


def _place(score: Score) -> tuple[int, int, str]:
    missed = sum(each.sign == Sign.MISSED for each in score.targets)
    return score.coast.result.rank, -missed, fold(str(score.group))
