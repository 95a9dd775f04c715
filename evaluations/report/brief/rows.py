"""The rows of the brief's three tables, cut to length and measured. Sizes are in mm, and follow css/brief.css."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from django.utils.formats import date_format
from django.utils.translation import gettext as _

from evaluations.common.results import Verdict
from evaluations.decisions.reporting.headlines import default_notice
from evaluations.findings.plan import is_overdue
from evaluations.findings.services import Reviewed
from evaluations.models.findings import Action
from evaluations.report.brief.scorecard import Score
from evaluations.report.brief.type_size import AND_MORE, Column
from exercises.models import Group
from injects.geography.names import fold

Mask = Callable[[str], str]

LINE, ACTION_LINE, FINDING_LINE = 4.0, 4.4, 5.2
ROW_PADDING, ACTION_PADDING, FINDING_PADDING = 1.8, 4.2, 6.8
EVIDENCE_GAP = 0.8
# Of text, without the 2 mm between columns. Each table has one more column, which takes what is left of A4.
SCORE_WIDTHS = (53, 27, 23, 24)
NAME = Column(37, 9, bold=True)
FINDING, EVIDENCE = Column(162, 11, bold=True), Column(162, 9)
REMEDY, ISSUE, OWNER = Column(95, 10), Column(95, 8), Column(40, 9)
DUE = Column(30, 9, bold=True)


@dataclass(frozen=True)
class ScoreRow:
    score: Score
    name: str
    height: float


@dataclass(frozen=True)
class FindingRow:
    kind: str
    is_strength: bool
    text: str
    evidence: list[str]
    height: float


@dataclass(frozen=True)
class ActionRow:
    text: str
    issue: str
    owner: str
    due: str
    is_overdue: bool
    height: float


def score_row(score: Score, star: str) -> ScoreRow:
    name = NAME.abridge(str(score.group)) + star
    # The level's chip is one unbroken word, with padding about a letter wide.
    chip = f"x{score.level.label}x".replace(" ", "x") if score.level else ""
    lines = [NAME.lines(f"{name} {chip}".strip())]
    for mark, width in zip(score.marks, SCORE_WIDTHS, strict=True):
        lines.append(Column(width, 9, bold=True).lines(mark.headline) + Column(width, 8).lines(mark.detail))
    return ScoreRow(score, name, max(lines) * LINE + ROW_PADDING)


def finding_row(finding: Reviewed, mask: Mask, most_evidence: int, *, names_group: bool) -> FindingRow:
    row = finding.row
    kind = [str(Verdict(row.verdict).label)] if row.verdict else []
    kind += [NAME.abridge(str(row.group))] if names_group and _is_unnamed(row.group, row.text) else []
    # The scorecard's note says whose procedure applies.
    facts = [piece for piece in finding.points if piece != default_notice()]
    pieces = facts[:most_evidence]
    if pieces and len(pieces) < len(facts):
        pieces[-1] += AND_MORE
    if finding.is_stale:
        pieces = [_("Out of date: the figures changed after this finding was accepted.")]
    text = FINDING.clip(mask(row.text), 3)
    evidence = [EVIDENCE.clip(mask(piece), 2, at_sentence=True) for piece in pieces]
    height = FINDING.lines(text) * FINDING_LINE + (1 + sum(map(EVIDENCE.lines, evidence))) * LINE
    height += FINDING_PADDING + len(evidence) * EVIDENCE_GAP
    return FindingRow(" · ".join(kind), row.verdict == Verdict.STRENGTH, text, evidence, height)


def action_row(action: Action, mask: Mask, finding: int | None, *, names_group: bool) -> ActionRow:
    """`finding` is the number under which its finding is printed, which then need not be repeated."""
    why = _("For finding %(number)d") % {"number": finding} if finding else mask(action.issue)
    group = action.group or action.origin_group
    label = str(group) if names_group and _is_unnamed(group, action.issue) else ""
    issue = " · ".join(filter(None, [label, why if action.remedy else ""]))
    text, issue = REMEDY.clip(mask(action.remedy or action.issue), 3), ISSUE.clip(issue, 2)
    owner, is_late = OWNER.clip(mask(action.owner), 3), is_overdue(action)
    due = date_format(action.due_on, "DATE_FORMAT") if action.due_on else ""
    lines = max(REMEDY.lines(text) + ISSUE.lines(issue), OWNER.lines(owner), DUE.lines(due) + is_late)
    return ActionRow(text, issue, owner, due, is_late, lines * ACTION_LINE + ACTION_PADDING)


def _is_unnamed(group: Group | str | None, text: str) -> bool:
    return bool(group) and fold(str(group)) not in fold(text)


def height_of(rows: Sequence[ScoreRow | FindingRow | ActionRow]) -> float:
    return sum(row.height for row in rows)
