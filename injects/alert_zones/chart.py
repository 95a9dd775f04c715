"""Lay a coast's zones out on a map, for templates/zones/chart.html. It knows nothing of any scenario."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product
from math import cos, dist, radians, sin
from statistics import fmean

from injects.alert_zones.coast import CoastZone, spots_in
from injects.alert_zones.shore import lines_through, position_of
from injects.geography.projection import Extent, Frame
from injects.maps.chart import BaseMap
from injects.maps.coast import Point, line_path
from injects.maps.labels import LEADER_BEARINGS, Box

BADGE_RADIUS = 12
LINE_RADIUS = 3
REACH = 75  # From a zone to its number, at most.
LEAST_KM = 12
# With more zones than this, their names would hide the coast. The list beside the map has them by number.
MAX_NAMED = 16


@dataclass(frozen=True)
class ZoneMark:
    zone: CoastZone
    number: int
    path: str
    home: Point  # The middle of its coast.
    badge: Point | None  # Where its number stands, if there is room.


class ZoneChart(BaseMap):
    """A base map with each zone as a line along its coast, and its number beside it."""

    def __init__(self, zones: Sequence[CoastZone], width: int, *, named: bool = False) -> None:
        super().__init__(_frame(zones, width))
        self._places = {spot: self.frame.place(position_of(spot)) for spot in spots_in(zones)}
        for place in self._places.values():
            self.sheet.take(Box.about(*place, LINE_RADIUS, LINE_RADIUS))
        # The shortest first: only its number makes it large enough to tap, so that must be near.
        by_length = sorted(enumerate(zones, 1), key=lambda each: len(each[1].spots))
        self.marks = sorted((self._mark(number, zone) for number, zone in by_length), key=lambda mark: mark.number)
        if named and len(zones) <= MAX_NAMED:
            for mark in self.marks:
                if mark.badge:
                    self.sheet.label(*mark.badge, BADGE_RADIUS + 1, mark.zone.name, "", "zone")

    def _mark(self, number: int, zone: CoastZone) -> ZoneMark:
        own = [self._places[spot] for spot in sorted(zone.spots)]
        middle = fmean(x for x, _y in own), fmean(y for _x, y in own)
        home = min(own, key=lambda place: dist(place, middle))
        others = [place for spot, place in self._places.items() if spot not in zone.spots and dist(place, home) < REACH]
        badge = self._room_near(home, others) or self._room_near(home, [])
        if badge:
            self.sheet.mark(*badge, BADGE_RADIUS + 1)
            for step in _trail(home, badge):
                self.sheet.take(Box.about(*step, 1, 1))
        return ZoneMark(zone, number, line_path(lines_through(zone.spots), self.frame), home, badge)

    def _room_near(self, home: Point, uncrossed: Sequence[Point]) -> Point | None:
        """Return the nearest free spot for a number, whose leader passes none of the points `uncrossed`."""
        for reach, bearing in product(range(18, REACH, 5), map(radians, LEADER_BEARINGS)):
            spot = round(home[0] + reach * cos(bearing), 1), round(home[1] + reach * sin(bearing), 1)
            is_free = self.sheet.is_free(Box.about(*spot, BADGE_RADIUS, BADGE_RADIUS))
            if is_free and all(dist(step, other) > LINE_RADIUS for step in _trail(home, spot) for other in uncrossed):
                return spot
        return None


def _trail(start: Point, end: Point) -> list[Point]:
    """Return points along a leader, from where it has left its own coast."""
    length = dist(start, end)
    shares = (along / length for along in range(2 * LINE_RADIUS, round(length), LINE_RADIUS))
    return [(start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share) for share in shares]


def _frame(zones: Sequence[CoastZone], width: int) -> Frame:
    """Return a frame about as tall as the coast needs, with room for the numbers."""
    positions = [position_of(spot) for spot in spots_in(zones)]
    extent = Extent.of(positions)
    height = width * 0.75 * extent.up / max(extent.across, 1e-6) + 100
    least = max(width * 0.6, len(zones) * 2400 / width)
    return Frame.around(positions, width, round(min(max(height, least), width * 1.1)), least_km=LEAST_KM)
