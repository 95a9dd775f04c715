"""The land in a frame, as SVG paths with no more detail than the frame can show."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from math import ceil, floor, log2

from injects.geography.projection import Frame, Position
from injects.maps.atlas import FINEST, Country, countries, rings

Point = tuple[float, float]
Bounds = tuple[float, float, float, float]

# Paths are in whole numbers, which are short, of half units. templates/map/base.html scales them back.
PRECISION = 2
TOLERANCE = 0.7
# Land is cut this far outside the frame, so that the cut's outline is not seen.
BLEED = 8
# Islands too small to have a shape are dots, no closer together than this.
DOT_SPACING = 5 * PRECISION


@lru_cache(maxsize=128)
def land(frame: Frame) -> dict[Country, str]:
    paths = {country: _path(its, frame) for country, its in outlines(frame).items()}
    return {country: path for country, path in paths.items() if path}


def outlines(frame: Frame, tolerance: float = TOLERANCE) -> dict[Country, list[list[Point]]]:
    """Return each country's rings, cut to the frame, in degrees east and south of its top left corner."""
    rank = max(0, min(9, round(log2(tolerance / frame.scale / FINEST))))
    bleed = BLEED / frame.scale
    west, south, east, north = frame.bounds
    window = (west - bleed, south - bleed, east + bleed, north + bleed)
    return {
        country: [[(x + turn - west, north - y) for x, y in ring] for ring, turn in _clipped(country, rank, window)]
        for country in countries()
        if any(True for _ in _turns(country.bounds, window))
    }


def _turns(bounds: Bounds, window: Bounds) -> Iterator[int]:
    """Yield the whole turns of the globe, in degrees, that bring something into the window."""
    if bounds[1] <= window[3] and bounds[3] >= window[1]:
        for turn in range(ceil((window[0] - bounds[2]) / 360), floor((window[2] - bounds[0]) / 360) + 1):
            yield turn * 360


def _clipped(country: Country, rank: int, window: Bounds) -> Iterator[tuple[list[Point], int]]:
    for ring in rings(country, rank):
        for turn in _turns(ring.bounds, window):
            points = ring.points
            for side, edge in enumerate((window[0] - turn, window[1], window[2] - turn, window[3])):
                sign = 1 if side < 2 else -1
                if sign * ring.bounds[side] < sign * edge:
                    points = clip_ring(points, side % 2, edge, sign)
            yield points, turn


def _path(country_rings: list[list[Point]], frame: Frame) -> str:
    scale = frame.scale * PRECISION
    pieces, dots = [], {}
    for ring in country_rings:
        projected = [(round(x * scale), round(y * scale)) for x, y in ring]
        steps = [f"{bx - ax} {by - ay}" for (ax, ay), (bx, by) in pairwise(projected) if (ax, ay) != (bx, by)]
        if len(steps) > 2:
            pieces.append(f"M{projected[0][0]} {projected[0][1]}l{' '.join(steps)}z".replace(" -", "-"))
        elif projected:
            x, y = projected[0]
            dots[x // DOT_SPACING, y // DOT_SPACING] = f"M{x} {y}h1v1h-1z"
    return "".join([*pieces, *dots.values()])


def clip_ring(ring: list[Point], axis: int, edge: float, sign: int) -> list[Point]:
    """Clip a ring to what lies above `edge` on an axis, or with a sign of -1, below.

    This is one pass of Sutherland-Hodgman.
    """
    kept = []
    for before, point in pairwise(ring[-1:] + ring):
        inside = sign * (point[axis] - edge) >= 0
        if inside != (sign * (before[axis] - edge) >= 0):
            share = (edge - before[axis]) / (point[axis] - before[axis])
            kept.append((before[0] + share * (point[0] - before[0]), before[1] + share * (point[1] - before[1])))
        if inside:
            kept.append(point)
    return kept


def line_path(lines: Iterable[Sequence[Position]], frame: Frame) -> str:
    """Return lines as an SVG path in the frame's own units. With round ends, a line of one point is a dot."""
    pieces = []
    for line in lines:
        points = [(round(x), round(y)) for x, y in map(frame.place, line)]
        steps = [f"{bx - ax} {by - ay}" for (ax, ay), (bx, by) in pairwise(points) if (ax, ay) != (bx, by)]
        pieces.append(f"M{points[0][0]} {points[0][1]}l{' '.join(steps) or '0 0'}".replace(" -", "-"))
    return "".join(pieces)
