"""What goes beside a chart: its legend, and every place in words, drawn or not."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.utils.translation import gettext as _

from injects.geography.territories import alphabetical
from injects.maps.framing import Player
from injects.maps.gazetteer import territory_keys
from injects.maps.situation import ForecastPoint, Situation, region_name
from injects.vocabulary import Band, Level


@dataclass(frozen=True)
class Region:
    name: str
    own: bool
    points: list[ForecastPoint]

    @property
    def band(self) -> Band | None:
        """The band that all its points share, if they do."""
        return self.points[0].band if len({point.band for point in self.points}) == 1 else None


@dataclass(frozen=True)
class Legend:
    situation: Situation
    players: Sequence[Player]

    @property
    def bands(self) -> list[Band | None]:
        used = {point.band for point in self.situation.points if point.position}
        return [band for band in (*Band, None) if band in used]

    @property
    def has_named(self) -> bool:
        playing = frozenset().union(*(player.keys for player in self.players))
        return any(band != Band.UNDER_03M for key, band in self.situation.bands.items() if key not in playing)

    @property
    def regions(self) -> list[Region]:
        """The regions with forecast points: a group's own first, then in the order the wave reaches them."""
        own = territory_keys(self.players[0].territory) if len(self.players) == 1 else frozenset()
        points: dict[frozenset[str], list[ForecastPoint]] = {}
        for point in self.situation.points:
            points.setdefault(point.keys, []).append(point)
        regions = [Region(each[0].region, bool(keys & own), each) for keys, each in points.items()]
        return sorted(regions, key=lambda region: not region.own)

    @property
    def without_times(self) -> list[tuple[Band, list[str]]]:
        """Regions that have a band but no forecast point."""
        timed = frozenset().union(*(point.keys for point in self.situation.points))
        rest = [(band, self.situation.names[key]) for key, band in self.situation.bands.items() if key not in timed]
        named = {band: {name for its, name in rest if its == band} for band in Band}
        return [(band, sorted(names, key=alphabetical)) for band, names in named.items() if names]

    @property
    def alerts(self) -> list[tuple[Level, list[str]]]:
        """The levels that the latest message gives ready-made."""
        alerts = self.situation.latest.alerts if self.situation.latest else ()
        return [(alert.level, list(dict.fromkeys(map(region_name, alert.regions)))) for alert in alerts]

    @property
    def levels(self) -> list[tuple[Level | None, list[str]]]:
        """The players at each level. One whose zones differ is under each level that it has, with those zones."""
        names = {level: [*filter(None, (_at(level, each) for each in self.players))] for level in (*Level, None)}
        return [(level, sorted(its, key=alphabetical)) for level, its in names.items() if its]

    @property
    def zone_levels(self) -> list[tuple[Level | None, list[str]]]:
        """The zones at each level, for a map of one player."""
        zones = [zone for player in self.players for zone in player.zones]
        names = {level: [zone.name for zone in zones if zone.level == level] for level in (*Level, None)}
        return [(level, its) for level, its in names.items() if its]

    @property
    def unplaced(self) -> list[str]:
        """The names of whatever has no known position."""
        situation = self.situation
        names = [situation.origin.name] if situation.origin and not situation.origin.position else []
        names += [point.name for point in situation.points if not point.position]
        names += [gauge.name for gauge in situation.gauges if not gauge.position]
        return list(dict.fromkeys(names + [each.name for each in self.players if not each.position(situation)]))


def _at(level: Level | None, player: Player) -> str:
    """Return a player's name if it has this level, with the zones where only some have."""
    if not player.zones:
        return player.name if player.level == level else ""
    if not (level and (names := [zone.name for zone in player.zones if zone.level == level])):
        return ""
    extent = _("%(number)s of %(total)s zones") % {"number": len(names), "total": len(player.zones)}
    return f"{player.name} · {extent} ({', '.join(names)})"
