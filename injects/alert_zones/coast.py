"""A coast's zones: the built-in ones, and the form in which a country's own are stored."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from typing import Any

from django.utils.translation import gettext as _
from pydantic import Field

from injects.alert_zones.shore import Spot, spots_of
from injects.common.values import Frozen
from injects.geography.names import fold, territories_named
from injects.geography.projection import Position
from injects.graphics.names import coast_name
from injects.tsunami.coasts.tables import FOLDER, read_table

LONGEST_NAME = 80


class CoastZone(Frozen):
    """A stretch of coast that can be given a level of its own."""

    key: str = Field(min_length=1, max_length=80)  # Products store it, so a new name does not change it.
    written: str = Field(default="", max_length=LONGEST_NAME)  # Its name. Blank for `WHOLE_COAST`.
    parts: tuple[str, ...] = ()  # The keys of the built-in zones that it is made of.
    # Where it has only some of a part's points: the part, and the first and last number of each run of them.
    cuts: tuple[tuple[str, int, int], ...] = ()
    is_rest: bool = False  # It is what imported zones left of the zone called `written`.

    @property
    def name(self) -> str:
        name = coast_name(self.written) if self.written else _("The whole coast")
        return _("%(zone)s (the rest)") % {"zone": name} if self.is_rest else name

    @property
    def spots(self) -> frozenset[Spot]:
        """Its points of the coast. There are none where the coast is not known."""
        return _spots(self.parts, self.cuts)

    def overlaps(self, other: "CoastZone") -> bool:
        """Return whether two zones share any coast. One whose coast is not known may be anywhere."""
        return not (self.parts and other.parts and self.spots.isdisjoint(other.spots))


@lru_cache(maxsize=2048)
def _spots(parts: tuple[str, ...], cuts: tuple[tuple[str, int, int], ...]) -> frozenset[Spot]:
    whole = set(parts).difference(part for part, _first, _last in cuts)
    runs = (Spot(part, number) for part, first, last in cuts for number in range(first, last + 1))
    return frozenset(runs).union(*map(spots_of, whole))


def spots_in(zones: Iterable[CoastZone]) -> frozenset[Spot]:
    return frozenset[Spot]().union(*(zone.spots for zone in zones))


def stored(zones: Iterable[CoastZone]) -> list[dict[str, Any]]:
    """Return zones as they are stored in JSON."""
    return [zone.model_dump(mode="json", exclude_defaults=True) for zone in zones]


# The one zone of a group whose coast is not divided, or not known.
WHOLE_COAST = CoastZone(key="coast")


@cache
def _built_in() -> dict[str, tuple[CoastZone, ...]]:
    found = defaultdict(list)
    for row in read_table(FOLDER / "zones.tsv"):
        found[row["territory"]].append(CoastZone(key=row["key"], written=row["name"], parts=(row["key"],)))
    return {territory: tuple(zones) for territory, zones in found.items()}


@cache
def _places() -> dict[str, dict[str, Position]]:
    found: dict[str, dict[str, Position]] = defaultdict(dict)
    for table in ("forecast_points.tsv", "towns.tsv"):
        for row in read_table(FOLDER / table):
            position = Position(float(row["latitude"]), float(row["longitude"]))
            found[fold(row["name"])].setdefault(row["zone"], position)
    return dict(found)


def places_named(place: str) -> dict[str, Position]:
    """Return where each forecast point or town of this name is, in any country, by the key of its built-in zone."""
    return _places().get(fold(place), {})


def zones_with(place: str) -> set[str]:
    """Return the keys of the built-in zones, in any country, that have a forecast point or a town of this name."""
    return set(places_named(place))


@lru_cache(maxsize=1024)
def built_in_zones(territory_key: str, office: str = "") -> tuple[CoastZone, ...]:
    """Return a territory's zones, in order along its coast. An office named after a zone or a town has only that."""
    zones = _built_in().get(territory_key) or (WHOLE_COAST,)
    if not office or territories_named(office):
        return zones
    named = [zone for zone in zones if fold(zone.written) == fold(office)]
    return tuple(named or [zone for zone in zones if zone.key in zones_with(office)]) or zones


def spans_country(zones: Sequence[CoastZone], territory_key: str) -> bool:
    """Return whether zones make up a country's whole coast, and not just an office's stretch of it."""
    return not all(zone.parts for zone in zones) or spots_in(built_in_zones(territory_key)) <= spots_in(zones)
