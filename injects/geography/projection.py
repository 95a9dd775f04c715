"""The Mercator projection, as on sea charts: north is up, and a range is a circle.

A frame may lie across the date line.
"""

from collections.abc import Collection
from dataclasses import dataclass
from itertools import pairwise
from math import asin, asinh, atan, atan2, cos, degrees, radians, sin, sinh, sqrt, tan
from typing import NamedTuple, Self

EARTH_KM = 6371.0
KM_A_DEGREE = radians(EARTH_KM)
FARTHEST_LATITUDE = 85


class Position(NamedTuple):
    latitude: float
    longitude: float


def northing(latitude: float) -> float:
    """Return a latitude's Mercator northing, in degrees of longitude so that both axes share one scale."""
    return degrees(asinh(tan(radians(max(-FARTHEST_LATITUDE, min(FARTHEST_LATITUDE, latitude))))))


def latitude_at(north: float) -> float:
    return degrees(atan(sinh(radians(north))))


def wrap_longitude(longitude: float) -> float:
    """Bring a longitude into the range from -180 to 180."""
    return (longitude + 180) % 360 - 180


def distance_km(one: Position, other: Position) -> float:
    north, east = radians(other.latitude - one.latitude), radians(other.longitude - one.longitude)
    chord = sin(north / 2) ** 2 + cos(radians(one.latitude)) * cos(radians(other.latitude)) * sin(east / 2) ** 2
    return 2 * EARTH_KM * asin(min(1, sqrt(chord)))


def destination(start: Position, bearing: float, km: float) -> Position:
    """Return the position `km` along a great circle, setting out `bearing` degrees clockwise from north."""
    north, heading, arc = radians(start.latitude), radians(bearing), km / EARTH_KM
    end = asin(max(-1, min(1, sin(north) * cos(arc) + cos(north) * sin(arc) * cos(heading))))
    east = atan2(sin(heading) * sin(arc) * cos(north), cos(arc) - sin(north) * sin(end))
    return Position(degrees(end), wrap_longitude(start.longitude + degrees(east)))


class Extent(NamedTuple):
    """A bounding box, in degrees of longitude and of northing."""

    west: float
    south: float
    across: float
    up: float

    @classmethod
    def of(cls, positions: Collection[Position]) -> Self:
        """Bound the positions the short way round, leaving out the widest gap between their longitudes."""
        longitudes = sorted(wrap_longitude(position.longitude) for position in positions)
        gap, west = max((east - west, east) for west, east in pairwise([longitudes[-1] - 360, *longitudes]))
        norths = [northing(position.latitude) for position in positions]
        return cls(west, min(norths), 360 - gap, max(norths) - min(norths))

    @property
    def span(self) -> float:
        return max(self.across, self.up)


@dataclass(frozen=True)
class Frame:
    """A drawing's view of the world. Its units are pixels where a label is 12 high, from the top left."""

    width: int
    height: int
    longitude: float  # This and `north` are its centre.
    north: float
    scale: float  # Units to a degree of longitude.

    @classmethod
    def around(cls, positions: Collection[Position], width: int, height: int, least_km: float = 400) -> Self:
        """Return a frame that holds the positions with room for labels, at least `least_km` across its shorter side."""
        extent = Extent.of(positions)
        north = extent.south + extent.up / 2
        least = least_km / KM_A_DEGREE / cos(radians(latitude_at(north)))
        scale = min(
            (width * 0.88 - 30) / max(extent.across, 1e-6),
            (height * 0.9 - 50) / max(extent.up, 1e-6),
            min(width, height) / least,
        )
        return cls(
            width, height, round(wrap_longitude(extent.west + extent.across / 2), 5), round(north, 5), round(scale, 5)
        )

    def place(self, position: Position) -> tuple[float, float]:
        """Return a position's x and y in the frame."""
        return (
            round(self.width / 2 + wrap_longitude(position.longitude - self.longitude) * self.scale, 1),
            round(self.height / 2 - (northing(position.latitude) - self.north) * self.scale, 1),
        )

    def holds(self, position: Position) -> bool:
        x, y = self.place(position)
        return 0 <= x <= self.width and 0 <= y <= self.height

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        """The west, south, east and north edges, where longitudes may pass 180."""
        across, up = self.width / 2 / self.scale, self.height / 2 / self.scale
        return self.longitude - across, self.north - up, self.longitude + across, self.north + up

    @property
    def latitude(self) -> float:
        return latitude_at(self.north)

    def units(self, km: float) -> float:
        """Return the length, in the frame's units, of a distance at its centre."""
        return km / KM_A_DEGREE / cos(radians(self.latitude)) * self.scale
