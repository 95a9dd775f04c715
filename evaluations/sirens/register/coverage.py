"""The layout of sirens and their ranges on maps, for templates/sirens/register/chart.html to render."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product
from math import cos, radians
from statistics import median
from string import ascii_uppercase

from django.utils.functional import cached_property

from evaluations.sirens.register.listing import Listed
from evaluations.sirens.register.towns import label_town, towns_on
from injects.geography.projection import KM_A_DEGREE, Frame, Position, destination
from injects.maps.chart import BaseMap
from injects.maps.grid import number_graticule
from injects.maps.labels import Box

Size = tuple[int, int]

PHONE, WIDE, PAPER, CLOSE_UP = (290, 320), (960, 460), (760, 470), (370, 300)
LEAST_KM = 4
DOT = 4
# Square units of map that a siren needs for its name to be written, and for its number.
ROOM_A_NAME, ROOM_A_NUMBER = 28_000, 2_500
LEAST_RING = 9  # A smaller circle is lost behind its dot.
# A dozen close-ups will do unless there are many sirens.
FEW_CLOSE_UPS, MAX_CLOSE_UPS, SIRENS_A_CLOSE_UP = 12, 24, 8


@dataclass(frozen=True)
class Mark:
    listed: Listed
    x: float
    y: float
    radius: float


class Coverage(BaseMap):
    """A map that frames the sirens in `about`, and shows any of the others that reach into the frame."""

    def __init__(
        self, about: Sequence[Listed], everyone: Sequence[Listed], size: Size, parts: Sequence["Coverage"] = ()
    ) -> None:
        super().__init__(_frame(about, size), in_exercise=False)
        self.about, self.letter = about, ""
        view = Box(0, 0, *size)
        marks = (_mark(listed, self.frame) for listed in everyone)
        self.marks = [mark for mark in marks if view.meets(Box.about(mark.x, mark.y, mark.radius, mark.radius))]
        for mark in self.marks:
            self.sheet.mark(mark.x, mark.y, DOT)
        self.outlines = [self._outline(part) for part in parts]
        own = {listed.number for listed in about}
        inside = [mark for mark in self.marks if self.frame.holds(_position(mark.listed))]
        named = len(inside) * ROOM_A_NAME <= size[0] * size[1]
        # Where close-ups follow, a crowd of numbers would only hide the coast.
        wanted = sorted(inside, key=lambda mark: mark.listed.number not in own) if named or not parts else []
        towns = towns_on(self.frame)
        # A siren's name can go elsewhere, but in a crowd its number matters more than a town.
        for town in towns if named else ():
            self.sheet.take(Box.about(town.x, town.y, DOT, DOT))
        labelled = {mark.listed.number for mark in wanted[: 2 * _room(size)] if self._label(mark, named)}
        self.unlabelled = len(own - labelled)
        self.towns = [town for town in towns if label_town(self.sheet, town)]
        number_graticule(self.frame, self.sheet)
        self.name_countries()

    def _label(self, mark: Mark, named: bool) -> bool:
        number = str(mark.listed.number)
        texts = [f"{number} · {mark.listed.siren.name}", number] if named else [number]
        # Beside a small circle, so as not to cover it.
        beside = max(DOT, mark.radius) if mark.radius < 2 * LEAST_RING else DOT
        tries = product(texts, dict.fromkeys([beside, DOT]))
        return any(self.sheet.label(mark.x, mark.y, gap, text, "", "player", reach=36) for text, gap in tries)

    def _outline(self, part: "Coverage") -> str:
        marks = [_mark(listed, self.frame) for listed in part.about]
        left, top = (min(each) - 8 for each in zip(*((m.x - m.radius, m.y - m.radius) for m in marks), strict=True))
        right, bottom = (max(each) + 8 for each in zip(*((m.x + m.radius, m.y + m.radius) for m in marks), strict=True))
        for x, y in ((left + 8, top - 8), (right - 8, bottom + 8), (right - 8, top - 8), (left + 8, bottom + 8)):
            if self.sheet.caption(x, y, part.letter, "own"):
                break
        return f"M{left:.1f} {top:.1f}H{right:.1f}V{bottom:.1f}H{left:.1f}z"


class SirenMaps:
    """One map of all the sirens, and close-ups where that leaves ranges or numbers too small to read."""

    def __init__(self, sirens: Sequence[Listed], *sizes: Size) -> None:
        self.placed = [listed for listed in sirens if listed.siren.position]
        self.unplaced = len(sirens) - len(self.placed)
        self.has_failures = any(listed.has_failed for listed in self.placed)
        self._sizes = sizes

    @cached_property
    def overviews(self) -> list[Coverage]:
        return [Coverage(self.placed, self.placed, size, self.close_ups) for size in self._sizes if self.placed]

    @cached_property
    def close_ups(self) -> list[Coverage]:
        if not self.placed or self._is_clear(self.placed, self._sizes[-1]):
            return []
        areas, unclear = [self.placed], [self.placed]
        most = min(MAX_CLOSE_UPS, max(FEW_CLOSE_UPS, len(self.placed) // SIRENS_A_CLOSE_UP))
        while unclear and len(areas) < most:
            widest = min(unclear, key=lambda area: _frame(area, CLOSE_UP).scale)
            place, halves = areas.index(widest), _halves(widest)
            areas[place : place + 1] = halves
            unclear.remove(widest)
            unclear += [half for half in halves if not self._is_clear(half, CLOSE_UP)]
        parts = [Coverage(area, self.placed, CLOSE_UP) for area in areas]
        for letter, part in zip(ascii_uppercase, parts, strict=False):
            part.letter = letter
        return parts

    def _is_clear(self, area: Sequence[Listed], size: Size) -> bool:
        if len(area) == 1:
            return True
        frame = _frame(area, size)
        rings = [_mark(listed, frame).radius for listed in area if listed.siren.range_metres]
        if len(area) > _room(size) or (rings and median(rings) < LEAST_RING):
            return False
        return not Coverage(area, self.placed, size).unlabelled


def _room(size: Size) -> int:
    return size[0] * size[1] // ROOM_A_NUMBER


def _position(listed: Listed) -> Position:
    assert listed.siren.position
    return listed.siren.position


def _km(listed: Listed) -> float:
    return (listed.siren.range_metres or 0) / 1000


def _frame(sirens: Sequence[Listed], size: Size) -> Frame:
    edges = [destination(_position(each), bearing, _km(each)) for each in sirens for bearing in (0, 90, 180, 270)]
    return Frame.around(edges, *size, least_km=LEAST_KM)


def _mark(listed: Listed, frame: Frame) -> Mark:
    position = _position(listed)
    # Mercator's scale at the siren's own latitude.
    radius = _km(listed) / KM_A_DEGREE / max(cos(radians(position.latitude)), 0.05) * frame.scale
    return Mark(listed, *frame.place(position), round(radius, 1))


def _halves(area: Sequence[Listed]) -> tuple[list[Listed], list[Listed]]:
    """Split the sirens in two across the area's longer side, at a wide gap near the middle."""
    frame = _frame(area, CLOSE_UP)
    places = {listed.number: frame.place(_position(listed)) for listed in area}
    xs, ys = zip(*places.values(), strict=True)
    axis = int(max(ys) - min(ys) > max(xs) - min(xs))
    ordered = sorted(area, key=lambda listed: places[listed.number][axis])
    along = [places[listed.number][axis] for listed in ordered]

    def merit(cut: int) -> tuple[float, int]:
        middle = (along[cut - 1] + along[cut]) / 2
        room = min(middle - along[0], along[-1] - middle)
        return (along[cut] - along[cut - 1]) * room**2, min(cut, len(along) - cut)

    cut = max(range(1, len(along)), key=merit)
    return ordered[:cut], ordered[cut:]
