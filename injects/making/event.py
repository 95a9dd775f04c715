"""A run of the model by region: when each coast is reached, how hard, and how its towns shake."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from functools import cache
from math import inf

import numpy as np
from django.utils import translation
from django.utils.functional import cached_property

from injects.bulletins.outlook import BAND_FLOORS
from injects.common.text import strip_accents
from injects.geography.names import fold, refers_to, territories_named
from injects.geography.projection import Position, distance_km
from injects.geography.territories import TERRITORIES
from injects.graphics import stretches as coasts
from injects.graphics.countries import countries_beside
from injects.graphics.forecast import Forecast
from injects.graphics.view import View
from injects.graphics.wording import band_of
from injects.making.locations import OFF_KM
from injects.tsunami import shaking
from injects.tsunami.geometry import Doubles, distances_km
from injects.tsunami.readings import SMALLEST_M, reading
from injects.tsunami.source import TsunamiSource
from injects.tsunami.spots import positions_of
from injects.tsunami.waves import Floats, Role, Site, Waves, Zone
from injects.vocabulary import Band

THREAT_M = BAND_FLOORS[Band.FROM_03_TO_1M]
# PTWC's tables have only Key West, which the wave may reach hours late. So each zone's first town is listed too.
WITHOUT_POINTS = "UNITED STATES"
UNNAMED_POINT = "NEAREST COAST"
GAUGE_KM, RISING_MINUTES = 300, 30
FARTHEST_FELT_KM = 1200  # The equation for intensity fades too slowly beyond this.


def printed(name: str) -> str:
    """Return a name as a message prints it."""
    return " ".join(strip_accents(name).upper().replace("’", "'").split())


@dataclass(frozen=True)
class Stretch:
    """A coast that the wave reaches: a zone, or the rest of a country."""

    coast: coasts.Stretch
    name: str  # Blank unless it is a built-in zone: the others go by their country.
    town: Site | None  # Its hardest-hit place.
    position: Position  # Where the wave comes first.
    minutes: int
    height_m: float  # Of its highest point; 0 with arrival times only.
    km: float  # From the epicentre.

    @cached_property
    def witness(self) -> Site | None:
        """The town that reports speak of. None if its own wave is in a lower band, and they speak of the zone."""
        return self.town if self.town and band_of(self.town.height_m or 0) == band_of(self.height_m) else None

    @property
    def reported_m(self) -> float:
        return (self.witness.height_m or 0) if self.witness else self.height_m

    @property
    def town_minutes(self) -> int:
        return max(self.minutes, round(self.witness.arrival_minutes or 0)) if self.witness else self.minutes

    @property
    def peak(self) -> Position:
        """Where the wave is highest, or with no heights, where it comes first."""
        return max(self.coast.points, key=lambda each: each.height_m or 0).position if self.height_m else self.position


@dataclass(frozen=True)
class Point:
    """A place whose arrival time messages give."""

    name: str
    region: str
    position: Position
    minutes: int
    height_m: float  # The highest in its forecast polygon.


@dataclass(frozen=True)
class Region:
    """A country, or a part of one that messages name apart."""

    printed: str
    recipient: str  # The name by which its groups are found.
    stretches: tuple[Stretch, ...]  # Highest first.
    points: tuple[Point, ...]  # Soonest first. One at least, if the wave reaches it.
    shaken: Site | None  # Its most shaken town, if it has any.

    @property
    def height_m(self) -> float:
        return self.stretches[0].height_m if self.stretches else 0

    @property
    def minutes(self) -> float:
        return min((each.minutes for each in self.stretches), default=inf)

    @property
    def is_unzoned(self) -> bool:
        return not self.shaken and not any(each.coast.is_zone for each in self.stretches)

    @property
    def town(self) -> Site | None:
        """Its hardest-hit place, which may not be on its highest stretch."""
        return next(iter(coasts.hardest_first(each.town for each in self.stretches if each.town)), None)

    @property
    def km(self) -> float:
        return min((each.km for each in self.stretches), default=inf)


class Event:
    """What a script is written from."""

    def __init__(self, waves: Waves) -> None:
        self.waves = waves
        self.source: TsunamiSource = waves.summary.source
        self.epicentre = Position(self.source.latitude, self.source.longitude)
        self.has_heights = waves.has_heights
        self.is_earthquake = self.source.magnitude is not None
        self._forecast = Forecast(waves, datetime.fromtimestamp(0, UTC))  # Only its areas are used, never its times.
        self.height_so_far = cache(self._height_so_far)

    @cached_property
    def regions(self) -> list[Region]:
        """Every region with a coast or a town, in the order in which the wave reaches them."""
        zones = {zone.key: zone for zone in self.waves.summary.zones}
        stretches: dict[str, list[Stretch]] = defaultdict(list)
        sites: dict[str, list[Site]] = defaultdict(list)
        towns: dict[str, list[Site]] = defaultdict(list)
        polygons: dict[str, float] = defaultdict(float)
        names: dict[str, str] = {}

        def key(name: str) -> str:
            """Return the first spelling met of a region's name."""
            return names.setdefault(fold(name), name)

        areas = [each for each in self._forecast.stretches if not each.is_remainder]
        covered = {each.key for each in areas}
        for site in self.waves.summary.sites:
            if name := zones[site.zone].region if site.zone in covered else site.region:
                sites[key(name)].append(site)
        for site in View().sites(self._forecast):
            towns[site.zone].append(site)
        # A country's other coasts go by the name that its zones have, however the atlas spells it.
        zoned = {each.country: each.region for each in reversed(areas) if each.is_zone}
        for area in areas:
            name = zones[area.key].name if area.is_zone and zones[area.key].territory else ""
            for stretch in self._stretch(area, name, towns[area.key]):
                stretches[key(area.region if area.is_zone else zoned.get(area.country, area.region))].append(stretch)
                polygons[area.polygon] = max(polygons[area.polygon], stretch.height_m)
        regions = [_region(name, stretches[name], sites[name], zones, polygons) for name in names.values()]
        return sorted(regions, key=lambda region: (region.minutes, region.printed))

    @cached_property
    def countries(self) -> list[Region]:
        """The regions, with those of one country joined."""
        parts: dict[str, list[Region]] = defaultdict(list)
        for region in self.regions:
            parts[region.recipient].append(region)
        return [_joined(each) for each in parts.values()]

    @cached_property
    def threatened(self) -> list[Region]:
        return [region for region in self.regions if region.height_m >= THREAT_M]

    def at_home(self, regions: Sequence[Region]) -> list[Region]:
        """Leave out the coasts round a source that threatens the 48 from across the ocean, but not the author's own.

        The forecast names them, but the script is paced for those who feel nothing and have hours to prepare.
        """
        built_in = [each.km for region in self.threatened for each in region.stretches if each.name]
        is_distant = min(built_in, default=0) > FARTHEST_FELT_KM
        return [each for each in regions if not (is_distant and each.is_unzoned)]

    @cached_property
    def traces(self) -> Floats:
        """Those of the gauges on the coasts covered."""
        covered = {key for region in self.regions for key in _country_keys(region.printed)}
        own = [at for at, each in enumerate(self.waves.summary.gauges) if covered & _country_keys(each.region)]
        return self.waves.traces[own] if self.waves.traces.size else self.waves.traces

    @cached_property
    def nearest_country(self) -> str:
        latitude, longitude = np.array(self.epicentre, np.float32).reshape(2, 1)
        return str(countries_beside(latitude, longitude, OFF_KM)[0])

    def intensity(self, region: Region) -> float:
        """Return the shaking in a region's most shaken town, or with no town, on its coast."""
        if town := region.shaken:
            return (town.intensity or 0) if self.km_to(town) <= FARTHEST_FELT_KM else 0
        if not self.is_earthquake or region.km > FARTHEST_FELT_KM:
            return 0
        return float(shaking.intensity(self.source, *region.points[0].position))

    def zone_intensity(self, key: str) -> float:
        """Return the shaking in a zone's most shaken town, or with no town, on its coast."""
        places = [site for site in self.waves.summary.sites if site.zone == key and site.role != Role.FORECAST_POINT]
        if places:
            return max((each.intensity or 0) * (self.km_to(each) <= FARTHEST_FELT_KM) for each in places)
        coast = [point.position for each in self._forecast.stretches if each.key == key for point in each.points]
        near = [each for each in coast if distance_km(self.epicentre, each) <= FARTHEST_FELT_KM]
        return float(shaking.intensity(self.source, *np.array(near).T).max()) if near else 0

    def region_named(self, name: str) -> Region:
        return next(region for region in self.regions if fold(region.printed) == fold(printed(name)))

    def km_to(self, site: Site) -> float:
        return distance_km(self.epicentre, Position(site.latitude, site.longitude))

    def _height_so_far(self, stretch: Stretch, minute: int) -> float:
        """Return the highest wave reported from a stretch up to a minute. It grows as the nearest gauge's does."""
        elapsed = minute - stretch.town_minutes
        numbers, positions = self._coastal_gauges
        km = distances_km(stretch.position, *positions.T)
        if km.min(initial=inf) >= GAUGE_KM:
            return stretch.reported_m * min(1, elapsed / RISING_MINUTES)
        number = numbers[km.argmin()]
        gauge = self.waves.summary.gauges[number]
        found = reading(self.waves.traces[number], int(gauge.arrival_minutes or 0) + elapsed)
        return stretch.reported_m * min(1, found.height_m / round(gauge.height_m or 1, 2)) if found else 0

    @cached_property
    def _coastal_gauges(self) -> tuple[list[int], Doubles]:
        gauges = self.waves.summary.gauges
        numbers = [at for at, each in enumerate(gauges) if (each.height_m or 0) >= SMALLEST_M and not each.is_buoy]
        return numbers, positions_of([gauges[at] for at in numbers])

    def _stretch(self, coast: coasts.Stretch, name: str, towns: Sequence[Site]) -> list[Stretch]:
        if not (reached := [each for each in coast.points if each.minutes is not None]):
            return []
        first = min(reached, key=lambda each: each.minutes or 0)
        stretch = Stretch(
            coast=coast,
            name=name,
            town=next((each for each in coasts.hardest_first(towns) if each.arrival_minutes is not None), None),
            position=first.position,
            minutes=round(first.minutes or 0),
            height_m=coasts.highest(reached) or 0,
            km=float(distances_km(self.epicentre, *np.array([each.position for each in reached]).T).min()),
        )
        return [stretch]


