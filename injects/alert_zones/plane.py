"""How near some points are to a shape, on a plane that is true about the shape's latitude."""

from bisect import bisect_left, bisect_right
from collections.abc import Hashable, Iterator, Mapping
from itertools import pairwise
from math import cos, dist, hypot, radians
from typing import Generic, TypeVar

from injects.alert_zones.shapes import Line, Shape
from injects.geography.projection import KM_A_DEGREE, Position

Key = TypeVar("Key", bound=Hashable)
Point = tuple[float, float]  # Kilometres east and north.

DETAIL_KM = 0.2  # Corners closer together than this are dropped. The coast itself is known less well.


class FlatShape:
    """A shape in kilometres."""

    def __init__(self, shape: Shape) -> None:
        latitudes, longitudes = zip(*(corner for line in shape.outlines for corner in line), strict=True)
        self._km_east = KM_A_DEGREE * cos(radians((min(latitudes) + max(latitudes)) / 2))
        self._least = self._place(Position(min(latitudes), min(longitudes)))
        self._most = self._place(Position(max(latitudes), max(longitudes)))
        self._polygons = [[self._thinned([*ring, ring[0]]) for ring in polygon] for polygon in shape.polygons]
        self._outlines = [*map(self._thinned, shape.lines), *(ring for rings in self._polygons for ring in rings)]

    @property
    def span_km(self) -> float:
        return dist(self._least, self._most)

    def distances(self, positions: Mapping[Key, Position], reach_km: float) -> dict[Key, float]:
        """Return the kilometres to each position within reach, which for one inside a polygon is zero."""
        (west, south), (east, north) = self._least, self._most
        placed = ((key, self._place(position)) for key, position in positions.items())
        rows = _Rows(
            {
                key: (x, y)
                for key, (x, y) in placed
                if west - reach_km <= x <= east + reach_km and south - reach_km <= y <= north + reach_km
            }
        )
        found: dict[Key, float] = {}
        for start, end in (edge for line in self._outlines for edge in pairwise(line)):
            left, right = min(start[0], end[0]) - reach_km, max(start[0], end[0]) + reach_km
            for key, point in rows.between(start[1], end[1], reach_km):
                if left <= point[0] <= right and (km := _to_edge(point, start, end)) <= found.get(key, reach_km):
                    found[key] = km
        for rings in self._polygons:
            found |= dict.fromkeys(_inside(rings, rows), 0)
        return found

    def _place(self, position: Position) -> Point:
        return position.longitude * self._km_east, position.latitude * KM_A_DEGREE

    def _thinned(self, line: Line) -> list[Point]:
        kept = [self._place(line[0])]
        for point in map(self._place, line):
            if dist(point, kept[-1]) >= DETAIL_KM:
                kept.append(point)
        return [*kept, self._place(line[-1])]


class _Rows(Generic[Key]):
    """Points from south to north, so that an edge is tried only against those level with it."""

    def __init__(self, points: Mapping[Key, Point]) -> None:
        self._points = sorted(points.items(), key=lambda each: each[1][1])
        self._norths = [point[1] for _key, point in self._points]

    def between(self, one: float, other: float, margin: float = 0) -> list[tuple[Key, Point]]:
        first = bisect_left(self._norths, min(one, other) - margin)
        return self._points[first : bisect_right(self._norths, max(one, other) + margin)]


def _inside(rings: list[list[Point]], rows: _Rows[Key]) -> Iterator[Key]:
    """Yield the points that have an odd number of edges to their east."""
    is_odd: dict[Key, bool] = {}
    for (ax, ay), (bx, by) in (edge for ring in rings for edge in pairwise(ring)):
        for key, (x, y) in rows.between(ay, by):
            if (ay > y) != (by > y) and x < ax + (y - ay) * (bx - ax) / (by - ay):
                is_odd[key] = not is_odd.get(key)
    return (key for key, odd in is_odd.items() if odd)


def _to_edge(point: Point, start: Point, end: Point) -> float:
    across, up, east, north = end[0] - start[0], end[1] - start[1], point[0] - start[0], point[1] - start[1]
    share = max(0, min(1, (east * across + north * up) / (across**2 + up**2 or 1)))
    return hypot(east - share * across, north - share * up)
