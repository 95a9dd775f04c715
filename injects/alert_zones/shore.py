"""The points along each built-in zone's coast, from which every zone is made."""

from collections import defaultdict
from functools import cache, lru_cache
from itertools import count, groupby, pairwise
from statistics import median
from typing import NamedTuple

from injects.geography.projection import Position, distance_km
from injects.tsunami.coasts.tables import FOLDER, read_table

LEAP = 2.5  # Times the usual step between points.


class Spot(NamedTuple):
    """One point of the coast. A country's own zones store these numbers, so the table's order must not change."""

    part: str  # The key of its built-in zone.
    number: int


@cache
def _stretches() -> dict[str, list[dict[Spot, Position]]]:
    found: dict[str, list[dict[Spot, Position]]] = defaultdict(list)
    for row in read_table(FOLDER / "points.tsv"):
        part = row["zone"]
        positions = map(Position, map(float, row["latitudes"].split()), map(float, row["longitudes"].split()))
        numbers = count(sum(map(len, found[part])))
        found[part] += [{Spot(part, next(numbers)): each for each in piece} for piece in _unbroken(list(positions))]
    return dict(found)


def _unbroken(positions: list[Position]) -> list[list[Position]]:
    """Cut a row of the table where it leaps, as it does across a parish that has a coast on both sides."""
    steps = [distance_km(*pair) for pair in pairwise(positions)]
    longest = LEAP * median(steps or [0])
    pieces = [positions[:1]]
    for position, step in zip(positions[1:], steps, strict=True):
        if step > longest:
            pieces.append([])
        pieces[-1].append(position)
    return pieces


@cache
def spots_of(part: str) -> dict[Spot, Position]:
    """Return a built-in zone's points, in order along its coast."""
    return {spot: position for stretch in _stretches().get(part, ()) for spot, position in stretch.items()}


def position_of(spot: Spot) -> Position:
    return spots_of(spot.part)[spot]


@lru_cache(maxsize=8192)
def nearest_spot(part: str, position: Position) -> Spot:
    spots = spots_of(part)
    return min(spots, key=lambda spot: distance_km(spots[spot], position))


@lru_cache(maxsize=1024)
def lines_through(spots: frozenset[Spot]) -> list[list[Position]]:
    """Return the unbroken lines of coast through these points, each running halfway on to the next point."""
    lines = []
    for part in sorted({spot.part for spot in spots}):
        for stretch in _stretches()[part]:
            runs = groupby(enumerate(stretch), lambda each: each[1] in spots)
            lines += [_line(list(stretch.values()), [at for at, _spot in run]) for is_in, run in runs if is_in]
    return lines


def _line(stretch: list[Position], run: list[int]) -> list[Position]:
    first, last = run[0], run[-1]
    before = [_halfway(stretch[first - 1], stretch[first])] if first else []
    after = [_halfway(stretch[last], stretch[last + 1])] if last + 1 < len(stretch) else []
    return [*before, *stretch[first : last + 1], *after]


def _halfway(one: Position, other: Position) -> Position:
    return Position((one.latitude + other.latitude) / 2, (one.longitude + other.longitude) / 2)
