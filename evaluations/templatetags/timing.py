from typing import Any

from django import template

from evaluations.timing.form.forms import TimingForm
from exercises.models import Group

register = template.Library()


@register.inclusion_tag("timing/panel.html")
def timing_panel(group: Group, route: str, preview: bool = False) -> dict[str, Any]:
    """The same form on a group's page and on an evaluator's; `route` is where it posts."""
    return {"group": group, "route": route, "preview": preview, "form": TimingForm(group, auto_id="timing-%s")}
