"""A map being drawn: its sea, land, lines and labels."""

from collections.abc import Iterable, Sequence
from math import atan2, ceil, cos, degrees, floor, radians, sin
from typing import NamedTuple

import numpy as np
from contourpy import contour_generator
from django.utils.translation import gettext as _
from PIL import Image, ImageChops, ImageOps
from scipy.ndimage import distance_transform_edt

from injects.geography.projection import Frame, Position, latitude_at, northing, wrap_longitude
from injects.graphics.drawing import rasters
from injects.graphics.drawing.canvas import INK, LINE, WHITE, Canvas, text_length
from injects.graphics.drawing.sheet import Key
from injects.graphics.scales import Colour, Shape
from injects.graphics.wording import latitude_text, longitude_text
from injects.maps.labels import Box, LabelPlacer
from injects.tsunami.geometry import Doubles, Flags
from injects.tsunami.waves import Floats

CONTOUR_UNITS = 2.5  # Between the samples that lines are traced through.
SHORTEST_CONTOUR = 9  # In samples. Shorter ones only ring a reef.
GRATICULE_STEPS = (0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 30, 60)
SCALE_BARS_KM = (1, 2, 5, 10, 20, 50, 100, 200, 500)
STAR_RADIUS, TOWN_RADIUS = 10, 2.4
LONGEST_NAME = 34
SHORT_REACH = 24
BOLD = "player"  # A kind of label that the placer measures in bold.
LABEL_AREA, FEWEST_LABELS = 9000, 12  # Square units for each label; and the room on the smallest map.
MAX_MISSES = 25  # Labels that found no room, after which the map is taken to be full.


class Tag(NamedTuple):
    """A name and a figure for a spot."""

    position: Position
    name: str
    figure: str
    is_town: bool = False  # Anything else is an area, and is written in bold.


