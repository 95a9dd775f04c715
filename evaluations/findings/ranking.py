"""The order of findings, which is the same on the Findings page, in the brief and in the full report."""

from collections.abc import Sequence

from evaluations.common.results import Subject, Verdict
from evaluations.findings.services import Reviewed

IN_THE_BRIEF = 3


def ranked(findings: Sequence[Reviewed]) -> list[Reviewed]:
    """Return the findings, the most important first.

    Those that an evaluator put first lead, the latest ahead. Then come areas for improvement and then strengths, each
    by subject and by how many groups they touch. Those that cannot be in the brief come last.
    """

    def place(each: Reviewed) -> tuple[float, ...]:
        return (
            not may_lead(each),
            each.is_gone,
            -each.row.pinned_at.timestamp() if each.row.pinned_at else 0,
            each.row.verdict == Verdict.STRENGTH,
            list(Subject).index(each.subject),
            -each.now.reach if each.now else 0,
        )

    return sorted(findings, key=place)


def may_lead(finding: Reviewed) -> bool:
    """Return whether it may be in the brief: it is not about the app or its forms, and the figures still show it."""
    return finding.subject != Subject.EXERCISE and not finding.is_gone


def leading(findings: Sequence[Reviewed]) -> list[Reviewed]:
    """Return those of the findings that the brief prints."""
    return list(filter(may_lead, ranked(findings)))[:IN_THE_BRIEF]
