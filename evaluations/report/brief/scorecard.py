"""The scorecard: a row for each group, against its own targets."""

from dataclasses import dataclass

from evaluations.decisions.review import review
from evaluations.report.brief.coasts import Coast, coast_of, warning_mark
from evaluations.report.brief.marks import Mark, Sign
from evaluations.report.brief.targets import all_clear_mark, issue_mark, update_mark
from exercises.models import Group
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


def _score(record: Record, group: Group) -> Score:
    its, coast = review(record, group), coast_of(record, group)
    heard = (each.product for each in (*its.course.issued, *its.course.from_above) if each.product.earns_credit)
    levels = (Level(product.level) for product in heard if level_rank(product.level))
    targets = issue_mark(record, its), update_mark(its), all_clear_mark(its)
    level = max(levels, key=level_rank, default=None)
    return Score(coast, level, warning_mark(coast), targets, its.procedure.is_default)


def _place(score: Score) -> tuple[int, int, str]:
    missed = sum(each.sign == Sign.MISSED for each in score.targets)
    return score.coast.result.rank, -missed, fold(str(score.group))
