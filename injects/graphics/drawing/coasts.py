"""Wave heights along the coast: as a band for each polygon or zone, or as a dot for each point."""

from collections.abc import Sequence

import numpy as np
from PIL import Image, ImageChops, ImageDraw, ImageFilter
from scipy.spatial import Voronoi

from injects.graphics.drawing.canvas import INK, WHITE
from injects.graphics.drawing.chart import Chart
from injects.graphics.drawing.rasters import placed
from injects.graphics.drawing.sheet import HATCH_OPACITY
from injects.graphics.scales import COAST_CLASSES
from injects.graphics.stretches import CoastPoint, highest
from injects.graphics.wording import band_of
from injects.tsunami.geometry import Doubles
from injects.vocabulary import Band

POINT_REACH_KM = 12  # A band follows the coast this far from a point, and so closes the gap to the next.
HALO = 1.8
NOT_COMPUTED = len(COAST_CLASSES)
RANKS = {band: rank for rank, band in enumerate(COAST_CLASSES)}


def _rank(metres: float | None) -> int:
    return NOT_COMPUTED if metres is None else RANKS[band_of(metres)]


def _thinned(spots: Doubles, spacing: float) -> np.ndarray:
    """Return the place of the first spot in each square of a lattice."""
    return np.unique(np.floor(spots / spacing) @ (100_000, 1), return_index=True)[1]


def draw_bands(
    chart: Chart, areas: Sequence[Sequence[CoastPoint]], own: int, width: float, sea: Image.Image | None = None
) -> None:
    """Draw a band along each area's coast, in the class of its highest point. The land is to be drawn over them.

    All but the first `own` areas are neighbours, and paler. `sea` keeps a band from crossing an isthmus.
    """
    ranks = [_rank(highest(points)) for points in areas]
    spots = placed(chart.frame, [point.position for points in areas for point in points])
    owners = np.repeat(np.arange(len(areas)), [len(points) for points in areas])
    reach = chart.frame.units(POINT_REACH_KM)
    near = np.flatnonzero(chart.holds(spots, width + reach))
    near = near[np.argsort(-(np.array(ranks)[owners[near]] % NOT_COMPUTED), kind="stable")]
    kept = near[_thinned(spots[near], 3)]
    spots, owners = spots[kept], owners[kept]
    if not len(spots):
        return

    canvas, band = chart.canvas, _band(chart, spots, width, reach, sea)
    fills = [*(style.fill for style in COAST_CLASSES.values()), WHITE]
    fills += [(140 + red * 2 // 5, 140 + green * 2 // 5, 140 + blue * 2 // 5) for red, green, blue in fills]
    shades = [rank + (NOT_COMPUTED + 1) * (number >= own) for number, rank in enumerate(ranks)]
    classes, borders = _nearest_classes(chart, spots, owners, shades)
    outer = band.filter(ImageFilter.BoxBlur(0.6 * canvas.scale)).point(lambda level: min(255, 3 * level))
    canvas.fill(outer, INK, 0.7)
    chart.paint(classes, fills, band, 0)
    for rank, style in enumerate(COAST_CLASSES.values()):
        if style.hatch and rank in ranks:
            strength = [255 if shade == rank else 130 * (shade == rank + NOT_COMPUTED + 1) for shade in range(256)]
            canvas.hatch(ImageChops.darker(classes.point(strength), band), style.hatch, HATCH_OPACITY)
    canvas.fill(ImageChops.darker(borders, band), INK)
    is_calm = np.isin(np.array(ranks)[owners], (0, NOT_COMPUTED))
    chart.keep_clear(spots[(owners < own) & ~(is_calm & (own == len(areas)))], min(width, 5))


def _band(chart: Chart, spots: Doubles, width: float, reach: float, sea: Image.Image | None) -> Image.Image:
    """Return a mask of what is within `width` of the points' coast."""
    around = chart.canvas.pen()
    around.discs(spots, width)
    band = around.mask()
    if reach > width / 2:
        # Close up, the points are far apart, and the drawn coast gives the band its shape.
        around.discs(spots, width + reach)
        shore = chart.canvas.pen()
        for ring in chart.land.rings:
            shore.line(np.vstack([ring, ring[:1]]), 2 * width)
            shore.discs(ring[_thinned(ring, width / 3)], width)
        band = ImageChops.darker(around.mask(), shore.mask())
        # A cay may have a point but no outline.
        x, y = (spots * chart.canvas.scale).astype(int).clip(0, np.subtract(chart.size, 1)).T
        lone = chart.canvas.pen()
        lone.discs(spots[np.asarray(band)[y, x] < 128], width * 0.7)
        band = ImageChops.lighter(band, lone.mask())
    return ImageChops.darker(band, sea) if sea else band


def _nearest_classes(
    chart: Chart, spots: Doubles, owners: np.ndarray, ranks: Sequence[int]
) -> tuple[Image.Image, Image.Image]:
    """Return the class of the spot that is nearest to each pixel, and a mask of the borders between areas."""
    far = 4 * max(chart.frame.width, chart.frame.height)
    cells = Voronoi(np.vstack([spots, [(-far, -far), (-far, far), (far, -far), (far, far)]]))
    classes, borders = Image.new("L", chart.size), chart.canvas.pen()
    draw, corners = ImageDraw.Draw(classes), cells.vertices * chart.canvas.scale
    for owner, region in zip(owners, cells.point_region, strict=False):
        if ranks[owner]:
            draw.polygon(corners[cells.regions[region]].ravel().tolist(), ranks[owner])
    sides = np.append(owners, [-1] * 4)[cells.ridge_points]
    for ridge in np.flatnonzero((sides[:, 0] != sides[:, 1]) & (sides >= 0).all(axis=1)):
        borders.line(cells.vertices[cells.ridge_vertices[ridge]], 1)
    return classes, borders.mask()


def draw_dots(chart: Chart, points: Sequence[CoastPoint], enlarged: float) -> None:
    """Draw a dot for each point. Where they would hide each other, the highest is drawn."""
    known = sorted((point for point in points if point.height_m is not None), key=lambda each: -(each.height_m or 0))
    spots = placed(chart.frame, [point.position for point in known])
    kept = _thinned(spots, 3.6 * enlarged)
    kept = kept[chart.holds(spots[kept], 4)]
    spots, ranks = spots[kept], np.array([_rank(known[each].height_m) for each in kept])
    for rank, style in enumerate(COAST_CLASSES.values()):
        own, radius = spots[ranks == rank].tolist(), style.radius * enlarged
        if rank == RANKS[Band.OVER_3M]:  # Printed in grey, its red is as dark as the land.
            chart.canvas.markers(own, style.shape, radius + HALO, WHITE, WHITE)
        chart.canvas.markers(own, style.shape, radius, style.dot)
        if rank:
            chart.mark(own, radius)
