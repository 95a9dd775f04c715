"""Filters and tags for findings and actions, and for masking other groups' names in a report."""

import re
from copy import copy
from typing import Any

from django import template
from django.template.context import Context

from evaluations.findings import plan, ranking, services
from evaluations.findings.edits import stored
from evaluations.findings.objectives import objective_of
from evaluations.findings.reporting.masking import other_groups_in, without_other_groups
from evaluations.models.findings import Finding, Objective, Observation, Tied
from exercises.models import Group, Product
from exercises.record import Record
from injects.geography.names import fold

register = template.Library()
register.filter("is_overdue", plan.is_overdue)
register.filter("may_lead", ranking.may_lead)


@register.filter
def objective_in(row: Tied, record: Record) -> Objective | None:
    return objective_of(record, row.objective)


@register.filter
def action_in(finding: Finding, record: Record) -> str:
    """Return the uid of the action made from a finding, if the plan has one."""
    return str(finding.action_uid) if plan.is_planned(record, finding) else ""


@register.filter
def unless_named_in(group: Group | str | None, text: str) -> Group | str | None:
    """Return the group with which to label a text, unless the text names it: not "Mexico: Mexico waited"."""
    return None if group and re.search(rf"(?<!\w){re.escape(fold(str(group)))}(?!\w)", fold(text)) else group


@register.filter
def is_finding_in(observation: Observation, record: Record) -> bool:
    uid = services.uid_from(observation)
    return any(row.uid == uid and row.state == Finding.State.ACCEPTED for row in stored(record, Finding))


@register.filter
def in_state(reviewed: list[services.Reviewed], state: str) -> list[services.Reviewed]:
    return [each for each in reviewed if each.row.state == state]


@register.simple_tag(takes_context=True)
def masked(context: Context, text: str, most: int = 0) -> str:
    """Return typed text for a report, with other groups' names masked in a group's own.

    `most` cuts it after masking, since half a name would not be recognised.
    """
    only = context.get("only")
    text = without_other_groups(str(text), context["record"], only) if only else str(text)
    return text[: most - 1].rstrip() + "…" if 0 < most < len(text) else text


@register.simple_tag(takes_context=True)
def with_masked_reason(context: Context, product: Product) -> Product:
    """Return a product for a report. Of its texts, staff type only the reason for a correction."""
    printed = copy(product)
    printed.correction = masked(context, product.correction)
    return printed


@register.inclusion_tag("findings/masking.html", takes_context=True)
def masking_note(context: Context, group: Group | None, *texts: str) -> dict[str, Any]:
    """Tell the evaluator which names the group's own report will leave out."""
    names = [name for text in texts for name in other_groups_in(text or "", context["record"], group)]
    return {"own": group, "names": ", ".join(dict.fromkeys(names))}