def _country_keys(name: str) -> set[str]:
    return {each.key for each in territories_named(name)} or {fold(name)}


def _region(
    name: str, stretches: Sequence[Stretch], sites: Sequence[Site], zones: dict[str, Zone], polygons: dict[str, float]
) -> Region:
    named = territories_named(name)
    with translation.override(None):
        recipient = str(named[0].name) if len(named) == 1 else name
    reached = [site for site in sites if site.arrival_minutes is not None]
    listed = [site for site in reached if site.role != Role.TOWN]
    if name == WITHOUT_POINTS:
        latest_first = sorted(reached, key=lambda site: -(site.arrival_minutes or 0))
        listed += {site.zone: site for site in latest_first if site.zone not in {each.zone for each in listed}}.values()
    points = [
        Point(
            name=printed(site.name),
            region=_column(site, name, zones),
            position=Position(site.latitude, site.longitude),
            minutes=round(site.arrival_minutes or 0),
            height_m=polygons[zones[site.zone].polygon] if site.zone else 0,
        )
        for site in listed
    ]
    first = min(stretches, key=lambda each: each.minutes, default=None)
    # PTWC's points say nothing of a coast beyond the zones, such as a country's Pacific side.
    is_beyond = first and not first.coast.is_zone and all(site.role != Role.OWN for site in listed)
    if first and (is_beyond or not points):
        points.append(Point(UNNAMED_POINT, printed(name), first.position, first.minutes, first.height_m))
    shaken = [site for site in sites if site.role != Role.FORECAST_POINT and site.intensity]
    return _sorted(printed(name), recipient, stretches, points, shaken)


def _column(site: Site, region: str, zones: dict[str, Zone]) -> str:
    """Return the region to print beside a place: its own, unless that would lose it to its country."""
    territory = TERRITORIES.get(zones[site.zone].territory) if site.zone else None
    return printed(site.region if territory and refers_to(site.region, territory) else region)


def _joined(parts: Sequence[Region]) -> Region:
    shaken = [part.shaken for part in parts if part.shaken]
    stretches = [each for part in parts for each in part.stretches]
    points = [each for part in parts for each in part.points]
    return _sorted(parts[0].printed, parts[0].recipient, stretches, points, shaken)


def _sorted(
    name: str, recipient: str, stretches: Iterable[Stretch], points: Iterable[Point], shaken: Iterable[Site]
) -> Region:
    return Region(
        printed=name,
        recipient=recipient,
        stretches=tuple(sorted(stretches, key=lambda each: -each.height_m)),
        points=tuple(sorted(points, key=lambda each: each.minutes)),
        shaken=max(shaken, key=lambda site: (round(site.intensity or 0), site.population), default=None),
    )
