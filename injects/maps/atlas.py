"""The world's countries, from Natural Earth at 1:10m. build_atlas.py makes the file that this reads."""

import json
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import accumulate
from pathlib import Path
from zipfile import ZipFile

from injects.geography.projection import Position, northing

ATLAS = Path(__file__).with_name("atlas.zip")
# Both in degrees: the grid that vertices are stored on, and the detail that those of rank 0 add.
STEP = 0.002
FINEST = 0.004


@dataclass(frozen=True)
class Country:
    number: int
    name: str
    centre: Position  # Of its largest piece of land.
    area: float  # Of that piece, in square degrees.
    bounds: tuple[float, float, float, float]  # West, south, east, north, as in `Ring`.


@dataclass(frozen=True)
class Ring:
    """A closed outline, in degrees of longitude and of Mercator northing.

    One that crosses the date line runs on past 180.
    """

    points: list[tuple[float, float]]
    bounds: tuple[float, float, float, float]


@cache
def countries() -> tuple[Country, ...]:
    with ZipFile(ATLAS) as atlas:
        rows = json.loads(atlas.read("index.json"))
    found = []
    for number, row in enumerate(rows):
        west, south, east, north = row["bounds"]
        bounds = (west, northing(south), east, northing(north))
        found.append(Country(number, row["name"], Position(*row["centre"]), row["area"], bounds))
    return tuple(found)


@lru_cache(maxsize=512)
def rings(country: Country, least_rank: int) -> list[Ring]:
    """Return a country's coasts, borders and holes, true to about FINEST * 2**least_rank degrees."""
    with ZipFile(ATLAS) as atlas:
        packed = json.loads(atlas.read(f"{country.number}.json"))
    found, least = [], str(least_rank)
    for across, up, ranks in packed:
        vertices = zip(accumulate(across), accumulate(up), ranks, strict=True)
        points = [(x * STEP, northing(y * STEP)) for x, y, rank in vertices if rank >= least]
        xs, ys = zip(*points, strict=True)
        found.append(Ring(points, (min(xs), min(ys), max(xs), max(ys))))
    return found
