"""Rebuild atlas.zip from the npm package world-atlas 2.0.2: python -m injects.maps.build_atlas PACKAGE_FOLDER"""

import json
import sys
from collections import defaultdict
from collections.abc import Iterator
from itertools import accumulate, pairwise
from math import floor, hypot, log2
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from injects.maps.atlas import ATLAS, FINEST, STEP

Vertex = tuple[float, float, int]  # Longitude, latitude, rank.

TOP_RANK = 9
SHORT_ARC = 40  # An islet has no vertex to spare.
POLAR = 66  # Beyond this latitude the finest ranks are left out.
# Natural Earth draws these as part of another country. West, south, east, north.
SET_APART: dict[str, dict[str, tuple[float, float, float, float]]] = {
    "France": {
        "French Guiana": (-55, 2, -51, 6),
        "Martinique": (-62, 14, -60, 15),
        "Guadeloupe": (-62, 15.5, -60, 17),
        "Réunion": (55, -22, 56, -20),
        "Mayotte": (44, -14, 46, -12),
    },
    "Netherlands": {
        "Bonaire": (-69, 11, -68, 13),
        "Saba": (-63.4, 17.55, -63.1, 17.7),
        "Sint Eustatius": (-63.1, 17.4, -62.9, 17.55),
    },
    "United States of America": {"Hawaii": (-179, 18, -154, 29)},
}
# As territories and bulletins name them.
RENAMED = {
    "Antigua and Barb.": "Antigua and Barbuda",
    "British Virgin Is.": "British Virgin Islands",
    "Dominican Rep.": "Dominican Republic",
    "Fr. Polynesia": "French Polynesia",
    "N. Mariana Is.": "Northern Marianas",
    "St. Vin. and Gren.": "Saint Vincent and the Grenadines",
    "United States of America": "United States",
    "Wallis and Futuna Is.": "Wallis and Futuna",
}


def ranked(line: list[tuple[float, float]]) -> list[Vertex]:
    """Rank a line's vertices by Douglas-Peucker, run once for every scale.

    Leaving out a vertex of rank r moves the line by FINEST * 2**r.
    """
    ranks = [TOP_RANK] * len(line)
    spans = [(0, len(line) - 1, TOP_RANK)]
    while spans:
        first, last, ceiling = spans.pop()
        if last - first < 2:
            continue
        (ax, ay), (bx, by) = line[first], line[last]
        length = hypot(bx - ax, by - ay)
        gap, index = max(
            (abs((bx - ax) * (ay - y) - (ax - x) * (by - ay)) / length if length else hypot(x - ax, y - ay), index)
            for index, (x, y) in enumerate(line[first + 1 : last], first + 1)
        )
        rank = ranks[index] = min(ceiling, floor(log2(max(gap / FINEST, 0.5))))
        spans += [(first, index, rank), (index, last, rank)]
    return [
        (x, y, max(rank, 0))
        for (x, y), rank in zip(line, ranks, strict=True)
        if len(line) < SHORT_ARC or rank >= (3 if abs(y) > POLAR else 0)
    ]


def unwrapped(ring: list[Vertex]) -> list[Vertex]:
    """Return the ring with no jump at the date line, so longitudes may pass 180."""
    whole = ring[:1]
    for x, y, rank in ring[1:]:
        whole.append((x + 360 * round((whole[-1][0] - x) / 360), y, rank))
    if abs(whole[-1][0] - whole[0][0]) > 180:  # Antarctica goes right round.
        whole += [(whole[-1][0], -90, TOP_RANK), (whole[0][0], -90, TOP_RANK)]
    return whole


def rings(topology: dict[str, Any]) -> Iterator[tuple[str, list[Vertex]]]:
    (x_scale, y_scale), (west, south) = topology["transform"]["scale"], topology["transform"]["translate"]
    # Ranked by arc, so that neighbours keep the same border at every scale.
    arcs = []
    for arc in topology["arcs"]:
        xs, ys = (accumulate(steps) for steps in zip(*arc, strict=True))
        arcs.append(ranked([(west + x * x_scale, south + y * y_scale) for x, y in zip(xs, ys, strict=True)]))
    for country in topology["objects"]["countries"]["geometries"]:
        parent = country["properties"]["name"]
        for polygon in country["arcs"] if country["type"] == "MultiPolygon" else [country["arcs"]]:
            for indices in polygon:
                ring = [vertex for index in indices for vertex in (arcs[index] if index >= 0 else arcs[~index][::-1])]
                x, y, _ = ring[0]
                apart = SET_APART.get(parent, {}).items()
                name = next((name for name, (w, s, e, n) in apart if w < x < e and s < y < n), parent)
                yield RENAMED.get(name, name.replace(" Is.", " Islands")), unwrapped(ring)


def centroid(ring: list[Vertex]) -> tuple[float, float, float]:
    """Return a ring's area, and the latitude and longitude of its centre."""
    area = x = y = 0.0
    for (ax, ay, _), (bx, by, _) in pairwise([*ring, ring[0]]):
        cross = ax * by - bx * ay
        area, x, y = area + cross, x + (ax + bx) * cross, y + (ay + by) * cross
    x, y = (x / area / 3, y / area / 3) if abs(area) > 1e-9 else ring[0][:2]
    return abs(area) / 2, round(y, 2), round((x + 180) % 360 - 180, 2)


def packed(ring: list[Vertex]) -> tuple[list[int], list[int], str]:
    """Encode a ring as steps east, steps north and a string of ranks."""
    xs, ys = ([round(vertex[axis] / STEP) for vertex in ring] for axis in (0, 1))
    across, up = ([after - before for before, after in pairwise([0, *values])] for values in (xs, ys))
    return across, up, "".join(str(rank) for _, _, rank in ring)


def build(package: Path) -> None:
    countries = defaultdict(list)
    for name, ring in rings(json.loads((package / "countries-10m.json").read_text(encoding="utf-8"))):
        countries[name].append(ring)
    index, members = [], {"LICENSE": (package / "LICENSE").read_text(encoding="utf-8")}
    for number, (name, own) in enumerate(sorted(countries.items())):
        area, *centre = max(map(centroid, own))
        xs, ys = ([vertex[axis] for ring in own for vertex in ring] for axis in (0, 1))
        bounds = [round(edge, 2) for edge in (min(xs), min(ys), max(xs), max(ys))]
        index.append({"name": name, "centre": centre, "area": round(area, 3), "bounds": bounds})
        members[f"{number}.json"] = json.dumps([packed(ring) for ring in own], separators=(",", ":"))
    with ZipFile(ATLAS, "w") as atlas:
        for name, text in (members | {"index.json": json.dumps(index)}).items():
            # ZipInfo carries a fixed date, so the same input gives the same file.
            atlas.writestr(ZipInfo(name), text, ZIP_DEFLATED, 9)


if __name__ == "__main__":
    build(Path(sys.argv[1]))
