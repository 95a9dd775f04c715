"""Make zones from a file's shapes. Each takes the coast that lies in or beside it, and the rest stays as it was."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from math import ceil

from django.utils.translation import gettext as _

from injects.alert_zones.coast import spots_in
from injects.alert_zones.editing import Coast, zone_from
from injects.alert_zones.plane import FlatShape
from injects.alert_zones.shapes import read_shapes
from injects.alert_zones.shore import Spot, lines_through, position_of
from injects.common.confined.running import confined
from injects.common.errors import UserError
from injects.geography.projection import Position, distance_km

MAX_ZONES = 60
# "Beside" is a tenth of a shape's length, within these limits: a large one is drawn more roughly.
LEAST_REACH_KM, MOST_REACH_KM = 2, 10


@dataclass(frozen=True)
class Imported:
    zones: Coast  # The whole coast: the file's zones, and then what they left.
    count: int  # How many of them are the file's.
    no_coast: list[str]  # The names of the shapes that are not near the coast,
    covered: list[str]  # of those whose coast all went to smaller ones,
    points: list[str]  # and of those that are neither an area nor a line.
    name_field: str
    warning: str


def import_zones(coast: Coast, content: bytes) -> Imported:
    """Return `zones_from_file`, worked out in a child process whose time and memory are capped."""
    too_costly = UserError(_("This file is too complex to read. Simplify it, or export only the coast."))
    return confined(partial(zones_from_file, coast), content, too_costly)


def zones_from_file(coast: Coast, content: bytes) -> Imported:
    """Divide a coast by a GeoJSON, KML or KMZ file. Raises UserError if none of its shapes is on that coast."""
    drawing = read_shapes(content)
    shapes = {shape.name: FlatShape(shape) for shape in drawing.shapes if shape.outlines}
    taken, covered = _share_out(spots_in(coast), shapes)
    if not taken:
        raise UserError(
            _("None of this file's shapes is on this group's coast. Check the country, and that longitude comes first.")
        )
    own = [zone_from(taken[name], name) for name in shapes if name in taken]
    gone = spots_in(own)
    rest = [
        zone if left == zone.spots else zone_from(left, zone.written, is_rest=True)
        for zone in coast
        if (left := zone.spots - gone)
    ]
    if len(own) + len(rest) > MAX_ZONES:
        text = _("This file would make %(count)d zones, and the limit is %(most)d. Join some of its shapes first.")
        raise UserError(text % {"count": len(own) + len(rest), "most": MAX_ZONES})
    return Imported(
        zones=(*own, *rest),
        count=len(own),
        no_coast=[name for name in shapes if name not in taken and name not in covered],
        covered=covered,
        points=[shape.name for shape in drawing.shapes if not shape.outlines],
        name_field=drawing.name_field,
        warning=drawing.warning,
    )


def _share_out(spots: Collection[Spot], shapes: dict[str, FlatShape]) -> tuple[dict[str, set[Spot]], list[str]]:
    """Return each shape's points, and the names of those that lost all theirs to other shapes."""
    positions = {spot: position_of(spot) for spot in sorted(spots)}
    claims: dict[Spot, list[tuple[float, float, str]]] = defaultdict(list)
    holding = set()
    for name, shape in shapes.items():
        reach = max(LEAST_REACH_KM, min(MOST_REACH_KM, shape.span_km / 10))
        for spot, km in shape.distances(positions, reach).items():
            claims[spot].append((km, shape.span_km, name))  # The nearest wins, and of two that hold it, the smaller.
            if km == 0:
                holding.add(name)
    taken = defaultdict(set)
    for spot, its in claims.items():
        taken[min(its)[2]].add(spot)

    # The points are kilometres apart, so a small shape may lie between two. It shares the nearer.
    if wanting := [name for name in shapes if name not in taken and name not in holding]:
        between = _between(spots)
        for name in wanting:
            if near := shapes[name].distances(between, LEAST_REACH_KM):
                taken[name].add(min(near, key=near.__getitem__)[0])
    return dict(taken), [name for name in shapes if name in holding and name not in taken]


def _between(spots: Collection[Spot]) -> dict[tuple[Spot, Position], Position]:
    """Return a position for each kilometre of coast, under the point that stands for it."""
    found = {}
    for spot in sorted(spots):
        for start, end in (edge for line in lines_through(frozenset([spot])) for edge in pairwise([line[0], *line])):
            steps = ceil(distance_km(start, end)) or 1
            for step in range(steps + 1):
                position = Position(
                    *(one + (other - one) * step / steps for one, other in zip(start, end, strict=True))
                )
                found[spot, position] = position
    return found
