from django import template

from evaluations.models.siren_log import SirenLink
from evaluations.sirens.exercise.links import active_links
from exercises.models import Exercise

register = template.Library()


@register.filter
def siren_links(exercise: Exercise) -> list[SirenLink]:
    links = active_links().filter(group__exercise=exercise)
    return list(links.select_related("group", "organisation").order_by("group__position"))
