"""A scenario's map on any page or paper, with no exercise."""

from collections.abc import Sequence
from datetime import datetime
from typing import Any

from django import template
from django.templatetags.static import static
from django.utils.html import format_html
from django.utils.safestring import SafeString

from injects.bulletins.bulletin import Bulletin
from injects.geography.territories import Territory
from injects.maps.figure import PRINT_SIZE, render_map
from injects.maps.framing import Player

# static/css/map.css shows the widest that fits.
SCREEN_SIZES = ((300, 340), (520, 400), (780, 480))

register = template.Library()


@register.simple_tag
def scenario_map(
    bulletins: Sequence[Bulletin], at: datetime | None = None, territory: Territory | None = None, listed: bool = True
) -> SafeString:
    figure = _render(bulletins, SCREEN_SIZES, at, territory, listed=listed)
    return format_html(
        '<link rel="stylesheet" href="{}"><div class="map-sizes">{}</div>', static("css/map.css"), figure
    )


@register.simple_tag
def printed_map(
    bulletins: Sequence[Bulletin], at: datetime | None = None, territory: Territory | None = None, listed: bool = True
) -> SafeString:
    """Render a map for WeasyPrint. It carries its own styles."""
    return _render(bulletins, [PRINT_SIZE], at, territory, listed=listed, paper=True)


def _render(
    bulletins: Sequence[Bulletin],
    sizes: Sequence[tuple[int, int]],
    at: datetime | None,
    territory: Territory | None,
    **options: Any,
) -> SafeString:
    # A variable that a template does not have arrives as "".
    issued = [bulletin for bulletin in bulletins if not at or bulletin.issued_at <= at]
    players = [Player(str(territory.name), territory)] if territory else []
    return render_map(issued, sizes, players=players, at=at or None, **options)
