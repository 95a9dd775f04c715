"""The brief's one map: where the warning came in time."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from evaluations.report.brief.coasts import Coast, Result
from exercises.record import Record
from exercises.screens.maps import Shown, players
from injects.alert_zones.shore import lines_through
from injects.geography.projection import Frame
from injects.maps.chart import BaseMap
from injects.maps.coast import line_path
from injects.maps.framing import Player, ZoneLevel, close_up, whole_area
from injects.maps.gazetteer import region_keys
from injects.maps.situation import Origin, Situation, situation

# In the map's units. Its labels then come to over 8 pt.
WIDTH = 720
MARKER_RADIUS, SOURCE_RADIUS = 9, 12
LEADER_REACH = 60


@dataclass(frozen=True)
class Marker:
    subject: Result | Origin
    x: float
    y: float
    home: tuple[float, float] | None = None  # Where it belongs, if it had to move to be seen.


def has_a_map(coasts: Sequence[Coast]) -> bool:
    return any(each.result != Result.UNKNOWN and players([each.group]) for each in coasts)


class OutcomeMap(BaseMap):
    """A marker for each country, and its threatened zones along the coast. Several tracks share it."""

    def __init__(self, record: Record, coasts: Sequence[Coast], aspect: float) -> None:
        known = {part: _situation(record, part) for part in sorted({each.group.part for each in coasts})}
        ordered = sorted(coasts, key=lambda each: each.result.rank)
        self._players = [(coast, player) for coast in ordered for player in players([coast.group])]
        super().__init__(self._frame(list(known.values()), round(WIDTH * aspect)))
        homes = [(coast, player, player.position(known[coast.group.part])) for coast, player in self._players]
        placed = [(coast, self.frame.place(home)) for coast, _player, home in homes if home and self.frame.holds(home)]
        if outside := len(homes) - len(placed):
            text = ngettext("%(number)d place is off this map", "%(number)d places are off this map", outside)
            self.note(text % {"number": outside}, "outside")
        self.sources = [marker for each in known.values() if (marker := self._source(each.origin))]
        self.markers = [self._marker(coast.result, home) for coast, home in placed]
        for (coast, _home), marker in zip(placed, self.markers, strict=True):
            kind = "player" if coast.result.is_threatened else "spared"
            self.sheet.label(marker.x, marker.y, MARKER_RADIUS, str(coast.group), "", kind, LEADER_REACH)
        self.name_countries(but=self._keys)

    @property
    def _keys(self) -> frozenset[str]:
        return frozenset().union(*(player.keys for _coast, player in self._players))

    @property
    def tints(self) -> list[tuple[str, str]]:
        keys = self._keys
        return [("in-play", path) for country, path in self.land.items() if region_keys(country.name) & keys]

    @property
    def shores(self) -> list[tuple[Result, str]]:
        """A path along the threatened zones of each result, with the worst last so that it is drawn on top."""
        paths = dict.fromkeys(reversed(Result), "")
        for coast, _player in self._players:
            for outcome, result in coast.threatened:
                paths[result] += line_path(lines_through(outcome.zone.spots), self.frame)
        return [(result, path) for result, path in paths.items() if path]

    @property
    def legend(self) -> list[tuple[Result | Origin, str]]:
        drawn = {each.subject for each in self.markers} | {result for result, _path in self.shores}
        results: list[tuple[Result | Origin, str]] = [(each, str(each.label)) for each in Result if each in drawn]
        return results + [(each.subject, _("Source of the tsunami")) for each in self.sources[:1]]

    def _frame(self, tracks: Sequence[Situation], height: int) -> Frame:
        keys, marked = self._keys, [player for _coast, player in self._players]
        points = [point for each in tracks for point in each.points if point.keys & keys]
        known = replace(tracks[0], points=points, gauges=[], bands={})
        if len(marked) == 1:
            return close_up(known, _with_zones(*self._players[0]), WIDTH, height)
        return whole_area(known, marked, WIDTH, height, levels=True)

    def _source(self, origin: Origin | None) -> Marker | None:
        if not (origin and origin.position and self.frame.holds(origin.position)):
            return None
        x, y = self.frame.place(origin.position)
        self.sheet.mark(x, y, SOURCE_RADIUS - 2)
        return Marker(origin, x, y)

    def _marker(self, result: Result, home: tuple[float, float]) -> Marker:
        spot = self.sheet.room_near(*home, MARKER_RADIUS - 1)
        return Marker(result, *spot, home=None if spot == home else home)


def _situation(record: Record, part: int) -> Situation:
    return situation(Shown([each for each in record.releases if each.inject.part in (None, part)], []).bulletins)


def _with_zones(coast: Coast, player: Player) -> Player:
    zones = (ZoneLevel("", lines_through(outcome.zone.spots), None) for outcome, _result in coast.threatened)
    return replace(player, zones=tuple(zones))
