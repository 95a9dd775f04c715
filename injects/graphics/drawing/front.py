"""The wave's front at one moment, as SVG paths to lay on a map."""

from collections.abc import Iterable
from math import ceil
from typing import NamedTuple, cast

import numpy as np
from contourpy import contour_generator
from numpy.typing import NDArray

from injects.geography.projection import Frame
from injects.graphics.drawing.rasters import Field
from injects.tsunami.geometry import Doubles
from injects.tsunami.waves import Waves

SAMPLE_UNITS = 3


class Front(NamedTuple):
    line: str  # Empty once the wave has crossed all the sea in the frame.
    reached: str  # The sea behind it, to be filled by the even-odd rule.


def front_at(waves: Waves, frame: Frame, minutes: float) -> Front:
    """Trace where the wave is, so many minutes after its origin. Nothing in the result tells of a later time."""
    samples = ceil(frame.width / SAMPLE_UNITS), ceil(frame.height / SAMPLE_UNITS)
    times = Field(waves.summary.grid, waves.travel_minutes, frame).sampled(samples)
    tracer = contour_generator(
        x=np.linspace(0, frame.width, samples[0]),
        y=np.linspace(0, frame.height, samples[1]),
        z=np.ma.masked_invalid(times),
        line_type="Separate",
        fill_type="OuterOffset",
    )
    areas, offsets = cast(tuple[list[Doubles], list[NDArray[np.uint32]]], tracer.filled(-np.inf, minutes))
    rings = (ring for area, starts in zip(areas, offsets, strict=True) for ring in np.split(area, starts[1:-1]))
    return Front(_path(map(np.asarray, tracer.lines(minutes))), _path(rings))


def _path(lines: Iterable[Doubles]) -> str:
    return "".join("M" + " ".join(f"{value:.1f}" for value in line.ravel()) for line in lines)
