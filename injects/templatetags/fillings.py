"""The filter that marks a question whose answer fills the product."""

import json

from django import template
from django.utils.html import format_html

from injects.scenarios.questions import Question
from injects.scenarios.scenario import ScriptedInject
from injects.wording.answers import filling

register = template.Library()


@register.filter
def fills(question: Question, inject: ScriptedInject) -> str:
    """Return the attributes that static/js/decision.js reads, or nothing."""
    found = filling(question, inject)
    if found is None:
        return ""
    return format_html('data-fills="{}" data-values="{}"', found.part, json.dumps(found.values, sort_keys=True))
