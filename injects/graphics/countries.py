"""Tell which country a point of the coast is beside. This imports numpy."""

import numpy as np
from numpy.typing import NDArray

from injects.geography.projection import latitude_at
from injects.maps import atlas
from injects.tsunami.geometry import Doubles, in_space, nearest_points
from injects.tsunami.waves import Floats

OUTLINE_RANK = 4
SEARCH_DEGREES = 16  # 600 km, at the highest latitude that a source may have.
BESIDE_KM = 60


def countries_beside(
    latitudes: Floats | Doubles, longitudes: Floats | Doubles, within_km: float = BESIDE_KM
) -> NDArray[np.str_]:
    """Return the name of the country nearest to each point, or a blank where none is near."""
    rings = [
        (country.name, ring)
        # Neighbours share the vertex at which their border meets the sea. It goes to the larger.
        for country in sorted(atlas.countries(), key=lambda each: -each.area)
        if _may_be_near(country, latitudes, longitudes)
        for ring in atlas.rings(country, OUTLINE_RANK)
    ]
    names = np.array([name for name, ring in rings for _point in ring.points] + [""])
    vertices = np.array([(latitude_at(y), x) for _name, ring in rings for x, y in ring.points]).reshape(-1, 2)
    points = in_space(latitudes.astype(float), longitudes.astype(float))
    km, found = nearest_points(in_space(*vertices.T), points)
    return np.asarray(names[np.where(km < within_km, found, -1)])


def km_to_nearest(positions: Doubles, others: Doubles) -> Doubles:
    """Return how far each row of latitude and longitude is from the nearest of the others, which may be none."""
    return nearest_points(in_space(*others.reshape(-1, 2).T), in_space(*positions.T))[0]


def _may_be_near(country: atlas.Country, latitudes: Floats | Doubles, longitudes: Floats | Doubles) -> bool:
    west, south, east, north = country.bounds
    across = (longitudes - west + SEARCH_DEGREES) % 360 <= east - west + 2 * SEARCH_DEGREES
    up = (latitudes >= latitude_at(south) - SEARCH_DEGREES) & (latitudes <= latitude_at(north) + SEARCH_DEGREES)
    return bool((across & up).any())
