from typing import Any

from django import template
from django.template.context import Context

from evaluations.report.brief.forms import VerdictForm
from exercises.record import Record

register = template.Library()


@register.simple_tag(takes_context=True)
def verdict_form(context: Context) -> Any:
    """Return the form that was refused, or else a fresh one."""
    return context.get("verdict") or VerdictForm(context.get("record") or Record(context["exercise"]))


@register.simple_tag(takes_context=True)
def draft_store(context: Context) -> dict[str, str]:
    """Return where the browser files an unsaved verdict: by person, since evaluators may share a laptop."""
    return {"store": f"verdict:{context['exercise'].pk}:{context['request'].user.pk}"}
