"""Time zones and a bulletin's regions, by the names that the reader knows."""

from django import template

from injects.geography.time_zones import zone_name
from injects.maps.situation import region_name, region_names

register = template.Library()
register.filter("zone_name", zone_name)
register.filter("region_name", region_name)
register.filter("region_names", region_names)
