"""What threatens each zone of a country: the messages' figures, told apart by any computed waves."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from injects.alert_zones.coast import CoastZone, zones_with
from injects.bulletins.bulletin import Arrival, Bulletin
from injects.bulletins.outlook import BAND_FLOORS, highest_band, outlook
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

    A zone's first wave is that of its earliest listed place, so that it agrees with the messages. Without one it is
    computed from `times`, or else the country's. Its band is the country's, unless `heights` gives it a lower one.
    """
    if not (territory and bulletins):
        return [ZoneThreat(zone) for zone in zones]
    band, first = highest_band(territory, bulletins), outlook(territory, bulletins).first_wave
    listed = {fold(row.place): row for each in bulletins for row in each.arrivals if refers_to(row.region, territory)}
    threats = []
    for zone in zones:
        own = [row for row in listed.values() if not zone.parts or _is_in(row, zone, times or heights)]
        height = highest(_points(zone, heights)) if band in BAND_FLOORS else None
        its_band = band if band is None or height is None else max(band, band_of(height), key=list(Band).index)
        if wave := min(own, key=lambda row: row.eta, default=None):
            threats.append(ZoneThreat(zone, its_band, wave.eta, wave.name, height))
        elif times and (band or first) and (minutes := earliest(_points(zone, times))) is not None:
            threats.append(ZoneThreat(zone, its_band, times.time_at(minutes), "", height))
        elif first and not _points(zone, times):
            threats.append(ZoneThreat(zone, its_band, first.eta, first.name, height, shared=True))
        else:
            threats.append(ZoneThreat(zone, its_band, height_m=height))
    return threats


def _points(zone: CoastZone, forecast: Forecast | None) -> list[CoastPoint]:
    stretches = forecast.stretches if forecast else ()
    return [point for stretch in stretches if stretch.key in zone.parts for point in stretch.points]


def _is_in(row: Arrival, zone: CoastZone, forecast: Forecast | None) -> bool:
    """Return whether a listed place is in the zone. Fitted waves also know the places that a scenario added."""
    sites = forecast.waves.summary.sites if forecast else ()
    keys = zones_with(row.place) | {site.zone for site in sites if fold(site.name) == fold(row.place)}
    return not keys.isdisjoint(zone.parts)
