"""Lay a coast's zones out on a map, for templates/zones/chart.html. It knows nothing of any scenario."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import dist

from injects.alert_zones.coast import CoastZone, spots_in
from injects.alert_zones.shore import lines_through, position_of
from injects.geography.projection import Extent, Frame
from injects.maps.chart import BaseMap
from injects.maps.coast import line_path
from injects.maps.labels import Box

BADGE_RADIUS = 12
LINE_RADIUS = 3
LEAST_KM = 12
# With more zones than this, their names would hide the coast. The list beside the map has them by number.
MAX_NAMED = 16


@dataclass(frozen=True)
class ZoneMark:
    zone: CoastZone
    number: int
    path: str
    home: tuple[float, float]  # The middle of its coast.
    badge: tuple[float, float] | None  # Where its number stands, if there is room.


class ZoneChart(BaseMap):
    """A base map with each zone as a line along its coast, and its number beside it."""

    def __init__(self, zones: Sequence[CoastZone], width: int, *, named: bool = False) -> None:
        super().__init__(_frame(zones, width))
        self._badges: list[tuple[float, float]] = []
        for spot in spots_in(zones):
            self.sheet.take(Box.about(*self.frame.place(position_of(spot)), LINE_RADIUS, LINE_RADIUS))
        # The shortest first: only its number makes it large enough to tap, so that must be near.
        by_length = sorted(enumerate(zones, 1), key=lambda each: len(each[1].spots))
        self.marks = sorted((self._mark(number, zone) for number, zone in by_length), key=lambda mark: mark.number)
        if named and len(zones) <= MAX_NAMED:
            for mark in self.marks:
                if mark.badge:
                    self.sheet.label(*mark.badge, BADGE_RADIUS + 1, mark.zone.name, "", "zone")

    def _mark(self, number: int, zone: CoastZone) -> ZoneMark:
        lines = lines_through(zone.spots)
        longest = max(lines, key=len)
        home = self.frame.place(longest[len(longest) // 2])
        spot = self.sheet.room_near(*home, BADGE_RADIUS + 1)
        is_clear = all(dist(spot, other) >= 2 * BADGE_RADIUS for other in self._badges)
        if is_clear:
            self._badges.append(spot)
        return ZoneMark(zone, number, line_path(lines, self.frame), home, spot if is_clear else None)


def _frame(zones: Sequence[CoastZone], width: int) -> Frame:
    """Return a frame about as tall as the coast needs, with room for the numbers."""
    positions = [position_of(spot) for spot in spots_in(zones)]
    extent = Extent.of(positions)
    height = width * 0.75 * extent.up / max(extent.across, 1e-6) + 100
    least = max(width * 0.6, len(zones) * 2400 / width)
    return Frame.around(positions, width, round(min(max(height, least), width * 1.1)), least_km=LEAST_KM)
