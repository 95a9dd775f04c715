"""The brief's one map: where the warning came in time."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from math import ceil
from operator import attrgetter

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from evaluations.common.wording import names
from evaluations.report.brief.coasts import Coast, Result
from exercises.models import Group
from exercises.record import Record
from exercises.screens.maps import Shown, players
from injects.alert_zones.shore import lines_through, position_of
from injects.geography.projection import Frame, Position, distance_km
from injects.maps.chart import BaseMap
from injects.maps.coast import line_path
from injects.maps.framing import CARIBBEAN
from injects.maps.gazetteer import region_keys
from injects.maps.situation import Origin, Situation, situation

# In the map's units. Its labels then come to over 8 pt.
WIDTH = 720
MARKER_RADIUS, SOURCE_RADIUS = 9, 12
LEADER_REACH = 60
CROWD = 16  # Countries.
LONGEST_NOTE = 36  # Characters.
LEAST_KM = 150
ALWAYS_SHOWN = 0.8  # Of the threatened countries, from their middle outwards.
COST, CROWDED_COST = 2.2, 1.2  # How many times smaller the map may get, to take in the rest and the source.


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
        homes = [(coast, home) for coast, player in self._players if (home := player.position(known[coast.group.part]))]
        origins = [each.origin for each in known.values() if each.origin]
        super().__init__(_frame(homes, origins, round(WIDTH * aspect)))
        self.marker_scale = 0.75 if len(homes) > CROWD else 1
        placed = [(coast, self.frame.place(home)) for coast, home in homes if self.frame.holds(home)]
        shown = {coast.group for coast, _home in placed}
        if outside := [coast.group for coast, _player in self._players if coast.group not in shown]:
            self.note(_off_the_map(outside), "outside")
        self.sources = [marker for origin in origins if (marker := self._source(origin))]
        self.markers: list[Marker] = []
        if len(homes) > CROWD:
            # Those in trouble are named before the rest close in around them.
            self._mark([pair for pair in placed if _is_in_trouble(pair[0])], LEADER_REACH)
            self._mark([pair for pair in placed if not _is_in_trouble(pair[0])], LEADER_REACH // 3)
        else:
            self._mark(placed, LEADER_REACH)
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

    def _source(self, origin: Origin) -> Marker | None:
        if not (origin.position and self.frame.holds(origin.position)):
            return None
        x, y = self.frame.place(origin.position)
        self.sheet.mark(x, y, SOURCE_RADIUS - 2)
        return Marker(origin, x, y)

    def _mark(self, placed: Sequence[tuple[Coast, tuple[float, float]]], reach: int) -> None:
        radius = MARKER_RADIUS * self.marker_scale
        spots = [self.sheet.room_near(*home, radius - 1) for _coast, home in placed]
        for (coast, home), spot in zip(placed, spots, strict=True):
            self.markers.append(Marker(coast.result, *spot, home=None if spot == home else home))
            kind = "player" if coast.result.is_threatened else "spared"
            self.sheet.label(*spot, radius, str(coast.group), "", kind, reach)


def _situation(record: Record, part: int) -> Situation:
    return situation(Shown([each for each in record.releases if each.inject.part in (None, part)], []).bulletins)


def _off_the_map(groups: Sequence[Group]) -> str:
    if len(listed := names(groups)) <= LONGEST_NOTE:
        return _("Off this map: %(names)s") % {"names": listed}
    text = ngettext("%(number)d place is off this map", "%(number)d places are off this map", len(groups))
    return text % {"number": len(groups)}


def _is_in_trouble(coast: Coast) -> bool:
    return coast.result in (Result.LATE, Result.TOO_CLOSE)


def _ends(coast: Coast) -> list[Position]:
    """Return the outermost points of a coast's threatened zones."""
    points = [position_of(spot) for outcome, _result in coast.threatened for spot in outcome.zone.spots]
    return [pick(points, key=attrgetter(axis)) for pick in (min, max) for axis in ("latitude", "longitude") if points]


def _frame(homes: Sequence[tuple[Coast, Position]], origins: Sequence[Origin], height: int) -> Frame:
    """Frame most of the threatened countries, all those in trouble, and whatever else costs little of the scale."""

    def around(places: Sequence[Position]) -> Frame:
        return Frame.around(places or CARIBBEAN, WIDTH, height, least_km=LEAST_KM)

    threatened = [pair for pair in homes if pair[0].result.is_threatened] or list(homes)
    spots = [home for _coast, home in threatened]
    middle = min(spots, key=lambda one: sum(distance_km(one, other) for other in spots), default=CARIBBEAN[0])
    nearest = sorted(spots, key=partial(distance_km, middle))[: ceil(len(spots) * ALWAYS_SHOWN)]
    places = nearest + [home for coast, home in homes if _is_in_trouble(coast)]
    shores = [] if len(homes) > CROWD else [end for coast, _home in homes for end in _ends(coast)]
    if len(homes) == 1:
        places += shores
    least_scale = around(places).scale / (CROWDED_COST if len(homes) > CROWD else COST)
    others = shores + [home for _coast, home in homes] + [each.position for each in origins if each.position]
    for place in sorted(others, key=partial(distance_km, middle)):
        if around([*places, place]).scale >= least_scale:
            places.append(place)
    return around(places)
