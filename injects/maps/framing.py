"""Choose which part of the world a map shows. It knows only the messages given, so it cannot hint at later ones."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product
from math import sqrt

from injects.bulletins.outlook import BAND_FLOORS
from injects.geography.projection import KM_A_DEGREE, Extent, Frame, Position, distance_km
from injects.geography.territories import Territory
from injects.maps.gazetteer import countries_by_key, country_position, territory_keys
from injects.maps.situation import Situation
from injects.vocabulary import Band, Level

CARIBBEAN = (Position(8, -89), Position(25, -59))
# France plays too, but a map that held it would lose the islands.
FARTHEST_PLAYER_KM = 4500
# This many places, bunched far from the source, are worth more than the empty sea between.
BUNCH = 6
# Of a crowd of places, one in so many may be left off, but none in these bands.
CROWD, STRAGGLERS = 30, 12
HIGH_BANDS = (Band.OVER_3M, Band.FROM_1_TO_3M)
CLOSE_UP_KM = (120, 600)


@dataclass(frozen=True)
class ZoneLevel:
    """One of a player's zones, with the level in force there."""

    name: str
    lines: Sequence[Sequence[Position]]  # Along its coast.
    level: Level | None


@dataclass(frozen=True)
class Player:
    """A country that plays. `level` is its highest, and None while it has issued nothing."""

    name: str
    territory: Territory
    level: Level | None = None
    zones: tuple[ZoneLevel, ...] = ()  # Given only where they are to be drawn.

    @property
    def levels(self) -> set[Level | None]:
        return {self.level, *(zone.level for zone in self.zones)}

    @property
    def zones_at_level(self) -> list[str]:
        return [zone.name for zone in self.zones if zone.level == self.level]

    @property
    def keys(self) -> frozenset[str]:
        return territory_keys(self.territory)

    def position(self, situation: Situation) -> Position | None:
        """Return where the player stands on a map.

        A region too small for the atlas stands at its first forecast point.
        """
        own = (point.position for point in situation.points if point.keys & self.keys)
        return next(filter(None, [*map(country_position, self.keys), *own]), None)


def whole_area(situation: Situation, players: Sequence[Player], width: int, height: int, levels: bool = False) -> Frame:
    """Return a frame around the threatened places, the players and, unless it is far from them, the source."""
    places = _what_matters(situation)
    source = situation.origin.position if situation.origin else None
    homes = _homes_in_reach(situation, players, source)
    places = list(dict.fromkeys(places + homes))
    if source and not (len(places) >= BUNCH and Extent.of([*places, source]).span > 2 * Extent.of(places).span):
        places.append(source)
    if not places:
        return Frame.around(CARIBBEAN, width, height)
    if len(places) < BUNCH:
        # With little to show, a wider view tells where in the world it is.
        return Frame.around(places, width, height, least_km=500)
    required = {source, *(point.position for point in situation.points if point.band in HIGH_BANDS)}
    return without_stragglers(places, required.union(homes) if levels or len(players) == 1 else required, width, height)


def without_stragglers(places: list[Position], required: set[Position | None], width: int, height: int) -> Frame:
    """Frame the places, leaving out the few outermost if the rest gain much by it.

    Bermuda or Antarctica would halve their scale. Those in `required` are never left out.
    """
    frame, spare = Frame.around(places, width, height, least_km=150), len(places) // STRAGGLERS
    while spare and len(places) >= CROWD:
        choices = []
        for axis, backwards in product((0, 1), (False, True)):
            inwards = sorted(places, key=lambda place: frame.place(place)[axis], reverse=backwards)
            for count in range(1, spare + 1):
                if inwards[count - 1] in required:
                    break
                closer = Frame.around(inwards[count:], width, height, least_km=150)
                if closer.scale > frame.scale * (1.15 + 0.02 * count):
                    choices.append((count, closer, inwards[count:]))
        if not choices:
            break
        count, frame, places = max(choices, key=lambda choice: choice[1].scale / (1 + 0.02 * choice[0]))
        spare -= count
    return frame


def close_up(situation: Situation, player: Player, width: int, height: int) -> Frame:
    """Return a frame around one player's country, its forecast points and any zones that are drawn."""
    homes = _homes(situation, player) + [point for zone in player.zones for line in zone.lines for point in line]
    if not homes:
        return whole_area(situation, [player], width, height)
    # About twice the country's width, but for a large one, no more than the stretch of coast that matters.
    area = max((country.area for country in map(countries_by_key().get, player.keys) if country), default=0)
    least, most = CLOSE_UP_KM
    return Frame.around(homes, width, height, least_km=max(least, min(most, 2.2 * sqrt(area) * KM_A_DEGREE)))


def _homes_in_reach(situation: Situation, players: Sequence[Player], source: Position | None) -> list[Position]:
    homes = [(home, player) for player in players if (home := player.position(situation))]
    if not homes:
        return []
    spots = [home for home, _ in homes]
    middle = source or min(spots, key=lambda one: sum(distance_km(one, other) for other in spots))
    return [
        home
        for home, player in homes
        if distance_km(middle, home) < FARTHEST_PLAYER_KM or not player.keys.isdisjoint(situation.bands)
    ]


def _homes(situation: Situation, player: Player) -> list[Position]:
    own = [point.position for point in situation.points if point.keys & player.keys]
    return list(filter(None, [player.position(situation), *own]))


def _what_matters(situation: Situation) -> list[Position]:
    points = [point for point in situation.points if point.position]
    threatened = [point.position for point in points if point.band not in (None, Band.UNDER_03M)]
    high = [gauge.position for gauge in situation.gauges if gauge.height_m >= BAND_FLOORS[Band.FROM_03_TO_1M]]
    named = [country_position(key) for key, band in situation.bands.items() if band != Band.UNDER_03M]
    return list(filter(None, (threatened or [point.position for point in points] or named) + high))
