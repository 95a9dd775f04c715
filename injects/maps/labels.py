"""Find room for labels and markers. What comes first gets the best place; what finds none is left out."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise, product
from math import ceil, cos, dist, radians, sin
from typing import NamedTuple

from injects.common.text import strip_accents

SIZE = 12
LINE = 14
PADDING = 3
LONGEST = 26
# In hundredths of the size, plain and bold, for Arial rounded up. The styles ask for it, or a face no wider.
WIDTHS = {
    letter: widths
    for letters, widths in {
        "ijl'’": (23, 28),
        " .,I/": (28, 28),
        ":ft!": (28, 34),
        "-()": (34, 34),
        "r": (34, 40),
        "°": (40, 40),
        "cksvxyzJ": (50, 56),
        "0123456789ae–": (56, 56),
        "<+": (59, 59),
        "bdghnopquL": (56, 62),
        "FTZ": (62, 62),
        "EPSVXY": (67, 67),
        "ABK": (67, 73),
        "CDHNRU": (73, 73),
        "GOQw": (78, 78),
        "mM": (84, 89),
    }.items()
    for letter in letters
}
BOLD_NAMES = ("origin", "player")
# A label any nearer to another place's marker would be read as that one's.
CLEARANCE = 7
# Two labels any nearer, side by side or one above the other, would be read as one.
GAP_ACROSS, GAP_UP = 6, 2
# Right and left read best, then above and below.
BEARINGS = (0, 180, 270, 90, 325, 35, 215, 145)
LEADER_BEARINGS = (*BEARINGS, 342, 18, 198, 162, 295, 65, 245, 115)
CELL = 48


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def about(cls, x: float, y: float, across: float, up: float) -> "Box":
        return cls(x - across, y - up, x + across, y + up)

    def meets(self, other: "Box") -> bool:
        return self[0] < other[2] and other[0] < self[2] and self[1] < other[3] and other[1] < self[3]


@dataclass(frozen=True)
class Label:
    name: str
    figure: str
    kind: str
    box: Box
    stacked: bool = False
    leader: tuple[float, float, float, float] | None = None

    @property
    def plate(self) -> str:
        """The SVG path of the label's background."""
        left, top, right, bottom = self.box
        return f"M{left:g} {top:g}H{right:g}V{bottom:g}H{left:g}z"

    @property
    def runs(self) -> list[tuple[str, str, float, float]]:
        """Each text with its class and where it starts. WeasyPrint misplaces a tspan."""
        x, y = self.box.left + PADDING, self.box.top + SIZE
        second = (x, y + LINE) if self.stacked else (round(self.box.right - PADDING - text_width(self.figure), 1), y)
        return [run for run in (("name", self.name, x, y), ("figure", self.figure, *second)) if run[1]]


def text_width(text: str, bold: bool = True) -> float:
    return sum(WIDTHS.get(letter, (100, 100))[bold] for letter in strip_accents(text)) * SIZE / 100


