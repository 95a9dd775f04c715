"""Find where on its country's coast a place is that a message lists."""

from typing import NamedTuple

from injects.alert_zones.coast import built_in_zones, places_named
from injects.alert_zones.shore import Spot, nearest_spot, position_of
from injects.bulletins.bulletin import Arrival
from injects.geography.names import fold
from injects.geography.projection import Position, distance_km
from injects.geography.territories import Territory
from injects.graphics.forecast import Forecast
from injects.maps.gazetteer import look_up, printed_position

MAX_KM = 100  # From a place to the coast of its zone. Some are on cays and reefs that no zone has points on.


class Located(NamedTuple):
    spot: Spot  # The nearest point of the zones' coast.
    is_beyond: bool = False  # It is on a coast that has no zones, as Fortaleza is.


def locate(row: Arrival, territory: Territory, forecast: Forecast | None = None) -> Located | None:
    """Locate a place by its name, or else by its position. Fitted waves also know the places that a scenario added."""
    parts = [part for zone in built_in_zones(territory.key) for part in zone.parts]
    sites = forecast.waves.summary.sites if forecast else ()
    added = {site.zone: Position(site.latitude, site.longitude) for site in sites if fold(site.name) == fold(row.place)}
    named = [*places_named(row.place).items(), *added.items()]
    printed = printed_position(row)
    # Two towns of one country may share a name.
    if spots := [nearest_spot(part, position) for part, position in named if part in parts]:
        return Located(_nearest(spots, printed) if printed else spots[0])
    if not (parts and (where := printed or look_up(row.place, row.region))):
        return None
    spot = _nearest([nearest_spot(part, where) for part in parts], where)
    return Located(spot, is_beyond=distance_km(position_of(spot), where) > MAX_KM)


def _nearest(spots: list[Spot], position: Position) -> Spot:
    return min(spots, key=lambda spot: distance_km(position_of(spot), position))
