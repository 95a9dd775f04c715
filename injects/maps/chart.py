"""Lay a situation out on a frame, for templates/map/chart.html to render."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product
from math import atan2, cos, degrees, radians, sin, sqrt
from zlib import crc32

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from injects.common.preferences import number
from injects.geography.projection import Frame, Position, distance_km
from injects.maps.coast import land, line_path
from injects.maps.framing import Player, ZoneLevel
from injects.maps.gazetteer import country_position, region_keys
from injects.maps.grid import graticule, number_graticule, scale_bar
from injects.maps.labels import Box, LabelPlacer, text_width
from injects.maps.situation import ForecastPoint, Gauge, Origin, Situation, region_name
from injects.vocabulary import Band, Level, level_rank

POINT_RADIUS = 7
SOURCE_RADIUS = 12
LEVEL_RADIUS = 9
ZONE_RADIUS = 3.5
# Square units of map for each label of a place. Any denser, and the coast is lost behind them.
ROOM_A_LABEL = 15_000
ROOM_A_POINT = 7000
MAX_LEVEL_LABELS = 60
# An island of fewer square degrees is named from beside it, on a map with no more labels than this.
ISLET, FEW_LABELS = 0.2, 14


@dataclass(frozen=True)
class Mark:
    subject: ForecastPoint | Gauge | Origin | Player
    x: float
    y: float
    size: float = 0  # How tall a gauge's bar is.
    heading: float | None = None  # Of the arrow to a source beyond the frame.
    home: tuple[float, float] | None = None  # Where a marker belongs that had to move to be seen.


@dataclass(frozen=True)
class ZoneLine:
    zone: ZoneLevel
    path: str


class BaseMap:
    """Sea, land, graticule and scale, for templates/map/base.html. Anything may be placed on its `sheet`.

    One that is not yet `credited` calls `credit()` once its markers have their places.
    """

    def __init__(self, frame: Frame, *, in_exercise: bool = True, credited: bool = True) -> None:
        self.frame = frame
        self.id = f"land-{crc32(repr(frame).encode()):x}"
        self.land = land(frame)
        self.graticule = graticule(frame)
        self.scale = scale_bar(frame)
        self.stamp = _("EXERCISE") if in_exercise else ""
        self.stamp_width = round(text_width(self.stamp)) + 16
        self.sheet = LabelPlacer(frame.width, frame.height)
        self.sheet.take_for_text(self.scale.box)
        if self.stamp:
            self.sheet.take_for_text(Box(0, 0, self.stamp_width + 2, 24))
        if credited:
            self.credit()

    def credit(self) -> None:
        self.note(_("Coasts: Natural Earth"), "credit")

    def note(self, text: str, kind: str) -> None:
        """Add a note in the bottom right corner or, if that is taken, as near to the bottom or top as there is room."""
        width, height, half = self.frame.width, self.frame.height, text_width(text, bold=False) / 2 + 6
        spots = product(range(height - 11, 10, -8), range(0, max(1, round(width - 2 * half)), 20))
        for y, shift in sorted(spots, key=lambda spot: min(height - spot[0], spot[0] + 48) + spot[1] / 6):
            if self.sheet.caption(width - half - shift, y, text, kind):
                break

    def name_countries(self, but: frozenset[str] = frozenset()) -> None:
        """Label the countries, largest first, in whatever room is left."""
        for country in sorted(self.land, key=lambda country: -country.area):
            keys, name = region_keys(country.name), region_name(country.name).upper()
            size = sqrt(country.area) * self.frame.scale
            if keys & but:
                continue
            if size < text_width(name) * 0.55:
                if country.area < ISLET and size > 8 and len(self.sheet.labels) < FEW_LABELS:
                    self._name_islet(country.centre, size, name)
                continue
            spots = [self.frame.place(each) for each in (country.centre, *map(country_position, keys)) if each]
            for (x, y), down in product(spots, (0, size / 8, -size / 8)):
                if self.sheet.caption(x, y + down, name, "country"):
                    break

    def _name_islet(self, centre: Position, size: float, name: str) -> None:
        if self.frame.holds(centre):
            self.sheet.label(*self.frame.place(centre), size * 0.7, name, "", "country")


class Chart(BaseMap):
    """A base map with the source, forecast points, gauges and players placed and labelled on it."""

    def __init__(
        self,
        situation: Situation,
        frame: Frame,
        players: Sequence[Player] = (),
        *,
        levels: bool = False,
    ) -> None:
        super().__init__(frame, credited=False)
        self._situation, self._players, self._levels = situation, players, levels
        self._own = frozenset().union(*(player.keys for player in players))
        self._covered = 0
        self.source = self._source(situation.origin) if situation.origin else None
        # Before the points are placed: a level is moved off another level or the source, but may hide a point.
        self.players = [mark for player in players if (mark := self._player(player))] if levels else []
        # Many points are drawn smaller, or they would hide the coast they stand on.
        count = sum(1 for point in situation.points if self._spot(point.position))
        self.point_scale = 0.7 if count * ROOM_A_POINT > frame.width * frame.height else 1
        self._points = {point: mark for point in situation.points if (mark := self._point(point))}
        self._gauges = {gauge: mark for gauge in situation.gauges if (mark := self._gauge(gauge))}
        for zone in self._zones:
            for line in zone.lines:
                self.sheet.take_line([frame.place(position) for position in line], ZONE_RADIUS)
        self.credit()
        if outside := self.outside:
            text = ngettext("%(number)d place is off this map", "%(number)d places are off this map", outside)
            self.note(text % {"number": outside}, "outside")
        self._label()

    @property
    def points(self) -> list[Mark]:
        """The forecast points' marks, with the highest band last so that it is drawn on top."""
        order = [None, *reversed(Band)]
        return [self._points[point] for point in sorted(self._points, key=lambda point: order.index(point.band))]

    @property
    def gauges(self) -> list[Mark]:
        return list(self._gauges.values())

    @property
    def _zones(self) -> list[ZoneLevel]:
        return [zone for player in self._players for zone in player.zones if zone.level or not self._levels]

    @property
    def zone_lines(self) -> list[ZoneLine]:
        """The players' zones, with the highest level last so that it is drawn on top."""
        zones = sorted(self._zones, key=lambda zone: _rank(zone.level))
        return [ZoneLine(zone, line_path(zone.lines, self.frame)) for zone in zones]

    @property
    def outside(self) -> int:
        """The number of forecast points, gauges and levels that have a position beyond the frame.

        A point or a gauge that would lie under the stamp or the scale counts as beyond it.
        """
        positions = [point.position for point in self._situation.points]
        positions += [gauge.position for gauge in self._situation.gauges]
        positions += [player.position(self._situation) for player in self._players if self._levels]
        beyond = sum(1 for position in positions if position and not self.frame.holds(position))
        return beyond + self._covered

    @property
    def tints(self) -> list[tuple[str, str]]:
        """A class and a path for each country that stands out."""
        if self._levels:
            # Several groups may play one country, and then it has a colour only if they and their zones agree.
            issued = {
                key: {level for player in self._players if key in player.keys for level in player.levels}
                for key in self._own
            }
            kinds = {key: f"playing {its.pop() or ''}" if len(its) == 1 else "playing" for key, its in issued.items()}
        else:
            kinds = {key: "named" for key, band in self._situation.bands.items() if band != Band.UNDER_03M}
            kinds |= dict.fromkeys(self._own, "playing")
        keyed = ((key, path) for country, path in self.land.items() for key in region_keys(country.name))
        return [(kinds[key], path) for key, path in keyed if key in kinds]

    def _spot(self, position: Position | None) -> tuple[float, float] | None:
        return self.frame.place(position) if position and self.frame.holds(position) else None

    def _source(self, origin: Origin) -> Mark | None:
        if origin.position is None:
            return None
        x, y = self.frame.place(origin.position)
        heading = None
        # Also when it would lie under the stamp or the scale.
        if not self.sheet.is_free(Box.about(x, y, 4, 4)) or self.sheet.has_text_in(
            Box.about(x, y, SOURCE_RADIUS, SOURCE_RADIUS)
        ):
            across, up = self.frame.width / 2, self.frame.height / 2
            east, south = x - across, y - up
            share = 1 / max(abs(east) / (across - 22), abs(south) / (up - 54))
            x, y = round(across + east * share, 1), round(up + south * share, 1)
            heading = round(degrees(atan2(south, east)))
            self.sheet.take(Box.about(x + 16 * cos(radians(heading)), y + 16 * sin(radians(heading)), 7, 7))
        self.sheet.mark(x, y, SOURCE_RADIUS - 2)
        return Mark(origin, x, y, heading=heading)

    def _player(self, player: Player) -> Mark | None:
        if not (home := self._spot(player.position(self._situation))):
            return None
        spot = self.sheet.room_near(*home, LEVEL_RADIUS - 1)
        return Mark(player, *spot, home=None if spot == home else home)

    def _point(self, point: ForecastPoint) -> Mark | None:
        radius = POINT_RADIUS * self.point_scale
        if not (spot := self._spot(point.position)) or self._is_covered(Box.about(*spot, radius, radius)):
            return None
        self.sheet.mark(*spot, radius)
        return Mark(point, *spot)

    def _is_covered(self, box: Box) -> bool:
        is_covered = self.sheet.has_text_in(box)
        self._covered += is_covered
        return is_covered

    def _gauge(self, gauge: Gauge) -> Mark | None:
        # Among the levels, gauges would be one thing too many.
        if self._levels or not (spot := self._spot(gauge.position)):
            return None
        x, y = spot
        size = round(min(30, 4 + 13 * sqrt(gauge.height_m)))
        if self._is_covered(bar := Box(x - 3, y - size, x + 3, y + 1)):
            return None
        self.sheet.take(bar)
        return Mark(gauge, x, y, size)

    def _label(self) -> None:
        """Place the labels, the most important first.

        The order is levels and source, the players' own places, each country's first wave, the highest gauges, the
        rest.
        """
        first = next((point for point in self._situation.points if point.keys & self._own), None)
        if first not in self._points or len(self._players) > 1 or self._levels:
            first = None
        if first:
            self._label_point(first, "own", 120)
        if self.source and self._situation.origin:
            self._label_source(self.source, self._situation.origin)
        self._label_levels()
        firsts = list({point.keys: point for point in reversed(self._points)}.values())[::-1]
        own = [point for point in self._points if point.keys & self._own]
        if len(self._players) > 1:
            own = [point for point in own if point in firsts]
        gauges = list(self._gauges)
        leading: list[ForecastPoint | Gauge] = [*own, *firsts[:6], *gauges[:2], *firsts[6:], *gauges[2:5]]
        room = self.frame.width * self.frame.height // ROOM_A_LABEL
        most = len(self.sheet.labels) + (room // 2 if self._levels else room)
        for place in dict.fromkeys(leading if self._levels else [*leading, *self._points, *gauges]):
            if len(self.sheet.labels) >= most:
                break
            reach = 48 if place in leading else 24
            if isinstance(place, Gauge):
                mark = self._gauges[place]
                self.sheet.label(mark.x, mark.y - mark.size + 3, 5, place.name, place.height, "reading", reach)
            elif place != first:
                self._label_point(place, "arrival", reach)
        self.name_countries(but=self._own if self._levels else self._label_players())
        number_graticule(self.frame, self.sheet)

    def _label_point(self, point: ForecastPoint, kind: str, reach: int) -> None:
        mark = self._points[point]
        self.sheet.label(mark.x, mark.y, POINT_RADIUS * self.point_scale, point.name, f"{point.eta:%H:%M}", kind, reach)

    def _label_source(self, mark: Mark, origin: Origin) -> None:
        figures = (
            [] if origin.magnitude is None else [_("M %(magnitude)s") % {"magnitude": number(origin.magnitude, 1)}]
        )
        if mark.heading is not None and origin.position:
            middle = Position(self.frame.latitude, self.frame.longitude)
            km = round(distance_km(middle, origin.position), -1)
            figures.append(_("%(distance)s km away") % {"distance": number(km)})
        self.sheet.label(mark.x, mark.y, SOURCE_RADIUS, origin.name, ", ".join(figures), "origin", 96)

    def _label_levels(self) -> None:
        # The highest levels first.
        marks = [(mark.subject, mark) for mark in self.players if isinstance(mark.subject, Player)]
        for player, mark in sorted(marks, key=lambda each: -_rank(each[0].level))[:MAX_LEVEL_LABELS]:
            word = str(player.level.label) if player.level else ""
            if player.zones:
                word += f" {len(player.zones_at_level)}/{len(player.zones)}"
            self.sheet.label(mark.x, mark.y, LEVEL_RADIUS, player.name, word, "player", 72)

    def _label_players(self) -> frozenset[str]:
        """Label the players that no forecast point stands for, as an island may be a speck. Return their keys."""
        forecast = frozenset().union(*(point.keys for point in self._points))
        named: frozenset[str] = frozenset()
        for player in self._players:
            spot = None if player.keys & forecast else self._spot(player.position(self._situation))
            if spot and self.sheet.label(*spot, 3, player.name, "", "player", 36):
                named |= player.keys
        return named


def _rank(level: Level | None) -> int:
    return level_rank(level) if level else -1
