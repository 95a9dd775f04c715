"""Everything that evaluators wrote, as tables for the data files."""

from collections.abc import Sequence

from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from evaluations.common.results import Cell, DataTable
from evaluations.common.wording import yes_no
from evaluations.findings.objectives import objective_of, objectives
from evaluations.findings.observations import observations
from evaluations.findings.plan import is_overdue
from evaluations.findings.ratings import rating_of, summary_of, texts_of
from evaluations.findings.reporting.comparison import compare
from evaluations.findings.services import Reviewed
from evaluations.models.findings import Action, Tied
from exercises.common.labels import inject_name
from exercises.record import Record


def data_tables(record: Record, reviewed: Sequence[Reviewed], plan: Sequence[Action]) -> list[DataTable]:
    return [
        _observations(record),
        _findings(record, reviewed),
        _ratings(record),
        _summaries(record),
        _plan(record, plan),
        _comparison(record),
    ]


def _ties(record: Record, row: Tied) -> tuple[str, str]:
    objective = objective_of(record, row.objective)
    return objective.text if objective else "", str(row.group or "")


def _observations(record: Record) -> DataTable:
    headings = [_("Real time"), _("Scenario time"), _("After the end"), _("Author"), _("Kind")]
    headings += [_("Objective"), _("Group"), _("Inject"), _("Observation")]
    rows: list[list[Cell]] = [
        [
            *(row.wall_time, row.scenario_time, yes_no(row.after_end), row.author, row.get_kind_display()),
            *(*_ties(record, row), inject_name(row.inject) if row.inject else "", row.text),
        ]
        for row in observations(record)
    ]
    return DataTable("observations", _("Observations"), headings, rows)


def _findings(record: Record, reviewed: Sequence[Reviewed]) -> DataTable:
    headings = [_("Status"), _("Kind"), _("Objective"), _("Group"), _("Finding"), _("Evidence")]
    headings += [_("Proposed by the figures"), _("Figures changed since")]
    rows = [
        [
            *(each.row.get_state_display(), each.row.get_verdict_display(), *_ties(record, each.row)),
            *(each.row.text, each.row.evidence, yes_no(bool(each.row.figures)), yes_no(each.is_stale)),
        ]
        for each in reviewed
    ]
    return DataTable("findings", _("Findings"), headings, rows)


def _ratings(record: Record) -> DataTable:
    headings = [_("Number"), _("Objective"), _("Group"), _("Rating"), _("Meaning"), _("Analysis")]
    rows: list[list[Cell]] = [
        [each.number, each.text, str(group or ""), rating.letter, rating.get_letter_display(), rating.analysis]
        for group in (None, *record.groups.values())
        for each in objectives(record)
        if (rating := rating_of(record, each, group)).letter or rating.analysis or group is None
    ]
    return DataTable("ratings", _("Ratings"), headings, rows)


def _summaries(record: Record) -> DataTable:
    headings = [_("Group"), _("Summary"), _("Strengths"), _("Areas for improvement")]
    headings.append(pgettext("of the brief", "Verdict"))
    summaries = (summary_of(record, group) for group in (None, *record.groups.values()))
    written = ((each.group, [*texts_of(each), each.verdict]) for each in summaries)
    rows = [[str(group or ""), *texts] for group, texts in written if any(texts)]
    return DataTable("summaries", _("Summaries"), headings, rows)


def _plan(record: Record, plan: Sequence[Action]) -> DataTable:
    headings = [_("Number"), _("Objective"), _("Group"), _("Issue"), _("Corrective action")]
    headings += [_("Responsible organisation"), _("Contact"), _("Start date"), _("Completion date"), _("Status")]
    headings += [_("Overdue"), _("Progress"), _("Carried from")]
    rows: list[list[Cell]] = []
    for number, row in enumerate(plan, 1):
        objective, group = _ties(record, row)
        rows.append([number, objective or row.origin_objective, group or row.origin_group, row.issue, row.remedy])
        rows[-1] += [row.owner, row.contact, row.starts_on, row.due_on, row.get_status_display()]
        rows[-1] += [yes_no(is_overdue(row)), row.progress, row.origin]
    return DataTable("improvement-plan", _("Improvement plan"), headings, rows)


def _comparison(record: Record) -> DataTable:
    rows: list[list[Cell]] = []
    if both := compare(record, None):
        rows += [[_("Rating"), each.objective.text, each.then.letter, each.now.letter] for each in both.ratings]
        rows += [
            [_("Corrective action"), then.remedy or then.issue, then.get_status_display(), now.get_status_display()]
            for then, now in both.actions
        ]
        rows += [[_("Indicator"), *each] for each in both.indicators]
    headings = [_("Kind"), _("Subject"), _("Earlier exercise"), _("This exercise")]
    return DataTable("comparison", _("Comparison"), headings, rows)
