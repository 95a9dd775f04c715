from dataclasses import replace

from django import template
from django.utils.safestring import SafeString

from exercises.models import Group
from exercises.record import Record
from exercises.screens.maps import Shown, players
from injects.bulletins.outlook import at_place
from injects.maps.figure import PRINT_SIZE, render_map

register = template.Library()


@register.simple_tag
def report_maps(record: Record, only: Group | None = None) -> list[tuple[str, SafeString]]:
    """Render titled maps of the released messages: one for each track that has a message or a country to show."""
    maps = []
    for part, title in enumerate([each.title for each in record.exercise.scenario.parts] or [""]):
        releases = [release for release in record.releases if release.inject.part in (None, part)]
        groups = [group for group in ([only] if only else record.groups.values()) if group.part == part]
        shown = Shown(releases, players(groups))
        if (shown.bulletins or shown.players) and (groups or not only):
            close, bulletins = bool(only and shown.players), shown.bulletins
            if only and only.territory:
                # An office's map marks its own forecast point, and its country by the country's name.
                bulletins = at_place(only.name, only.territory, bulletins)
                shown.players[:] = [replace(each, name=str(only.territory.name)) for each in shown.players]
            rendered = render_map(
                bulletins, [PRINT_SIZE], players=shown.players, paper=True, close=close, listed=not only
            )
            maps.append((title, rendered))
    return maps