class Chart:
    def __init__(self, frame: Frame, scale: float) -> None:
        self.frame, self.canvas = frame, Canvas(frame.width, frame.height, scale)
        self.size = self.canvas.image.size
        self.samples = ceil(frame.width / CONTOUR_UNITS), ceil(frame.height / CONTOUR_UNITS)
        self.land = rasters.land(frame, scale)
        self.is_sea = np.asarray(self.land.area.resize(self.samples, Image.Resampling.BOX)) < 128
        self.placer = LabelPlacer(frame.width, frame.height, LONGEST_NAME)
        self._captions: list[tuple[float, float, str, Colour, Colour]] = []
        self._marked: list[Box] = []
        self._parallels, self._meridians = self._graticule()
        self._bar_km = max(km for km in SCALE_BARS_KM if km == 1 or frame.units(km) <= 70)
        self._reserve_edges()

    def paint_sea(self, colour: Colour, depth: int) -> None:
        """Paint the relief in one colour, made lighter and darker by up to `depth`."""
        dark, light = (tuple(max(0, min(255, part + change)) for part in colour) for change in (-depth, depth))
        self.canvas.image.paste(ImageOps.colorize(rasters.relief(self.frame, self.canvas.scale), dark, light, colour))

    def paint(self, classes: Image.Image, colours: Sequence[Colour], mask: Image.Image | None, depth: int) -> None:
        """Paint each pixel in the colour that it numbers, shaded by the relief."""
        indexed = classes.copy()
        indexed.putpalette([part for colour in colours for part in colour])
        image = indexed.convert("RGB")
        if depth:
            shades = rasters.relief(self.frame, self.canvas.scale).point(lambda grey: 128 + (grey - 128) * depth // 127)
            image = ImageChops.add(image, shades.convert("RGB"), offset=-128)
        self.canvas.image.paste(image, mask=mask)

    def paint_land(self, colour: Colour | None, edges: Colour) -> None:
        if colour:
            self.canvas.fill(self.land.area, colour)
        self.canvas.fill(self.land.edges, edges)

    def contours(self, values: Floats, levels: Iterable[float]) -> dict[float, list[Doubles]]:
        """Trace lines through values that were sampled at `self.samples`. The longest come first."""
        tracer = contour_generator(z=np.ma.masked_invalid(values), line_type="Separate")
        cell = np.divide((self.frame.width, self.frame.height), self.samples)
        found = {}
        for level in levels:
            lines = [(np.asarray(line) + 0.5) * cell for line in tracer.lines(level) if len(line) >= SHORTEST_CONTOUR]
            found[level] = sorted(lines, key=len, reverse=True)
        return found

    def caption_line(
        self, lines: Sequence[Doubles], text: str, colour: Colour, halo: Colour, *, at_sea: bool = True
    ) -> None:
        """Write a text on the longest of some lines, and again on any other that is long."""
        across, is_written = text_length(text, bold=True) / 2 + 2, False
        for line in lines[:4]:
            if len(line) * CONTOUR_UNITS < (260 if is_written else 6 * across):
                return
            spots = line[:: max(1, len(line) // 24)].tolist()
            for _away, (x, y) in sorted((abs(n - len(spots) / 2), spot) for n, spot in enumerate(spots)):
                box = Box.about(x, y, across, LINE / 2)
                if self.placer.is_free(box) and not (at_sea and self._has_land(box)):
                    self.placer.take_for_text(Box.about(x, y, across + 6, LINE))
                    self._captions.append((x, y, text, colour, halo))
                    is_written = True
                    break

    def caption_area(self, area: Flags, text: str) -> None:
        """Write a text well inside an area that was sampled at `self.samples`, if it is large enough."""
        depth = np.asarray(distance_transform_edt(np.pad(area & self.is_sea, 1)), float)[1:-1, 1:-1] * CONTOUR_UNITS
        across = text_length(text, bold=True) / 2 + 2
        for cell in np.argsort(-depth, axis=None)[:400:10]:
            y, x = (np.array(np.unravel_index(cell, depth.shape)) + 0.5) * CONTOUR_UNITS
            if depth.flat[cell] >= LINE and self.placer.is_free(box := Box.about(x, y, across, LINE / 2)):
                self.placer.take(box)
                self._captions.append((x, y, text, INK, WHITE))
                return

    def keys_for_gaps(self, values: Floats, colour: Colour) -> list[Key]:
        """Return a key for the sea that has no values, if there is enough of it to see."""
        return [Key(_("Not computed"), colour)] if (np.isnan(values) & self.is_sea).mean() > 0.01 else []

    def keep_clear(self, spots: Doubles, radius: float) -> None:
        """Keep labels off some spots."""
        for x, y in np.unique(np.round(spots[self.holds(spots)] / radius), axis=0) * radius:
            self.placer.take(Box.about(x, y, radius, radius))

    def mark(self, spots: Sequence[Sequence[float]], radius: float) -> None:
        """Keep all words off markers at these spots, even the degrees and the scale."""
        for x, y in spots:
            self._marked.append(box := Box.about(x, y, radius, radius))
            self.placer.take(box)

    def _is_marked(self, box: Box) -> bool:
        return any(map(box.meets, self._marked))

    def holds(self, spots: Doubles, margin: float = 0) -> Flags:
        far = (self.frame.width + margin, self.frame.height + margin)
        return np.asarray(((spots >= -margin) & (spots <= far)).all(axis=1))

    def mark_source(self, position: Position) -> None:
        if self.frame.holds(position):
            spot, radius = self.frame.place(position), max(6.5, min(STAR_RADIUS, self.frame.units(90)))
            self.mark([spot], radius)
            self.canvas.markers([spot], Shape.STAR, radius, WHITE)

    def tag(self, tags: Iterable[Tag], share: float = 1, reach: int = 60, band: float = 0) -> None:
        """Label as many as fit, in their order, until the map has that share of the labels that it has room for.

        An area's label is tried first out to sea, beyond a `band` along its coast. Across an island, it would be read
        as the other coast's.
        """
        room = max(FEWEST_LABELS, self.frame.width * self.frame.height / LABEL_AREA)
        most, misses = round(share * room) - len(self.placer.labels), 0
        for each in tags:
            if most <= 0 or misses >= MAX_MISSES:
                return
            if self.frame.holds(each.position):
                fitted = self._tag_town(each, reach) if each.is_town else self._tag_area(each, reach, band)
                most, misses = most - fitted, misses + (not fitted)

    def _tag_town(self, tag: Tag, reach: int) -> bool:
        x, y = self.frame.place(tag.position)
        dot = Box.about(x, y, TOWN_RADIUS, TOWN_RADIUS)
        if self.placer.has_text_in(dot):
            return False
        if fitted := self.placer.label(x, y, TOWN_RADIUS + 1, tag.name, tag.figure, "town", reach):
            self.mark([(x, y)], TOWN_RADIUS)
            self.canvas.markers([(x, y)], Shape.CIRCLE, TOWN_RADIUS, WHITE)
        return fitted

    def _tag_area(self, tag: Tag, reach: int, band: float) -> bool:
        x, y = self.frame.place(tag.position)
        seaward = self._seaward(x, y)
        x, y = x + band / 2 * cos(radians(seaward)), y + band / 2 * sin(radians(seaward))
        tries = ((SHORT_REACH, seaward), (SHORT_REACH // 2, None), (reach, seaward), (SHORT_REACH + 12, None))
        fitted = any(self.placer.label(x, y, 2, tag.name, tag.figure, BOLD, *each) for each in tries)
        if fitted:
            self.canvas.markers([(x, y)], Shape.CIRCLE, 1.3, INK)
        return fitted

    def _seaward(self, x: float, y: float) -> float:
        """Return the bearing away from the land about a spot."""
        middle, half = np.multiply((x, y), self.canvas.scale).astype(int), round(12 * self.canvas.scale)
        about = np.asarray(self.land.area.crop((*(middle - half), *(middle + half + 1))), float)
        offsets = np.arange(-half, half + 1)
        return degrees(atan2(-about.sum(axis=1) @ offsets, -about.sum(axis=0) @ offsets + 1e-6))

    def draw_graticule(self, colour: Colour) -> None:
        for y, _text in self._parallels:
            self.canvas.box((0, y, self.frame.width, y), colour, opacity=0.3)
        for x, _text in self._meridians:
            self.canvas.box((x, 0, x, self.frame.height), colour, opacity=0.3)

    def finished(self) -> Canvas:
        """Write all the words, over everything else."""
        canvas, height = self.canvas, self.frame.height
        for x, y, text, colour, halo in self._captions:
            canvas.text(x, y, text, colour, bold=True, anchor="mm", halo=halo)
        if leaders := [np.reshape(label.leader, (2, 2)) for label in self.placer.labels if label.leader]:
            for colour, opacity, width in ((WHITE, 0.85, 2.4), (INK, 1, 1)):
                with canvas.ink(colour, opacity) as pen:
                    for leader in leaders:
                        pen.line(leader, width)
        for label in self.placer.labels:
            left, top, right, bottom = label.box
            canvas.box((left + 0.5, top + 1, right - 0.5, bottom - 1), WHITE, opacity=0.92)
            for part, text, x, y in label.runs:
                canvas.text(x, y, text, bold=part == "figure" or label.kind == BOLD)
        for y, text in self._parallels:
            if not self._is_marked(_parallel_box(y, text)):
                canvas.text(3, y, text, anchor="lm", halo=WHITE)
        for x, text in self._meridians:
            if not self._is_marked(self._meridian_box(x, text)):
                canvas.text(x, height - 4, text, anchor="ms", halo=WHITE)
        self._draw_scale()
        canvas.box((0, 0, self.frame.width - 1 / canvas.scale, height - 1 / canvas.scale), outline=INK)
        return canvas

    def _draw_scale(self) -> None:
        """Draw it in the top right corner or, if a marker is there, at the nearest free place along the top."""
        right = self.frame.width - 8
        if self._is_marked(self._scale_box(right)):
            right = next((x for x in range(right, 0, -10) if self.placer.is_free(self._scale_box(x))), right)
        self.canvas.box((right - self.frame.units(self._bar_km), 20, right, 23), INK, WHITE)
        self.canvas.text(right, 16, f"{self._bar_km} km", anchor="rs", halo=WHITE)

    def _scale_box(self, right: float) -> Box:
        return Box(right - 2 - max(42, self.frame.units(self._bar_km)), 2, right + 6, 25)

    def _meridian_box(self, x: float, text: str) -> Box:
        return Box.about(x, self.frame.height - 8, text_length(text) / 2 + 2, 8)

    def _has_land(self, box: Box) -> bool:
        left, top, right, bottom = (edge * self.canvas.scale for edge in box)
        return bool(self.land.area.crop((left, top, right, bottom)).getbbox())

    def _graticule(self) -> tuple[list[tuple[float, str]], list[tuple[float, str]]]:
        frame = self.frame
        west, south, east, north = frame.bounds
        step = next((each for each in GRATICULE_STEPS if each * frame.scale >= 105), GRATICULE_STEPS[-1])

        def multiples(low: float, high: float) -> list[float]:
            return [round(count * step, 2) for count in range(ceil(low / step), floor(high / step) + 1)]

        parallels = [
            ((north - northing(each)) * frame.scale, latitude_text(each))
            for each in multiples(latitude_at(south), latitude_at(north))
        ]
        meridians = [
            ((each - west) * frame.scale, longitude_text(round(wrap_longitude(each), 2)))
            for each in multiples(west, east)
        ]
        return (
            [(y, text) for y, text in parallels if 10 < y < frame.height - 26],
            [(x, text) for x, text in meridians if 26 < x < frame.width - 26],
        )

    def _reserve_edges(self) -> None:
        for y, text in self._parallels:
            self.placer.take(_parallel_box(y, text))
        for x, text in self._meridians:
            self.placer.take(self._meridian_box(x, text))
        self.placer.take(self._scale_box(self.frame.width - 8))


def _parallel_box(y: float, text: str) -> Box:
    return Box(0, y - 7, text_length(text) + 5, y + 7)
