"""Time zones and a bulletin's regions, by the names that the reader knows."""

from django import template
from django.utils.safestring import SafeString

from injects.geography.time_zone_field import TimeZoneSelect
from injects.geography.time_zones import zone_name
from injects.maps.situation import region_name, region_names

register = template.Library()
register.filter("zone_name", zone_name)
register.filter("region_name", region_name)
register.filter("region_names", region_names)


@register.simple_tag
def time_zone_select(name: str, value: str, blank: str, described_by: str, with_world: bool) -> SafeString:
    """Render the time-zone picker outside a Django form. Its id is its name."""
    return TimeZoneSelect(blank, with_world).render(name, value, {"id": name, "aria-describedby": described_by})
