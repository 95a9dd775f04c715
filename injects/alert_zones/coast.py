"""A coast's zones: the built-in ones, and the form in which a country's own are stored."""

from collections import defaultdict
from functools import cache, lru_cache

from django.utils.translation import gettext as _
from pydantic import Field

from injects.common.values import Frozen
from injects.geography.names import fold, territories_named
from injects.graphics.names import coast_name
from injects.tsunami.coasts.tables import FOLDER, read_table


class CoastZone(Frozen):
    """A stretch of coast that can be given a level of its own."""

    key: str = Field(min_length=1, max_length=80)  # Products store it, so a new name does not change it.
    written: str = Field(default="", max_length=80)  # Its name. Blank for `WHOLE_COAST`.
    parts: tuple[str, ...] = ()  # The keys of the built-in zones that it is made of.

    @property
    def name(self) -> str:
        return coast_name(self.written) if self.written else _("The whole coast")


# The one zone of a group whose coast is not divided, or not known.
WHOLE_COAST = CoastZone(key="coast")


@cache
def _built_in() -> dict[str, tuple[CoastZone, ...]]:
    found = defaultdict(list)
    for row in read_table(FOLDER / "zones.tsv"):
        found[row["territory"]].append(CoastZone(key=row["key"], written=row["name"], parts=(row["key"],)))
    return {territory: tuple(zones) for territory, zones in found.items()}


@cache
def _places() -> dict[str, set[str]]:
    """Return the keys of the zones that have a forecast point, or a town of each folded name."""
    found: dict[str, set[str]] = defaultdict(set)
    for table in ("forecast_points.tsv", "towns.tsv"):
        for row in read_table(FOLDER / table):
            found[fold(row["name"])].add(row["zone"])
    return dict(found)


def zones_with(place: str) -> set[str]:
    """Return the keys of the built-in zones, in any country, that have a forecast point or a town of this name."""
    return _places().get(fold(place), set())


@lru_cache(maxsize=1024)
def built_in_zones(territory_key: str, office: str = "") -> tuple[CoastZone, ...]:
    """Return a territory's zones, in order along its coast. An office named after a zone or a town has only that."""
    zones = _built_in().get(territory_key) or (WHOLE_COAST,)
    if not office or territories_named(office):
        return zones
    named = [zone for zone in zones if fold(zone.written) == fold(office)]
    return tuple(named or [zone for zone in zones if zone.key in zones_with(office)]) or zones
