"""A result's coast points, sites and gauges as one list of spots, so that one rule moves them all."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import NDArray

from injects.maps.gazetteer import region_keys
from injects.tsunami.geometry import Doubles, Flags, Indices, in_space, nearest_points
from injects.tsunami.source import Place
from injects.tsunami.waves import Gauge, Site, Waves, Zone

NEAR_COAST_KM = 40
REACH_KM = 50  # At this distance from a printed figure, a spot follows it by half.


@dataclass(frozen=True, eq=False)
class Shore:
    """Each array has the coast's points, then the sites, then the gauges."""

    zones: tuple[Zone, ...]
    first_site: int
    first_gauge: int
    positions: Doubles  # In space, in km.
    zone: Indices  # Its place in `zones`, or -1.
    country: NDArray[np.str_]  # As `country_of` gives it. Blank for a buoy, and for a coast in no zone.
    minutes: Doubles
    metres: Doubles

    @classmethod
    def of(cls, waves: Waves) -> Self:
        summary = waves.summary
        places: tuple[Site | Gauge, ...] = (*summary.sites, *summary.gauges)
        coast = in_space(waves.coast_latitude, waves.coast_longitude)
        numbers = {zone.key: number for number, zone in enumerate(summary.zones)}
        beside = nearest(coast, positions_in_space(summary.gauges), NEAR_COAST_KM)
        zone = np.concatenate(
            [
                waves.coast_zone,
                [numbers.get(site.zone, -1) for site in summary.sites],
                np.append(waves.coast_zone, -1)[beside],
            ]
        ).astype(np.intp)
        countries = [each.territory or country_of(each.region) for each in summary.zones]
        of_places = [
            countries[number] if number >= 0 else country_of(place.region)
            for place, number in zip(places, zone[len(coast) :], strict=True)
        ]
        return cls(
            zones=summary.zones,
            first_site=len(coast),
            first_gauge=len(coast) + len(summary.sites),
            positions=np.concatenate([coast, positions_in_space(places)]),
            zone=zone,
            country=np.concatenate([np.array([*countries, ""])[waves.coast_zone], np.array(of_places, str)]),
            minutes=np.concatenate([waves.coast_minutes, np.array([each.arrival_minutes for each in places], float)]),
            metres=np.concatenate([waves.coast_m, np.array([each.height_m for each in places], float)]),
        )

    @property
    def is_coast(self) -> Flags:
        return np.arange(len(self.zone)) < self.first_site

    def coast_beside(self, spot: int) -> int | None:
        """Return the nearest point of the coast in a spot's zone, if it has one."""
        points = np.flatnonzero(self.zone[: self.first_site] == self.zone[spot])
        (found,) = nearest(self.positions[points], self.positions[[spot]], NEAR_COAST_KM)
        return int(points[found]) if found >= 0 else None

    def blend(self, spots: Flags, anchors: Sequence[int], changes: Doubles) -> Doubles:
        """Return how far each spot follows the changes at the anchors: wholly beside one, and not at all far off."""
        km = np.linalg.norm(self.positions[spots, None] - self.positions[list(anchors)], axis=-1)
        weights = (REACH_KM / np.maximum(km, 0.1)) ** 3
        return np.asarray(weights @ changes / (weights.sum(axis=1) + 1))


def country_of(region: str | None) -> str:
    """Return one key for every way that a country is printed: among the 48, its territory's."""
    return min(region_keys(region), default="")


def positions_in_space(places: Sequence[Place]) -> Doubles:
    return in_space([each.latitude for each in places], [each.longitude for each in places])


def nearest(points: Doubles, positions: Doubles, within_km: float) -> Indices:
    """Return which point is nearest to each position, or -1 if none is within reach."""
    km, found = nearest_points(points, positions)
    return np.where(km <= within_km, found, -1)
