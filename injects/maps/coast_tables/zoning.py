"""Give each spot on a shore its zone, by the last two columns of zones.tsv.

`provinces` lists a zone's units in Natural Earth, or is * for the whole territory. Where zones share a unit, a spot
goes to the one with the closest of the positions in `near`. A unit that no zone lists is left out.
"""

import json
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from injects.common.text import strip_accents
from injects.maps.coast_tables.shore import Positions, evenly, nearest, shores
from injects.tsunami.coasts.tables import FOLDER, read_table

WHOLE = "*"
# The atlas's countries that are not named as a zone's region is.
ATLAS_NAMES = {
    "St-Barthélemy": "BL",
    "St-Martin": "MF",
    "St. Kitts and Nevis": "KN",
    "U.S. Virgin Islands": "VI",
    "USNB Guantanamo Bay": "CU",
}
# Natural Earth's rough outlines bring these to the open sea.
LANDLOCKED = {"BB": {"Saint George", "Saint Thomas"}, "DO": {"Dajabón"}}


@dataclass(frozen=True)
class Stretch:
    """The shore that one piece of land has in one zone."""

    zone: str
    territory: str
    positions: Positions


def province_names(positions: Positions, outlines: Path, territory: str) -> NDArray[np.str_]:
    """Return the name of the unit whose outline is nearest to each position."""
    names, lines = [], []
    for feature in json.loads(outlines.read_text(encoding="utf-8"))["features"]:
        name, shape = feature["properties"]["name"], feature["geometry"]
        if name and name not in LANDLOCKED.get(territory, ()):
            for polygon in shape["coordinates"] if shape["type"] == "MultiPolygon" else [shape["coordinates"]]:
                lines.append(evenly(np.array(polygon[0])[:, ::-1])[0])
                names += [name] * len(lines[-1])
    return np.array(names)[nearest(positions, np.vstack(lines))[1]]


def zone_keys(positions: Positions, provinces: NDArray[np.str_], rules: list[dict[str, str]]) -> NDArray[np.str_]:
    """Return the key of each position's zone, or a blank."""
    km = np.full((len(rules), len(positions)), np.inf)
    for row, rule in zip(km, rules, strict=True):
        inside = np.isin(provinces, rule["provinces"].split(";"))
        if rule["near"] == "-":
            row[inside] = 0
        else:
            near = np.array([position.split() for position in rule["near"].split(";")], float)
            row[inside] = nearest(positions[inside], near)[0]
    return np.where(np.isfinite(km.min(axis=0)), np.array([rule["key"] for rule in rules])[km.argmin(axis=0)], "")


def stretches(province_files: dict[str, Path]) -> list[Stretch]:
    """Cut the shores into zones, given each territory's file of provinces."""
    table, found = read_table(FOLDER / "zones.tsv"), []
    territories = {rule["region"]: rule["territory"] for rule in table}
    pieces: dict[str, list[Positions]] = {}
    for name, shore in shores():
        if territory := ATLAS_NAMES.get(name) or territories.get(strip_accents(name).upper()):
            pieces.setdefault(territory, []).append(shore)
    for territory in dict.fromkeys(rule["territory"] for rule in table):
        rules = [rule for rule in table if rule["territory"] == territory]
        positions = np.vstack(pieces[territory])
        if rules[0]["provinces"] == WHOLE:
            provinces = np.full(len(positions), WHOLE)
        else:
            provinces = province_names(positions, province_files[territory], territory)
        ends = np.cumsum([len(shore) for shore in pieces[territory]])[:-1]
        for shore, keys in zip(pieces[territory], np.split(zone_keys(positions, provinces, rules), ends), strict=True):
            # Start where the zone changes, so that none wraps round the end of an island's outline.
            order = np.roll(np.arange(len(keys)), -int(np.argmax(keys != np.roll(keys, 1))))
            for key in filter(None, dict.fromkeys(keys[order].tolist())):
                found.append(Stretch(key, territory, shore[order[keys[order] == key]]))
    return found
