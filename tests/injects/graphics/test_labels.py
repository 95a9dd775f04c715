"""The words on the pictures of the library's scenarios, measured in the font that draws them."""

from itertools import combinations, cycle, product

import pytest
from django.conf import settings
from django.utils import translation

from injects.graphics.drawing import canvas
from injects.graphics.drawing.canvas import WHITE, Canvas
from injects.graphics.drawing.chart import Chart
from injects.graphics.drawing.framing import frame_for
from injects.graphics.drawing.picture import MAPS
from injects.graphics.drawing.sheet import LAYOUTS
from injects.graphics.scales import COAST_CLASSES
from injects.graphics.stretches import by_country, highest, points_of
from injects.graphics.view import Size, View
from injects.maps.labels import Box
from injects.scenarios.scenario import library
from injects.storage.forecasts import forecast_of
from injects.vocabulary import Band
from tests.support.library import MADE

pytestmark = pytest.mark.slow


class MeasuringCanvas(Canvas):
    """Notes the box of each text, and of each marker but the coast's dots of the lowest class."""

    def __init__(self, *size):
        super().__init__(*size)
        self.texts, self.marks = [], []

    def text(self, x, y, text, *colour, bold=False, anchor="ls", halo=None):
        edges = canvas._font(canvas.TEXT * self.scale, bold).getbbox(text, anchor=anchor)
        self.texts.append((text, Box(*(at + edge / self.scale for at, edge in zip(cycle((x, y)), edges)))))

    def markers(self, centres, shape, radius, colour, outline=None):
        if colour != COAST_CLASSES[Band.UNDER_03M].dot and outline != WHITE:
            self.marks += [(f"{shape} {colour}", Box.about(x, y, radius, radius)) for x, y in centres]


def faults_in(forecast, graphic, view, size):
    layout = LAYOUTS[size]
    chart = Chart(frame_for(forecast, graphic, view, *layout.body), layout.scale)
    drawn = chart.canvas = MeasuringCanvas(chart.frame.width, chart.frame.height, layout.scale)
    MAPS[graphic](chart, forecast, view)
    assert drawn.texts
    pairs = [*combinations(drawn.texts, 2), *product(drawn.texts, drawn.marks)]
    faults = {(text, other) for (text, box), (other, its) in pairs if box.meets(its)}
    for text, box in drawn.texts:
        if min(box.left, box.top, drawn.width - box.right, drawn.height - box.bottom) < 0:
            faults.add((text, "frame"))
    return sorted(faults)


def views_of(forecast):
    """Return the whole area and the hardest-hit coast."""
    coasts = by_country(forecast.stretches)
    return View(), View(max(coasts, key=lambda key: highest(points_of(coasts[key])) or 0))


# Each scenario is drawn in one language and at one size, to save time.
@pytest.mark.parametrize(("key", "language", "size"), list(zip(MADE, cycle(dict(settings.LANGUAGES)), cycle(Size))))
def test_no_word_meets_another_or_a_marker_or_the_frame(db, key, language, size):
    forecast = forecast_of(library()[key], 0)
    with translation.override(language):
        found = {each: faults_in(forecast, *each, size) for each in product(MAPS, views_of(forecast))}
    assert {each: faults for each, faults in found.items() if faults} == {}
