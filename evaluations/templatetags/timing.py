from typing import Any

from django import template

from exercises.models import Group

register = template.Library()


@register.inclusion_tag("timing/panel.html")
def timing_panel(group: Group, route: str, preview: bool = False) -> dict[str, Any]:
    """Render the timing form, the same on a group's page and on an evaluator's. `route` is where it posts."""
    others = group.exercise.groups.exclude(pk=group.pk)
    return {
        "group": group,
        "route": route,
        "preview": preview,
        "staff": route == "timing-by-staff",
        "below": [other for other in others if other.above_id == group.pk],
        "others": [other for other in others if other.above_id != group.pk],
    }
