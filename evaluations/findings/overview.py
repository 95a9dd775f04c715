"""Findings as their page lays them out: the few that lead the brief, and the rest in folds."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from evaluations.common.results import Subject, Verdict
from evaluations.findings.ranking import leading, ranked
from evaluations.findings.services import Reviewed, State


@dataclass(frozen=True)
class Fold:
    key: str
    title: str
    findings: list[Reviewed]

    @property
    def waiting(self) -> int:
        return sum(each.is_waiting for each in self.findings)

    @property
    def has_stale(self) -> bool:
        return any(each.is_accepted and each.is_stale for each in self.findings)


@dataclass(frozen=True)
class Overview:
    first: list[Reviewed]  # Those still to review count, so that accepting one never moves it.
    folds: list[Fold]


def overview(findings: Sequence[Reviewed]) -> Overview:
    first = leading([each for each in findings if each.row.state != State.DISMISSED])
    titles = {
        "gone": _("No longer shown by the figures"),
        **{subject.value: str(subject.label) for subject in Subject if subject != Subject.EXERCISE},
        "strengths": _("Strengths"),
        Subject.EXERCISE.value: str(Subject.EXERCISE.label),
        "dismissed": pgettext("heading of a list", "Dismissed"),
    }
    rest = [each for each in ranked(findings) if all(each is not leader for leader in first)]
    folds = (Fold(key, title, [each for each in rest if _fold_of(each) == key]) for key, title in titles.items())
    return Overview(first, [fold for fold in folds if fold.findings])


def _fold_of(each: Reviewed) -> str:
    if each.row.state == State.DISMISSED:
        return "dismissed"
    if each.is_gone:
        return "gone"
    return "strengths" if each.row.verdict == Verdict.STRENGTH else each.subject.value
