"""What a run of bulletins says about one country."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime

from django.utils.translation import gettext as _

from injects.bulletins.bulletin import (
    METRES_PER_FOOT,
    Arrival,
    Assessment,
    Bulletin,
    Message,
    MessageKind,
    are_computed,
)
from injects.geography.names import fold, refers_to, region_key, territories_named
from injects.geography.territories import TERRITORIES, Territory
from injects.heights import height
from injects.vocabulary import Band, Level

# The height in metres at which each band begins.
BAND_FLOORS = {Band.OVER_3M: 3.0, Band.FROM_1_TO_3M: 1.0, Band.FROM_03_TO_1M: 0.3, Band.UNDER_03M: 0.0}
THREAT_LEVELS = (Level.WARNING, Level.ADVISORY, Level.WATCH)


@dataclass(frozen=True)
class Outlook:
    """One country's forecast as of a given message."""

    message: int
    as_of: datetime
    final: bool
    has_heights: bool
    band: Band | None
    first_wave: Arrival | None
    level: Level | None = None  # Where the message gives the country one ready-made.
    illustrative: bool = False
    highest_wave: Arrival | None = None  # Where a domestic bulletin forecasts each place's height.
    printed_as: tuple[str, ...] = ()  # What to look for in an international message, if not the name the reader knows.
    computed: bool = False
    was_no_threat: bool = False  # Its final message ruled a threat out, rather than ended one.
    was_named: bool = True  # By any message so far.

    @property
    def highest_forecast(self) -> str:
        wave = self.highest_wave
        if self.final or not wave or wave.highest_ft is None:
            return ""
        facts = {"height": height(wave.highest_ft * METRES_PER_FOOT, wave.highest_ft, places=1), "place": wave.name}
        return (_("Below %(height)s") if wave.lowest_ft is None else _("Up to %(height)s at %(place)s")) % facts

    @property
    def threat(self) -> str:
        if self.final and self.was_no_threat:
            return _("No threat forecast")
        if self.final:
            return _("The threat has passed") if self.was_named else _("Not named in any message")
        if self.band:
            return str(self.band.label)
        return _("No threat forecast") if self.has_heights or self.level else _("Not named in the message")


def with_figures(bulletins: Iterable[Bulletin]) -> list[Bulletin]:
    """Return the bulletins that are not dummy messages."""
    return [bulletin for bulletin in bulletins if bulletin.kind != MessageKind.DUMMY]


def outlook(territory: Territory, bulletins: Sequence[Bulletin]) -> Outlook:
    """Return a territory's outlook as of the last bulletin given.

    Only those that concern it decide its threat and level, or end them.
    """
    last_read = next((each for each in reversed(bulletins) if not is_for_others(each, territory)), bulletins[-1])
    bulletins = concerning(territory, bulletins) or bulletins
    latest = bulletins[-1]
    # Later messages drop the places already reached, so the first wave may stand only in an earlier one.
    places = {fold(row.place): row for each in bulletins for row in each.arrivals if refers_to(row.region, territory)}
    heights = {
        fold(row.place): row
        for each in bulletins
        for row in each.arrivals
        if row.highest_ft is not None and refers_to(row.region, territory)
    }
    return Outlook(
        message=last_read.number or 0,
        as_of=last_read.issued_at,
        final=latest.final,
        has_heights=any(threat.band != Band.POSSIBLE for threat in latest.threat),
        band=_standing_band(territory, bulletins),
        first_wave=min(places.values(), key=lambda row: row.eta, default=None),
        level=_standing_level(territory, bulletins),
        illustrative=any(each.illustrative for each in bulletins),
        highest_wave=max(heights.values(), key=lambda row: row.highest_ft or 0, default=None),
        printed_as=_printed_as(territory, last_read),
        was_no_threat=latest.assessment == Assessment.NO_THREAT,
        computed=are_computed(bulletins),
        was_named=any(_names(each, territory) for each in bulletins),
    )


def concerning(territory: Territory, bulletins: Sequence[Bulletin]) -> list[Bulletin]:
    """Return the bulletins that bear on a territory.

    Another area's domestic bulletin says nothing of it, not even "final". International messages leave out an area
    that has bulletins of its own, so their silence does not end its warning.
    """
    own = [each for each in bulletins if not is_for_others(each, territory)]
    if any(each.kind == MessageKind.DOMESTIC and _names(each, territory) for each in own):
        return [each for each in own if each.kind == MessageKind.DOMESTIC or _names(each, territory)]
    return own


def _names(bulletin: Bulletin, territory: Territory) -> bool:
    return any(refers_to(name, territory) for name in regions_named([bulletin]))


