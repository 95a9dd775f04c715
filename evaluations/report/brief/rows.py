"""The rows of the brief's three tables, cut to length and measured. Sizes are in mm, and follow css/brief.css."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date

from django.utils.translation import gettext as _

from evaluations.common.results import Verdict
from evaluations.findings.plan import is_overdue
from evaluations.findings.services import Reviewed
from evaluations.models.findings import Action
from evaluations.report.brief.scorecard import Score
from evaluations.report.brief.type_size import Column

Mask = Callable[[str], str]

LINE, ROW_PADDING = 4.0, 2.2
# Of text, without the 2 mm between columns. Each table has one more column, which takes what is left of A4.
SCORE_WIDTHS = (50, 30, 23, 24)
NAME = Column(37, 9, bold=True)
FINDING, EVIDENCE = Column(163, 10, bold=True), Column(163, 9)
REMEDY, ISSUE, OWNER = Column(100, 9), Column(100, 8), Column(42, 9)
MAX_EVIDENCE = 3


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
    due_on: date | None
    is_overdue: bool
    height: float


def score_row(score: Score, star: str) -> ScoreRow:
    name = NAME.clip(str(score.group), 2) + star
    level = f" _{score.level.label}_".replace(" ", "\N{NO-BREAK SPACE}").lstrip() if score.level else ""
    lines = [NAME.lines(f"{name} {level}".strip())]
    for mark, width in zip(score.marks, SCORE_WIDTHS, strict=True):
        lines.append(Column(width, 9, bold=True).lines(mark.headline) + Column(width, 8).lines(mark.detail))
    return ScoreRow(score, name, max(lines) * LINE + ROW_PADDING)


def finding_row(finding: Reviewed, mask: Mask, *, names_group: bool) -> FindingRow:
    row = finding.row
    kind = [str(Verdict(row.verdict).label)] if row.verdict else []
    kind += [NAME.clip(str(row.group), 2)] if row.group and names_group else []
    pieces = finding.evidence
    if finding.is_stale:
        pieces = [_("Out of date: the figures changed after this finding was accepted.")]
    if len(pieces) > MAX_EVIDENCE:
        pieces = [*pieces[: MAX_EVIDENCE - 1], pieces[MAX_EVIDENCE - 1] + " …"]
    text = FINDING.clip(mask(row.text), 3)
    evidence = [EVIDENCE.clip(mask(piece), 2 if len(pieces) < MAX_EVIDENCE else 1) for piece in pieces]
    height = (1 + 1.2 * FINDING.lines(text) + sum(map(EVIDENCE.lines, evidence))) * LINE + 2 * ROW_PADDING + 1
    return FindingRow(" · ".join(kind), row.verdict == Verdict.STRENGTH, text, evidence, height)


def action_row(action: Action, mask: Mask, *, names_group: bool) -> ActionRow:
    group = action.group or action.origin_group if names_group else ""
    issue = " · ".join(filter(None, [str(group), mask(action.issue) if action.remedy else ""]))
    text, issue = REMEDY.clip(mask(action.remedy or action.issue), 3), ISSUE.clip(issue, 1)
    owner, is_late = OWNER.clip(mask(action.owner), 3), is_overdue(action)
    lines = max(REMEDY.lines(text) + bool(issue), OWNER.lines(owner), 1 + is_late)
    return ActionRow(text, issue, owner, action.due_on, is_late, lines * LINE + ROW_PADDING + 1)


def height_of(rows: Sequence[ScoreRow | FindingRow | ActionRow]) -> float:
    return sum(row.height for row in rows)
