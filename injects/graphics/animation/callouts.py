"""Find each marker a label of its own, as near as there is room, which holds whatever it will come to say."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations
from math import atan2, cos, dist, hypot, sin, tau

from injects.maps.labels import Box, LabelPlacer

Spot = tuple[float, float]

DOT_RADIUS = 5
GAP = 1.5
RING = 7  # Between the distances tried.
DETOUR = 60  # A label goes this much farther to lie behind its place rather than on the sea that the wave crosses.
NEAR = 150  # Within this, a label is placed only where its leader passes under no other.


@dataclass(eq=False)
class Callout:
    home: Spot
    width: float
    height: float
    middle: Spot = (0, 0)

    @property
    def box(self) -> Box:
        return Box(*(round(edge, 1) for edge in Box.about(*self.middle, self.width / 2, self.height / 2)))

    @property
    def leader_end(self) -> Spot:
        """The point of the label that is nearest to its place."""
        box, (x, y) = self.box, self.home
        return min(max(x, box.left), box.right), min(max(y, box.top), box.bottom)


def place_callouts(sheet: LabelPlacer, callouts: Sequence[Callout], source: Spot, *, clear_leaders: bool) -> list[bool]:
    """Move each callout to free room on the sheet, and return for each whether there was any."""
    for home in {each.home for each in callouts}:
        sheet.mark(*home, DOT_RADIUS)
    placed: list[Callout] = []
    # The widest are the hardest to fit.
    for callout in sorted(callouts, key=lambda each: -each.width):
        near = _candidates(callout, source, 0, NEAR)
        fits = (
            (clear_leaders and _place(sheet, callout, near, placed))
            or _place(sheet, callout, near)
            or _place(sheet, callout, _candidates(callout, source, NEAR, hypot(sheet.width, sheet.height)))
        )
        if fits:
            placed.append(callout)
    _uncross(sheet, placed)
    return [each in placed for each in callouts]


def _place(sheet: LabelPlacer, callout: Callout, middles: Sequence[Spot], avoided: Sequence[Callout] = ()) -> bool:
    for middle in middles:
        callout.middle = middle
        room = Box.about(*callout.middle, callout.width / 2 + GAP, callout.height / 2 + GAP)
        if not sheet.is_free(room) or any(map(sheet.has_text_in, _trail(callout))):
            continue
        if not any(_crosses(callout, other) or _crosses(other, callout) for other in avoided):
            sheet.take(room)
            return True
    return False


def _candidates(callout: Callout, source: Spot, nearest: float, farthest: float) -> list[Spot]:
    """Return middles for a label on rings around its place, the best first."""
    x, y = callout.home
    to_source, costs = atan2(source[1] - y, source[0] - x), {}
    for away in range(round(nearest) + DOT_RADIUS + 4, round(farthest), RING):
        count = min(48, 8 + away // 3)
        for angle in (tau * turn / count for turn in range(count)):
            east, south = cos(angle), sin(angle)
            longer = 2 * max(abs(east), abs(south))
            middle = x + east * (away + callout.width / longer), y + south * (away + callout.height / longer)
            costs[middle] = away + DETOUR * max(0, cos(angle - to_source) + 0.3)
    return sorted(costs, key=costs.__getitem__)


def _crosses(one: Callout, other: Callout) -> bool:
    """Return whether one's leader passes under the other's label."""
    (x, y), (to_x, to_y), box = one.home, one.leader_end, other.box
    if not box.meets(Box(min(x, to_x) - 1, min(y, to_y) - 1, max(x, to_x) + 1, max(y, to_y) + 1)):
        return False
    return any(map(box.meets, _trail(one)))


def _trail(callout: Callout) -> Iterator[Box]:
    """Yield small boxes along a callout's leader."""
    (x, y), (to_x, to_y) = callout.home, callout.leader_end
    count = round(dist(callout.home, callout.leader_end) / 4) + 1
    for share in (step / count for step in range(count)):
        yield Box.about(x + (to_x - x) * share, y + (to_y - y) * share, 2, 2)


def _uncross(sheet: LabelPlacer, callouts: Sequence[Callout]) -> None:
    """Swap labels of one size wherever that shortens their leaders, which also stops those from crossing."""
    pairs = [(a, b) for a, b in combinations(callouts, 2) if (a.width, a.height) == (b.width, b.height)]
    swapped = True
    while swapped:
        swapped = False
        for one, other in pairs:
            now = dist(one.home, one.middle) + dist(other.home, other.middle)
            if dist(one.home, other.middle) + dist(other.home, one.middle) < now - 0.5:
                moved = replace(one, middle=other.middle), replace(other, middle=one.middle)
                if not any(sheet.has_text_in(box) for each in moved for box in _trail(each)):
                    one.middle, other.middle, swapped = other.middle, one.middle, True