class LabelPlacer:
    """The room that is left on a drawing."""

    def __init__(self, width: int, height: int, longest: int = LONGEST) -> None:
        self.width, self.height, self.longest = width, height, longest
        self.labels: list[Label] = []
        self._taken: dict[tuple[int, int], list[Box]] = defaultdict(list)
        self._markers: list[tuple[float, float, float]] = []
        self._full: set[tuple[float, float]] = set()
        self._written: dict[tuple[int, int], list[Box]] = defaultdict(list)

    def take(self, box: Box) -> None:
        """Reserve a box, so that no label is put over it."""
        for cell in _cells(box):
            self._taken[cell].append(box)

    def take_for_text(self, box: Box) -> None:
        """Reserve a box that no leader may cross either."""
        self.take(box)
        for cell in _cells(box):
            self._written[cell].append(box)

    def take_line(self, points: Sequence[tuple[float, float]], radius: float) -> None:
        """Reserve the room along a line, of which `radius` is half the width."""
        self.take(Box.about(*points[0], radius, radius))
        for start, end in pairwise(points):
            count = ceil(dist(start, end) / (2 * radius))
            for share in (step / count for step in range(1, count + 1)):
                x, y = (one + (other - one) * share for one, other in zip(start, end, strict=True))
                self.take(Box.about(x, y, radius, radius))

    def mark(self, x: float, y: float, radius: float) -> None:
        self.take(Box.about(x, y, radius, radius))
        self._markers.append((x, y, radius))

    def is_free(self, box: Box) -> bool:
        inside = box.left >= 2 and box.top >= 2 and box.right <= self.width - 2 and box.bottom <= self.height - 2
        return inside and not any(box.meets(other) for cell in _cells(box) for other in self._taken[cell])

    def room_near(self, x: float, y: float, radius: float) -> tuple[float, float]:
        """Reserve and return the nearest free spot for a marker that must be seen.

        Failing that, return its own spot.
        """
        if (x, y) not in self._full:
            for reach, bearing in product(range(0, 61, 6), LEADER_BEARINGS):
                spot = _towards(x, y, bearing, reach)
                if self.is_free(Box.about(*spot, radius, radius)):
                    self.mark(*spot, radius)
                    self.take_line([(x, y), spot], 1.5)
                    return spot
            self._full.add((x, y))
        return x, y

    def label(
        self,
        x: float,
        y: float,
        radius: float,
        name: str,
        figure: str,
        kind: str,
        reach: int = 0,
        side: float | None = None,
    ) -> bool:
        """Place a label beside a marker, or up to `reach` away at the end of a leader. Return whether it fitted.

        `side` keeps it to within a right angle of a bearing, in degrees clockwise from the right.
        """
        name = name if len(name) <= self.longest else name[: self.longest - 1].rstrip() + "…"
        first, second = text_width(name, kind in BOLD_NAMES), text_width(figure)
        shapes = [(first + second + (5 if name and figure else 0), 1)]
        shapes += [(max(first, second), 2)] if name and figure else []
        # Markers that overlap this one cannot be avoided.
        others = [
            Box.about(mx, my, size, size) for mx, my, size in self._markers if dist((mx, my), (x, y)) > radius + 3
        ]
        for away in (0, *range(12, reach + 1, 12)):
            for width, lines in shapes:
                across, up = width / 2 + PADDING, lines * LINE / 2 + 1
                for bearing in LEADER_BEARINGS if away else BEARINGS:
                    if side is not None and cos(radians(bearing - side)) < 0.1:
                        continue
                    end = _towards(x, y, bearing, (radius + 1) * (1.25 if bearing % 90 else 1) + away)
                    east, south = cos(radians(bearing)), sin(radians(bearing))
                    middle = end[0] + across * _side(east, 0.1), end[1] + up * _side(south, 0.5)
                    box = Box(*(round(edge, 1) for edge in Box.about(*middle, across, up)))
                    berth = Box.about(*middle, across + CLEARANCE, up)
                    if not self.is_free(box) or any(berth.meets(other) for other in others):
                        continue
                    apart = Box.about(*middle, across + GAP_ACROSS, up + GAP_UP)
                    if any(apart.meets(other.box) for other in self.labels):
                        continue
                    steps = range(round(radius), round(radius) + away, 4)
                    trail = [Box.about(*_towards(x, y, bearing, step), 1, 1) for step in steps]
                    if any(self.has_text_in(dot) or any(map(dot.meets, others)) for dot in trail):
                        continue
                    leader = (*_towards(x, y, bearing, radius - 1), *end) if away else None
                    self._write(Label(name, figure, kind, box, lines == 2, leader), trail)
                    return True
        return False

    def caption(self, x: float, y: float, text: str, kind: str) -> bool:
        """Place a text centred on a spot, or not at all. Return whether it fitted."""
        box = Box(
            *(round(edge, 1) for edge in Box.about(x, y, text_width(text, bold=False) / 2 + PADDING, LINE / 2 + 1))
        )
        if free := self.is_free(box):
            self._write(Label(text, "", kind, box), [])
        return free

    def has_text_in(self, box: Box) -> bool:
        return any(box.meets(other) for cell in _cells(box) for other in self._written[cell])

    def _write(self, label: Label, trail: list[Box]) -> None:
        self.labels.append(label)
        for box in (label.box, *trail):
            self.take_for_text(box)


def _towards(x: float, y: float, bearing: float, reach: float) -> tuple[float, float]:
    return round(x + reach * cos(radians(bearing)), 1), round(y + reach * sin(radians(bearing)), 1)


def _side(share: float, least: float) -> int:
    return (share > least) - (share < -least)


def _cells(box: Box) -> Iterator[tuple[int, int]]:
    for column in range(int(box.left // CELL), int(box.right // CELL) + 1):
        for row in range(int(box.top // CELL), int(box.bottom // CELL) + 1):
            yield column, row
