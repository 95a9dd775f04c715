"""The towns by which a reader finds their way about a map of sirens."""

from dataclasses import dataclass
from functools import cache
from math import atan2, degrees

from django.utils.translation import gettext as _

from injects.common.preferences import number
from injects.geography.projection import Frame, Position, distance_km
from injects.maps.labels import Box, LabelPlacer
from injects.tsunami.coasts.tables import FOLDER, read_table

RADIUS, ARROW_RADIUS = 3, 6
ROOM_A_TOWN = 18_000  # In square units of map.
FARTHEST_KM = 60  # A town any farther is no landmark.
EDGE = 34  # From the frame to an arrow, which leaves room for the scale and the degrees.


@dataclass(frozen=True)
class TownMark:
    name: str
    x: float
    y: float
    distance: str = ""  # From the middle of the map, for a town that is off it.
    heading: int | None = None  # Of the arrow to such a town.


@cache
def _towns() -> list[tuple[str, Position]]:
    """Return the towns' names and positions, largest first."""
    rows = sorted(read_table(FOLDER / "towns.tsv"), key=lambda row: -int(row["population"] or 0))
    return [(row["name"], Position(float(row["latitude"]), float(row["longitude"]))) for row in rows]


def towns_on(frame: Frame) -> list[TownMark]:
    """Return the largest towns in a frame or, if it has none, an arrow to the nearest."""
    inside = [TownMark(name, *frame.place(position)) for name, position in _towns() if frame.holds(position)]
    if inside:
        return inside[: frame.width * frame.height // ROOM_A_TOWN]
    middle = Position(frame.latitude, frame.longitude)
    km, name, position = min((distance_km(middle, position), name, position) for name, position in _towns())
    if km > FARTHEST_KM:
        return []
    across, up = frame.width / 2, frame.height / 2
    x, y = frame.place(position)
    east, south = x - across, y - up
    share = 1 / max(abs(east) / (across - EDGE), abs(south) / (up - EDGE))
    spot = round(across + east * share, 1), round(up + south * share, 1)
    distance = _("%(distance)s km") % {"distance": number(round(km))}
    return [TownMark(name, *spot, distance, round(degrees(atan2(south, east))))]


def label_town(sheet: LabelPlacer, town: TownMark) -> bool:
    """Find room for a town's mark and name, and return whether there was any."""
    radius = RADIUS if town.heading is None else ARROW_RADIUS
    text = f"{town.name}, {town.distance}" if town.distance else town.name
    if sheet.has_text_in(Box.about(town.x, town.y, radius, radius)):
        return False
    if fitted := sheet.label(town.x, town.y, radius + 1, text, "", "town", reach=24):
        sheet.mark(town.x, town.y, radius)
    return fitted
