"""What the evaluators' work gives the report. `proposals` are by default those of today's figures."""

from collections.abc import Sequence
from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from evaluations.common.results import DataTable, Proposal
from evaluations.findings.assessment import assess
from evaluations.findings.edits import lines
from evaluations.findings.objectives import objectives
from evaluations.findings.observations import observations
from evaluations.findings.plan import LONGEST_IN_A_CELL, actions, is_incomplete, plan_rows
from evaluations.findings.ratings import rating_of, summary_of
from evaluations.findings.reporting.as_printed import findings_as_printed, plan_as_printed
from evaluations.findings.reporting.comparison import compare
from evaluations.findings.reporting.tables import data_tables
from evaluations.findings.services import Reviewed, proposed, review
from evaluations.models.findings import Rating
from exercises.models import Group
from exercises.record import Record


def section(record: Record, only: Group | None, proposals: Sequence[Proposal] | None = None) -> dict[str, Any]:
    """Return the template context for the evaluators' sections.

    It is all under one key, so that none of it collides with another section's. The templates mask what they print.
    """
    reviewed = findings_as_printed(record, _reviewed(record, proposals))
    assessment, summary = assess(record, reviewed, only), summary_of(record, only)
    return {
        "judgement": {
            "summary": summary.text,
            "strengths": lines(summary.strengths),
            "improvements": lines(summary.improvements),
            "assessment": assessment,
            "letters": Rating.Letter.choices,
            "comparison": compare(record, only),
            "plan": plan_as_printed(record, plan_rows(record, only), reviewed),
            "stale_actions": {each.row.action_uid for each in reviewed if each.is_accepted and each.is_stale},
            "longest": LONGEST_IN_A_CELL,
            "observations": observations(record, only),
        }
    }


def still_to_do(record: Record, proposals: Sequence[Proposal] | None = None) -> list[tuple[str, str]]:
    """List what evaluators have yet to do, each with the URL name of the page where it is done."""
    reviewed = _reviewed(record, proposals)
    waiting = sum(each.is_waiting and not each.for_group_alone for each in reviewed)
    for_groups = sum(each.is_waiting and each.for_group_alone for each in reviewed)
    stale = sum(each.is_accepted and each.is_stale for each in reviewed)
    unrated = sum(not rating_of(record, each).letter for each in objectives(record))
    incomplete = sum(map(is_incomplete, actions(record)))
    checks = [
        (
            waiting,
            ngettext("%(count)d proposed finding awaits review.", "%(count)d proposed findings await review.", waiting),
            "findings",
        ),
        (
            for_groups,
            ngettext(
                "%(count)d finding proposed for a group's own report awaits review.",
                "%(count)d findings proposed for the groups' own reports await review.",
                for_groups,
            ),
            "findings",
        ),
        (
            stale,
            ngettext(
                "The figures behind %(count)d accepted finding have changed.",
                "The figures behind %(count)d accepted findings have changed.",
                stale,
            ),
            "findings",
        ),
        (not objectives(record), _("The exercise has no objective to rate."), "objectives"),
        (
            unrated,
            ngettext("%(count)d objective is not rated.", "%(count)d objectives are not rated.", unrated),
            "objectives",
        ),
        (not summary_of(record).text, _("The summary is not written."), "objectives"),
        (
            incomplete,
            ngettext(
                "%(count)d row of the plan lacks its action, organisation or completion date.",
                "%(count)d rows of the plan lack their action, organisation or completion date.",
                incomplete,
            ),
            "plan",
        ),
    ]
    return [(sentence % {"count": count}, route) for count, sentence, route in checks if count]


def tables(record: Record, proposals: Sequence[Proposal] | None = None) -> list[DataTable]:
    reviewed = findings_as_printed(record, _reviewed(record, proposals))
    return data_tables(record, reviewed, [row.action for row in plan_as_printed(record, plan_rows(record), reviewed)])


def _reviewed(record: Record, proposals: Sequence[Proposal] | None) -> list[Reviewed]:
    return review(record, proposed(record) if proposals is None else proposals)
