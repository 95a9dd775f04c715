"""What the picker of zones is drawn from."""

from functools import lru_cache
from typing import Any

from django.utils.translation import get_language

from exercises.models import Group
from injects.alert_zones.chart import ZoneChart
from injects.alert_zones.editing import Coast, sources, version

WIDTH = 300  # What a card leaves of a 360 px phone, so that its numbers are drawn at their own size there.


def picker_context(group: Group) -> dict[str, Any]:
    """Return the group's zones, each with the keys of the earlier ones that it replaced, and their map."""
    coast = group.coast
    context = {"group": group, "coast": coast, "version": version(coast)}
    if len(coast) == 1:
        return context
    earlier = [each.coast for each in group.earlier_coasts.all()]
    replaced = [
        sorted({each.key for before in earlier for each in sources(zone, before, coast)} - {zone.key}) for zone in coast
    ]
    return context | {"zones": list(zip(coast, replaced, strict=True)), "chart": _chart(coast, get_language())}


@lru_cache(maxsize=160)
def _chart(coast: Coast, language: str) -> ZoneChart:
    """Return the map, laid out once for all of a group's phones. Its notes are in the reader's language."""
    return ZoneChart(coast, WIDTH)