def _standing_level(territory: Territory, bulletins: Sequence[Bulletin]) -> Level | None:
    level = level_given(territory, bulletins[-1])
    if level or bulletins[-1].final:
        return level
    # An international message gives no level, and leaves the last one standing.
    domestic = [each for each in bulletins if each.kind == MessageKind.DOMESTIC]
    return level_given(territory, domestic[-1]) if domestic else None


def _printed_as(territory: Territory, bulletin: Bulletin) -> tuple[str, ...]:
    printed = tuple(name for name in regions_named([bulletin]) if refers_to(name, territory))
    is_plain = bulletin.kind == MessageKind.DOMESTIC or fold(str(territory.name)) in map(fold, printed)
    return () if is_plain else printed


def is_for_others(bulletin: Bulletin, territory: Territory) -> bool:
    """Return whether this is a domestic bulletin that names only other areas."""
    named = regions_named([bulletin]) if bulletin.kind == MessageKind.DOMESTIC else []
    return bool(named) and not any(refers_to(name, territory) for name in named)


def _standing_band(territory: Territory, bulletins: Sequence[Bulletin]) -> Band | None:
    band = highest_band(territory, bulletins[-1:])
    if band == Band.POSSIBLE and bulletins[-1].kind == MessageKind.DOMESTIC:
        # Domestic bulletins print their forecast once or twice, and then only what the gauges read.
        earlier = (highest_band(territory, [each]) for each in reversed(bulletins))
        return next((each for each in earlier if each not in (None, Band.POSSIBLE)), band)
    return band


def level_given(territory: Territory, message: Message) -> Level | None:
    """Return the highest alert level that the message gives the territory, if any."""
    given = {alert.level for alert in message.alerts if any(refers_to(name, territory) for name in alert.regions)}
    return next((level for level in Level if level in given), None)


def band_forecast(row: Arrival) -> Band | None:
    """Return the band that a domestic forecast in feet falls in."""
    if row.highest_ft is None:
        # "ABOVE 10 FT" has no top, so it is in the highest band or in none that can be named.
        is_over = (row.lowest_ft or 0) * METRES_PER_FOOT >= BAND_FLOORS[Band.OVER_3M]
        return Band.OVER_3M if is_over else Band.POSSIBLE if row.lowest_ft else None
    metres = round(row.highest_ft * METRES_PER_FOOT, 1 if row.lowest_ft is None else 3)
    return next((band for band, floor in BAND_FLOORS.items() if metres > floor), Band.UNDER_03M)


def highest_band(territory: Territory, bulletins: Sequence[Bulletin]) -> Band | None:
    named: set[Band | None] = set()
    for each in bulletins:
        named |= {threat.band for threat in each.threat if any(refers_to(name, territory) for name in threat.regions)}
        named |= {band_forecast(row) for row in each.arrivals if refers_to(row.region, territory)}
        if level_given(territory, each) in THREAT_LEVELS:
            named.add(Band.POSSIBLE)
    return next((band for band in Band if band in named), None)


def threatened(bulletins: Sequence[Bulletin]) -> list[Territory]:
    """List the territories that the bulletins give a band.

    Highest band first, then by English name, so that a rehearsal has the same groups in every language.
    """
    named = {territory for name in regions_named(bulletins) for territory in territories_named(name)}
    bands = {territory: highest_band(territory, bulletins) for territory in TERRITORIES.values() if territory in named}
    return [territory for band in Band for territory, its_band in bands.items() if its_band == band]


def regions_named(bulletins: Sequence[Bulletin]) -> list[str]:
    names: list[str | None] = []
    for each in bulletins:
        names += [name for threat in each.threat for name in threat.regions]
        names += [name for alert in each.alerts for name in alert.regions]
        names += [row.region for row in each.arrivals]
    return list(dict.fromkeys(filter(None, names)))


def regions_elsewhere(bulletins: Sequence[Bulletin]) -> list[str]:
    """List the regions named that are outside the 48 territories, each by its fullest printed name."""
    names = [name for name in regions_named(bulletins) if not territories_named(name)]
    fullest = {region_key(name): name for name in sorted(names, key=len)}
    return list(dict.fromkeys(fullest[region_key(name)] for name in names))


def at_place(name: str, territory: Territory, bulletins: Sequence[Bulletin]) -> list[Bulletin]:
    """Return the bulletins with only the arrivals at one of the territory's forecast points.

    They are unchanged if no point has that name.
    """
    names = {fold(f"{name} {ending}") for ending in ("", "island", "bay")}
    own = [
        tuple(row for row in each.arrivals if fold(row.place) in names and refers_to(row.region, territory))
        for each in bulletins
    ]
    if not (name and any(own)):
        return list(bulletins)
    return [
        each if is_for_others(each, territory) else each.model_copy(update={"arrivals": rows})
        for each, rows in zip(bulletins, own, strict=True)
    ]
