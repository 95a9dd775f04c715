"""Parallels, meridians and the scale bar."""

from dataclasses import dataclass
from math import ceil, floor

from django.utils.translation import gettext as _

from injects.common.preferences import number
from injects.geography.projection import FARTHEST_LATITUDE, Frame, Position, latitude_at, wrap_longitude
from injects.maps.labels import Box, LabelPlacer, text_width

STEPS = (0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60)
LEAST_SPACING = 90
LENGTHS_KM = [digit * 10.0**power for power in range(-2, 4) for digit in (1, 2, 5)]
# Over more degrees of latitude than this, Mercator's scale differs enough for the bar to say where it is true.
ONE_SCALE = 30


@dataclass(frozen=True)
class ScaleBar:
    x: int
    y: int
    length: float
    text: str

    @property
    def box(self) -> Box:
        return Box(0, self.y - 22, self.x + max(self.length, text_width(self.text)) + 4, self.y + 10)


def scale_bar(frame: Frame) -> ScaleBar:
    km = max((km for km in LENGTHS_KM if frame.units(km) <= min(130, frame.width / 4)), default=LENGTHS_KM[0])
    text = _("%(distance)s km") % {"distance": number(km)}
    if latitude_at(frame.bounds[3]) - latitude_at(frame.bounds[1]) > ONE_SCALE:
        text = _("%(distance)s km at %(latitude)s") % {
            "distance": number(km),
            "latitude": _parallel(round(frame.latitude)),
        }
    return ScaleBar(10, frame.height - 10, round(frame.units(km), 1), text)


def graticule(frame: Frame) -> str:
    """Return the parallels and meridians as an SVG path."""
    meridians, parallels = _lines(frame)
    return "".join([*(f"M{x:g} 0V{frame.height}" for x in meridians), *(f"M0 {y:g}H{frame.width}" for y in parallels)])


def number_graticule(frame: Frame, sheet: LabelPlacer) -> None:
    """Label the parallels and meridians with their degrees."""
    meridians, parallels = _lines(frame)
    for x, text in meridians.items():
        sheet.caption(x, 11, text, "degrees")
    for y, text in parallels.items():
        sheet.caption(frame.width - text_width(text) / 2 - 6, y, text, "degrees")


def _lines(frame: Frame) -> tuple[dict[float, str], dict[float, str]]:
    step = next((step for step in STEPS if step * frame.scale >= LEAST_SPACING), STEPS[-1])
    west, south, east, north = frame.bounds

    def between(low: float, high: float) -> list[float]:
        return [round(index * step, 2) for index in range(ceil(low / step), floor(high / step) + 1)]

    latitudes = between(max(latitude_at(south), -FARTHEST_LATITUDE), min(latitude_at(north), FARTHEST_LATITUDE))
    return (
        {round((each - west) * frame.scale, 1): _meridian(wrap_longitude(each)) for each in between(west, east)},
        {frame.place(Position(each, 0))[1]: _parallel(each) for each in latitudes},
    )


def _parallel(latitude: float) -> str:
    text = _("%(degrees)s°N") if latitude > 0 else _("%(degrees)s°S") if latitude else "%(degrees)s°"
    return text % {"degrees": number(abs(latitude))}


def _meridian(longitude: float) -> str:
    text = "%(degrees)s°" if longitude % 180 == 0 else _("%(degrees)s°E") if longitude > 0 else _("%(degrees)s°W")
    return text % {"degrees": number(abs(longitude))}
