"""The evaluators' part of the report's first page, which the brief has replaced."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from textwrap import shorten

from evaluations.findings.assessment import Assessment, Findings
from evaluations.findings.edits import lines
from evaluations.findings.services import Reviewed
from evaluations.models.findings import Rating, Summary

MAX_RATINGS = 5
MAX_POINTS = 3
A_LINE = 80  # Characters of an objective.
MAX_ON_TWO_LINES = 2
LONGEST_POINT = 300
ROOM_FOR_A_LIST = 400  # Characters.


@dataclass(frozen=True)
class Opening:
    """The ratings, strengths and areas for improvement on the first page."""

    ratings: list[tuple[int, str, Rating]]
    more_objectives: int
    is_overall: bool  # In a group's report that has no rating of its own.
    strengths: list[str]
    improvements: list[str]


def opening(assessment: Assessment, findings: Findings, summary: Summary, mask: Callable[[str], str]) -> Opening:
    """Choose and shorten what goes on the first page. Where ratings must be left out, the lowest stay."""
    rated = [(each.objective, each.rating) for each in assessment.objectives if each.rating.letter]
    overall = [(each.objective, each.overall) for each in assessment.objectives if each.overall.letter]
    lowest = sorted(rated or overall, key=lambda pair: -Rating.Letter.values.index(pair[1].letter))[:MAX_RATINGS]
    if lowest:
        shown = {objective.uid for objective, _rating in lowest}
        rest = [each for each in assessment.objectives if each.objective.uid not in shown]
        lowest += [(each.objective, each.rating if rated else each.overall) for each in rest][
            : MAX_RATINGS - len(lowest)
        ]
    wrapping = sum(len(mask(objective.text)) > A_LINE for objective, _rating in lowest)
    longest = 2 * A_LINE - 10 if wrapping <= MAX_ON_TWO_LINES else A_LINE
    return Opening(
        ratings=[
            (objective.number, _cut(mask(objective.text), longest), rating)
            for objective, rating in sorted(lowest, key=lambda pair: pair[0].number)
        ],
        more_objectives=len(assessment.objectives) - len(lowest),
        is_overall=not rated,
        strengths=_points(summary.strengths, findings.strengths, mask),
        improvements=_points(summary.improvements, findings.improvements, mask),
    )


def _points(typed: str, findings: Sequence[Reviewed], mask: Callable[[str], str]) -> list[str]:
    """Return the first few points that fit, starting with the summary's.

    A stale finding is left out: it needs its warning, for which there is no room here.
    """
    texts = dict.fromkeys([*lines(typed), *(each.row.text for each in findings if not each.is_stale)])
    points: list[str] = []
    for text in list(texts)[:MAX_POINTS]:
        point = _cut(mask(text), LONGEST_POINT)
        if len(point) + sum(map(len, points)) <= ROOM_FOR_A_LIST:
            points.append(point)
    return points


def _cut(text: str, most: int) -> str:
    short = shorten(text, most, placeholder="…")
    return text.strip()[: most - 1] + "…" if short == "…" else short
