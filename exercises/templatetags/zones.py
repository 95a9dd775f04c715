from django import template

from exercises.zones.picker import picker_context

register = template.Library()
register.inclusion_tag("zones/choices.html", name="zone_choices")(picker_context)
