"""The evidence that messages give a rule about a zone."""

from collections.abc import Sequence
from functools import lru_cache

from injects.alert_zones.coast import CoastZone
from injects.alert_zones.shore import position_of
from injects.bulletins.bulletin import Bulletin, Source
from injects.geography.names import refers_to
from injects.geography.projection import Position, distance_km
from injects.geography.territories import Territory


def source_told(bulletins: Sequence[Bulletin]) -> Source:
    """Return each of the earthquake's figures as the latest message that has it gives it."""
    known: dict[str, object] = {}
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
    if zone.spots:
        return _km_to_shore(epicentre, zone)
    distances = [
        distance_km(epicentre, Position(row.latitude, row.longitude))
        for each in bulletins
        for row in each.arrivals
        if territory and row.latitude is not None and row.longitude is not None and refers_to(row.region, territory)
    ]
    return min(distances, default=None)


@lru_cache(maxsize=2048)
def _km_to_shore(epicentre: Position, zone: CoastZone) -> float:
    return min(distance_km(epicentre, position_of(spot)) for spot in zone.spots)
