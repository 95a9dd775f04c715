"""The events that a practice can bring, and drawing one. None needs a run of the model."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache
from random import Random
from typing import TYPE_CHECKING

from injects.geography.projection import Position, distance_km
from injects.geography.territories import TERRITORIES, Territory
from injects.making.suggestions import THREAT_M, highest_heights, out_of_reach
from injects.scenarios.scenario import library
from injects.storage.wave_store import waves_content
from injects.tsunami.coasts.tables import FOLDER, read_table
from injects.tsunami.source import TsunamiSource

if TYPE_CHECKING:
    from injects.tsunami.waves import Waves

HARMLESS_SHARE = 1 / 3
NEARBY_QUAKES = 3

# Library scenarios whose waves are played again.
TSUNAMIS = (
    "gulf-of-honduras-2023",
    "lesser-antilles-tabletop",
    "panama-tabletop",
    "portugal-tabletop",
    "puerto-rico-trench-tabletop",
    "southern-cuba-tabletop",
    "venezuela-2016",
)
# Invented earthquakes for which the warning centre's rules rule out a tsunami: latitude, longitude, magnitude, depth.
QUAKES = {
    "small-antigua": (17.4, -61.3, 6.5, 20),
    "small-aruba": (12.9, -69.6, 6.2, 15),
    "small-bermuda": (32.0, -65.4, 6.5, 10),
    "small-cayman": (19.0, -80.9, 6.6, 10),
    "small-guiana": (7.2, -54.5, 6.5, 10),
    "small-gulf-of-mexico": (23.0, -86.6, 6.1, 12),
    "small-haiti": (20.3, -73.0, 6.3, 12),
    "small-panama": (9.9, -81.6, 6.4, 15),
    "small-puerto-rico": (17.8, -66.8, 6.4, 10),
    "small-tobago": (11.3, -60.2, 6.6, 25),
    "deep-nicaragua": (12.4, -86.4, 7.2, 160),
    "deep-hispaniola": (18.2, -68.6, 7.2, 130),
    "deep-martinique": (14.9, -61.2, 7.4, 150),
    "deep-paria": (10.9, -62.7, 7.3, 145),
    "inland-andes": (8.3, -71.7, 7.3, 15),
    "inland-guatemala": (15.1, -90.4, 7.4, 10),
}


@dataclass(frozen=True)
class Surprise:
    key: str  # A library scenario's slug, or a key of `QUAKES`.
    is_harmless: bool  # To the country that it was drawn for.


@cache
def countries() -> list[Territory]:
    """Return the territories that have a coast in the region."""
    without_coast = out_of_reach(list(TERRITORIES.values()))
    return [each for each in TERRITORIES.values() if each not in without_coast]


@cache
def surprises_for(territory: Territory) -> list[Surprise]:
    """Return every tsunami, which is harmless where it is too far away, and the nearest of the harmless earthquakes."""
    coast = _coasts()[territory.key]
    nearest = sorted(QUAKES, key=lambda key: min(distance_km(Position(*QUAKES[key][:2]), each) for each in coast))
    tsunamis = [Surprise(slug, _heights(slug)[territory.key] < THREAT_M) for slug in TSUNAMIS]
    return tsunamis + [Surprise(key, is_harmless=True) for key in nearest[:NEARBY_QUAKES]]


def draw(territory: Territory, played: Sequence[str], random: Random) -> Surprise:
    """Draw an event for an officer who has played these, latest first.

    Chance decides whether it is harmless. Of that kind comes one that is new to them, or else the least recent.
    """
    offered = [each for each in surprises_for(territory) if each.key not in played[:1]]
    is_harmless = random.random() < HARMLESS_SHARE
    of_kind = [each for each in offered if each.is_harmless == is_harmless] or offered
    new = [each for each in of_kind if each.key not in played]
    return random.choice(new) if new else max(of_kind, key=lambda each: played.index(each.key))


@cache
def _quake_file(key: str) -> bytes:
    latitude, longitude, magnitude, depth_km = QUAKES[key]
    source = TsunamiSource(latitude=latitude, longitude=longitude, magnitude=magnitude, depth_km=depth_km)
    return _calm_sea(source).to_bytes()


def waves_file(key: str) -> bytes:
    """Return the file of an event's waves."""
    return _quake_file(key) if key in QUAKES else waves_content(library()[key].simulations[0].waves)


def open_waves(key: str) -> "Waves":
    # Not through `load_waves`, whose few places are for the exercises that are being played.
    from injects.tsunami.waves import Waves

    return Waves.from_bytes(waves_file(key))


@cache
def _heights(slug: str) -> dict[str, float]:
    return highest_heights(open_waves(slug))


@cache
def _coasts() -> dict[str, list[Position]]:
    """Return the positions of each territory's coastal towns and forecast points."""
    territory_of = {row["key"]: row["territory"] for row in read_table(FOLDER / "zones.tsv")}
    coasts: dict[str, list[Position]] = {}
    for row in [*read_table(FOLDER / "towns.tsv"), *read_table(FOLDER / "forecast_points.tsv")]:
        position = Position(float(row["latitude"]), float(row["longitude"]))
        coasts.setdefault(territory_of.get(row["zone"], ""), []).append(position)
    return coasts


def _calm_sea(source: TsunamiSource) -> "Waves":
    """Return the result for an earthquake that raises no wave: each town's shaking, and a flat sea."""
    import numpy as np

    from injects.tsunami import seafloor, shaking
    from injects.tsunami.faults import with_faults
    from injects.tsunami.figures import figure
    from injects.tsunami.spots import positions_of

    region, source = open_waves("panama-tabletop"), with_faults(source)
    felt = shaking.intensity(source, *positions_of(region.summary.sites).T)
    sites = tuple(
        site.model_copy(update={"arrival_minutes": None, "height_m": None, "intensity": figure(intensity, 1)})
        for site, intensity in zip(region.summary.sites, felt, strict=True)
    )
    inland_km = seafloor.inland_km(Position(source.latitude, source.longitude))
    facts = {"source": source, "inland_km": inland_km, "sites": sites}
    return replace(
        region,
        summary=region.summary.model_copy(update=facts | {"gauges": (), "frame_grid": None, "frame_minutes": 0}),
        travel_minutes=np.full_like(region.travel_minutes, np.nan),
        highest_m=region.highest_m * 0,
        coast_minutes=np.full_like(region.coast_minutes, np.nan),
        coast_m=region.coast_m * 0,
        offshore_m=region.offshore_m * 0,
        traces=np.zeros((0, 0), np.float32),
        frames=np.zeros((0, 0, 0), np.float32),
    )
