"""What a run of messages adds up to, for a map.

Later ones drop the places already reached, so places are gathered from them all.
"""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime

from django.utils.translation import gettext as _

from injects.bulletins.bulletin import Arrival, Bulletin, Observation, Source, are_computed
from injects.bulletins.outlook import THREAT_LEVELS, band_forecast, with_figures
from injects.geography.names import fold, source_place, territories_named
from injects.geography.projection import Position
from injects.geography.territories import alphabetical
from injects.heights import height
from injects.maps.gazetteer import look_up, printed_position, region_keys
from injects.maps.neighbours import NEIGHBOURS
from injects.vocabulary import Band


@dataclass(frozen=True)
class Origin:
    name: str
    position: Position | None
    is_earthquake: bool
    magnitude: float | None
    location: str


@dataclass(frozen=True)
class ForecastPoint:
    name: str
    region: str
    keys: frozenset[str]
    position: Position | None
    eta: datetime
    band: Band | None


@dataclass(frozen=True)
class Gauge:
    name: str
    position: Position | None
    height_m: float
    measured_at: datetime
    height_ft: float | None = None

    @property
    def height(self) -> str:
        return height(self.height_m, self.height_ft)


@dataclass(frozen=True)
class Situation:
    latest: Bulletin | None
    illustrative: bool
    origin: Origin | None
    points: list[ForecastPoint]  # Soonest first.
    gauges: list[Gauge]  # Highest first.
    bands: dict[str, Band]  # By region key.
    names: dict[str, str]  # Of the regions in `bands`.
    computed: bool = False

    def without(self, keys: frozenset[str]) -> "Situation":
        """Return it as if the messages had forecast nothing for these regions."""
        latest = self.latest
        if latest:
            others = ((each, [name for name in each.regions if not region_keys(name) & keys]) for each in latest.alerts)
            alerts = tuple(each.model_copy(update={"regions": tuple(names)}) for each, names in others if names)
            latest = latest.model_copy(update={"alerts": alerts})
        points = [point for point in self.points if not point.keys & keys]
        bands = {key: band for key, band in self.bands.items() if key not in keys}
        return replace(self, latest=latest, points=points, bands=bands)


def situation(bulletins: Sequence[Bulletin]) -> Situation:
    bulletins = with_figures(bulletins)
    bands, names = _standing_bands(bulletins)
    arrivals: dict[tuple[str, frozenset[str]], list[Arrival]] = {}
    readings: dict[str, list[Observation]] = {}
    for bulletin in bulletins:
        for arrival in bulletin.arrivals:
            arrivals.setdefault((fold(arrival.place), region_keys(arrival.region)), []).append(arrival)
        for reading in bulletin.observations:
            readings.setdefault(fold(reading.gauge), []).append(reading)
    return Situation(
        latest=bulletins[-1] if bulletins else None,
        illustrative=any(bulletin.illustrative for bulletin in bulletins),
        computed=are_computed(bulletins),
        origin=_origin([bulletin.source for bulletin in bulletins if bulletin.source]),
        points=sorted((_point(rows, bands) for rows in arrivals.values()), key=lambda point: point.eta),
        gauges=sorted(map(_gauge, readings.values()), key=lambda gauge: -gauge.height_m),
        bands=bands,
        names=names,
    )


def readable(name: str) -> str:
    """Put a printed name in title case: PUERTO_CORTES HN as Puerto Cortes HN.

    A name that is not all capitals stays as it is.
    """
    name = name.replace("_", " ").strip()
    if not name.isupper():
        return name
    name = re.sub(r"(?<= )(Of|The|And|De|Km)(?= )|'S\b", lambda word: word[0].lower(), name.title())
    return re.sub(r"(?<=[ -])(?!Is)[A-Z][a-z]$|\b[NSEW][nsew]{1,2}(?= of )", lambda code: code[0].upper(), name)


def region_name(printed: str | None) -> str:
    territories = territories_named(printed)
    if len(territories) == 1:
        return str(territories[0].name)
    return str(NEIGHBOURS.get(fold(printed or "")) or readable(printed or ""))


def region_names(printed: Iterable[str]) -> list[str]:
    return sorted(set(map(region_name, printed)), key=alphabetical)


def _standing_bands(bulletins: Sequence[Bulletin]) -> tuple[dict[str, Band], dict[str, str]]:
    """Return the last band given to each region, and the regions' names.

    "Possible" never replaces a height, and lapses when heights come.
    """
    bands: dict[str, Band] = {}
    names: dict[str, str] = {}
    for bulletin in bulletins:
        given = [(threat.band, name) for threat in bulletin.threat for name in threat.regions]
        if any(band != Band.POSSIBLE for band, _name in given):
            bands = {key: band for key, band in bands.items() if band != Band.POSSIBLE}
        alerts = [alert for alert in bulletin.alerts if alert.level in THREAT_LEVELS]
        given += [(Band.POSSIBLE, name) for alert in alerts for name in alert.regions]
        # Lowest first, so that a country named twice, as ANTIGUA and BARBUDA, ends with the higher.
        for band, name in sorted(given, key=lambda each: -list(Band).index(each[0])):
            for key in region_keys(name):
                names[key] = region_name(name)
                if band != Band.POSSIBLE or key not in bands:
                    bands[key] = band
    return bands, names


def _last_position(rows: Sequence[Arrival | Observation | Source]) -> Position | None:
    return next(filter(None, map(printed_position, reversed(rows))), None)


def _origin(sources: list[Source]) -> Origin | None:
    if not sources:
        return None
    magnitude = next((each.magnitude for each in reversed(sources) if each.magnitude is not None), None)
    is_earthquake = magnitude is not None or any(each.depth_km is not None for each in sources)
    location = readable(source_place(next((each.location for each in reversed(sources) if each.location), "")))
    # The format cannot tell a volcano from a landslide, so such a source goes by its place.
    name, location = (_("Earthquake"), location) if is_earthquake else location.partition("...")[::2]
    return Origin(name or _("Source"), _last_position(sources), is_earthquake, magnitude, location.strip())


def _point(rows: list[Arrival], bands: dict[str, Band]) -> ForecastPoint:
    row = rows[-1]
    keys = region_keys(row.region)
    # Domestic bulletins print a place's own forecast once or twice; otherwise it has its region's band.
    own = next(filter(None, map(band_forecast, reversed(rows))), None)
    regional = next((band for band in Band if any(bands.get(key) == band for key in keys)), None)
    position = _last_position(rows) or look_up(row.place, row.region)
    return ForecastPoint(readable(row.place), region_name(row.region), keys, position, row.eta, own or regional)


def _gauge(rows: list[Observation]) -> Gauge:
    row = rows[-1]
    position = _last_position(rows) or look_up(row.gauge)
    return Gauge(readable(row.gauge), position, row.height_m, row.measured_at, row.height_ft)
