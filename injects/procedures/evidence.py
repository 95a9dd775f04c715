"""The evidence that messages give a rule about a zone."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cache, lru_cache

from injects.alert_zones.coast import CoastZone
from injects.bulletins.bulletin import Bulletin, Source
from injects.geography.names import refers_to
from injects.geography.projection import Position, distance_km
from injects.geography.territories import Territory
from injects.tsunami.coasts.tables import FOLDER, read_table


def source_told(bulletins: Sequence[Bulletin]) -> Source:
    """Return each of the earthquake's figures as the latest message that has it gives it."""
    known = {}
    for each in sorted(bulletins, key=lambda each: each.issued_at):
        if each.source:
            known |= each.source.model_dump(exclude_none=True)
    return Source.model_validate(known)


def km_to_zone(
    source: Source, zone: CoastZone, territory: Territory | None, bulletins: Sequence[Bulletin]
) -> float | None:
    """Return the distance from the epicentre to the nearest part of a zone, if both are known.

    A coast that is on none of our maps is as near as the nearest place that the messages list for it.
    """
    if source.latitude is None or source.longitude is None:
        return None
    epicentre = Position(source.latitude, source.longitude)
    distances = [_km_to_part(epicentre, part) for part in zone.parts if part in _shores()] or [
        distance_km(epicentre, Position(row.latitude, row.longitude))
        for each in bulletins
        for row in each.arrivals
        if territory and row.latitude is not None and row.longitude is not None and refers_to(row.region, territory)
    ]
    return min(distances, default=None)


@lru_cache(maxsize=2048)
def _km_to_part(epicentre: Position, key: str) -> float:
    return min(distance_km(epicentre, point) for point in _shores()[key])


@cache
def _shores() -> dict[str, list[Position]]:
    found: dict[str, list[Position]] = defaultdict(list)
    for row in read_table(FOLDER / "points.tsv"):
        found[row["zone"]] += map(Position, map(float, row["latitudes"].split()), map(float, row["longitudes"].split()))
    return dict(found)
