"""A whole map as HTML: heading, chart, legend and list."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime

from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from injects.bulletins.bulletin import Bulletin
from injects.maps.chart import Chart
from injects.maps.framing import Player, close_up, whole_area
from injects.maps.legend import Legend
from injects.maps.situation import situation

# Its labels come to 7.4 pt across an A4 page's 174 mm.
PRINT_SIZE = (800, 500)
# With more countries than this, a map of their levels has no room for anything else.
MAX_LEVELS_AMONG_POINTS = 16


def render_map(
    bulletins: Sequence[Bulletin],
    sizes: Sequence[tuple[int, int]],
    *,
    players: Sequence[Player] = (),
    levels: bool = False,
    forecasts: bool = True,
    close: bool = False,
    at: datetime | None = None,
    live: bool = False,
    paper: bool = False,
    listed: bool = True,
    title: str = "",
    held_back: frozenset[str] = frozenset(),
) -> SafeString:
    """Render a map with one chart for each size, since labels are fitted to it.

    `close` frames the first player alone. Points are marked as reached by `at`, or if `live`, by the page's clock.
    The regions whose keys are `held_back` get no band, time or level from the messages. Without
    `forecasts`, none does.
    """
    known = situation(bulletins)
    if held_back:
        known = known.without(held_back)
    if not forecasts or (levels and len(players) > MAX_LEVELS_AMONG_POINTS):
        known = replace(known, points=[], gauges=[], bands={})
    frames = [
        close_up(known, players[0], *size) if close else whole_area(known, players, *size, levels) for size in sizes
    ]
    context = {
        "situation": known,
        "charts": [Chart(known, frame, players, levels=levels) for frame in frames],
        "legend": Legend(known, players),
        "levels": levels,
        "at": at,
        "live": live,
        "paper": paper,
        "listed": listed,
        "title": title,
        "holds_back": bool(held_back and known.latest),
    }
    return render_to_string("map/figure.html", context)
