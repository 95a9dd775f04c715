"""Choose the towns from GeoNames."""

import json
from collections import Counter
from dataclasses import dataclass
from math import sqrt
from pathlib import Path

import numpy as np

from injects.common.text import strip_accents
from injects.geography.projection import Position, distance_km
from injects.maps.coast_tables.shore import nearest
from injects.maps.coast_tables.zoning import Stretch
from injects.tsunami.coasts.catalogue import zones
from injects.tsunami.coasts.tables import read_table

CORRECTIONS = Path(__file__).with_name("town_corrections.tsv")
INLAND = "inland"
TOWNS_A_ZONE = 4
CITIES_A_TERRITORY = 24
SMALLEST_CITY = 15_000
FARTHEST_CITY_KM = 350
SUBURB_KM = 4
NAMESAKE_KM = 30
COASTAL_KM = 3  # From the shore to a town's edge.


@dataclass
class Town:
    name: str
    country: str  # ISO 3166-1.
    position: Position
    population: int = 0  # 0 is unknown.
    is_ours: bool = False  # A correction names it, so it is no mere district.
    is_capital: bool = False
    zone: str = ""

    @property
    def radius_km(self) -> float:
        """Roughly how far it spreads from its middle: 1 km for 10,000 people, and 10 km for a million."""
        return sqrt(self.population) / 100

    def takes_in(self, other: "Town") -> bool:
        """Return whether a smaller place is a district of this one, or its namesake close by."""
        km = distance_km(self.position, other.position)
        if strip_accents(self.name) == strip_accents(other.name):
            return km < NAMESAKE_KM or self.zone == other.zone
        return not other.is_ours and km < self.radius_km + (0.5 if other.zone else SUBURB_KM)


def read_towns(geonames: Path) -> list[Town]:
    """Return the territories' places with our corrections, capitals first and then by size.

    A correction adds a place that GeoNames lacks, or for the largest of a name there, sets its name and its zone
    (or "inland"). With no new name, it drops every place of that name, or for *, all that no other correction names.
    A dash is "none".
    """
    countries = json.loads((geonames / "countries.json").read_text(encoding="utf-8"))
    capitals = {zone.territory[:2]: strip_accents(countries[zone.territory[:2]]["capital"]) for zone in zones()}
    rows = [{column: "" if cell == "-" else cell for column, cell in row.items()} for row in read_table(CORRECTIONS)]
    dropped = {(row["country"], row["geonames"]) for row in rows if not row["name"]}
    changes = {(row["country"], row["geonames"]): row for row in rows}
    found = [
        Town(row["name"], row["country"], Position(float(row["latitude"]), float(row["longitude"])), is_ours=True)
        for row in rows
        if not row["geonames"]
    ]
    places = json.loads((geonames / "cities500.json").read_text(encoding="utf-8")).values()
    for place in sorted(places, key=lambda place: -place["population"]):
        country, name = place["countrycode"], place["name"]
        if country not in capitals or (country, name) in dropped:
            continue
        if (country, "*") in dropped and (country, name) not in changes:
            continue
        town = Town(
            name.replace("'", "’"), country, Position(place["latitude"], place["longitude"]), place["population"]
        )
        if change := changes.pop((country, name), None):
            town.name, town.zone, town.is_ours = change["name"], change["zone"], True
        if capitals[country] == strip_accents(name):
            town.is_capital, capitals[country] = True, ""
        found.append(town)
    return sorted(found, key=lambda town: (not town.is_capital, -town.population))


def choose_towns(places: list[Town], stretches: list[Stretch]) -> list[Town]:
    """Return each zone's largest towns, with their zone set, and each territory's largest other cities."""
    chosen = []
    for country in dict.fromkeys(stretch.territory[:2] for stretch in stretches):
        coast = [stretch for stretch in stretches if stretch.territory[:2] == country]
        keys = [stretch.zone for stretch in coast for _position in stretch.positions]
        own = [town for town in places if town.country == country]
        distances, spots = nearest(
            np.array([town.position for town in own]), np.vstack([stretch.positions for stretch in coast])
        )
        kept: list[Town] = []
        counts: Counter[str] = Counter()
        for town, km, spot in zip(own, distances, spots, strict=True):
            if town.zone != INLAND and (
                town.zone or (town.is_ours and not town.population) or km < COASTAL_KM + town.radius_km
            ):
                town.zone = town.zone or keys[spot]
                is_wanted = counts[town.zone] < TOWNS_A_ZONE
            else:
                town.zone = ""
                is_city = town.population >= SMALLEST_CITY and counts[""] < CITIES_A_TERRITORY
                is_wanted = (is_city and km < FARTHEST_CITY_KM) or (town.is_capital and km < 2 * FARTHEST_CITY_KM)
            if is_wanted and not any(larger.takes_in(town) for larger in kept):
                kept.append(town)
                counts[town.zone] += 1
        chosen += kept
    return chosen
