"""What threatens each zone of a country: the messages' figures, told apart by any computed waves."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import partial
from operator import attrgetter

from injects.alert_zones.coast import CoastZone
from injects.alert_zones.places import locate
from injects.alert_zones.shore import nearest_spot
from injects.bulletins.bulletin import Arrival, Bulletin
from injects.bulletins.outlook import BAND_FLOORS, band_forecast, highest_band, outlook
from injects.geography.names import fold, refers_to
from injects.geography.territories import Territory
from injects.graphics.forecast import Forecast
from injects.graphics.stretches import CoastPoint, earliest, highest
from injects.graphics.wording import band_of
from injects.vocabulary import Band


@dataclass(frozen=True)
class ZoneThreat:
    zone: CoastZone
    band: Band | None = None
    first_wave: datetime | None = None
    place: str = ""  # The listed place whose time that is, in this zone or, if `shared`, elsewhere in the country.
    height_m: float | None = None  # Computed, and so is the band if this is given.
    shared: bool = False  # Nothing tells its first wave from its country's.

    @property
    def has_computed_time(self) -> bool:
        return self.first_wave is not None and not self.place

    @property
    def is_threatened(self) -> bool:
        return self.band not in (None, Band.UNDER_03M)


def zone_threats(
    zones: Sequence[CoastZone],
    territory: Territory | None,
    bulletins: Sequence[Bulletin],
    *,
    times: Forecast | None = None,
    heights: Forecast | None = None,
) -> list[ZoneThreat]:
    """Return each zone's highest band and its first wave, by these bulletins.

    A built-in zone's first wave is that of its earliest listed place, so that it agrees with the messages. Without one
    it is computed from `times`, or else the country's. Any other zone has the earliest of its parts'. Its band is the
    country's, unless `heights` or the heights of its listed places give it a lower one.
    """
    if not (territory and bulletins):
        return [ZoneThreat(zone) for zone in zones]
    band, first = highest_band(territory, bulletins), outlook(territory, bulletins).first_wave
    rows = [row for each in bulletins for row in each.arrivals if refers_to(row.region, territory)]
    latest = {fold(row.place): row for row in rows}
    places = {name: locate(row, territory, times or heights) for name, row in latest.items()}
    beyond = {name for name, place in places.items() if place and place.is_beyond}
    threats = []
    for zone in zones:
        own = {name for name, place in places.items() if not zone.parts or (place and place.spot in zone.spots)}
        here = own - beyond
        height = highest(_points(zone, zone.parts, heights)) if band in BAND_FLOORS else None
        its_band = _band(band, height, [row for row in rows if fold(row.place) in here])
        threat = partial(ZoneThreat, zone, its_band, height_m=height)

        waves = [threat(latest[name].eta, latest[name].name) for name in sorted(here)]
        unlisted = set(zone.parts).difference(place.spot.part for name in here if (place := places[name]))
        if times and (band or first) and (minutes := earliest(_points(zone, unlisted, times))) is not None:
            waves.append(threat(times.time_at(minutes)))
        # The country's first wave must be some zone's, even where its place is beyond them all.
        if first and (fold(first.place) in own - here or not (waves or _points(zone, zone.parts, times))):
            waves.append(threat(first.eta, first.name, shared=True))
        threats.append(min(waves, key=attrgetter("first_wave"), default=threat()))
    return threats


def _band(of_country: Band | None, height: float | None, listed: Sequence[Arrival]) -> Band | None:
    """Return the highest band among a zone's own heights, computed or listed, but none above its country's."""
    own = {*map(band_forecast, listed), None if height is None else band_of(height)}
    its = next((band for band in BAND_FLOORS if band in own), None)
    return max(of_country, its, key=list(Band).index) if of_country and its else of_country


def _points(zone: CoastZone, parts: Collection[str], forecast: Forecast | None) -> list[CoastPoint]:
    """Return the computed points of these parts of a zone. Waves have their own, so they are matched by position."""
    cut = {part for part, _first, _last in zone.cuts}
    return [
        point
        for stretch in (forecast.stretches if forecast else ())
        if stretch.key in parts
        for point in stretch.points
        if stretch.key not in cut or nearest_spot(stretch.key, point.position) in zone.spots
    ]
