"""The delay chart. Delays run from tenths of a second to hours, so its axis is logarithmic."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import log

from django.utils.translation import gettext as _

from evaluations.timing.delays import Delays
from injects.common.preferences import number

TICKS = (0.1, 1, 10, 60, 600, 3600, 6 * 3600, 24 * 3600)  # In seconds.


@dataclass(frozen=True)
class Marks:
    """One row of the chart. Positions are per cent of the axis."""

    label: str
    median: float
    p90: float
    longest: float

    @property
    def width(self) -> float:
        return round(self.longest - self.median, 2)


@dataclass(frozen=True)
class Chart:
    ticks: list[tuple[float, str]]
    rows: list[Marks]


def _tick(seconds: float) -> str:
    if seconds < 60:
        return _("%(seconds)s s") % {"seconds": number(seconds)}
    if seconds < 3600:
        return _("%(minutes)d min") % {"minutes": seconds // 60}
    return _("%(hours)d h") % {"hours": seconds // 3600}


def delay_chart(channels: Sequence[tuple[str, Delays]]) -> Chart | None:
    rows = [
        (label, [each.total_seconds() for each in (delays.median, delays.p90, delays.longest) if each is not None])
        for label, delays in channels
        if delays.received
    ]
    if not rows:
        return None
    every = [seconds for _label, three in rows for seconds in three]
    # No shorter than 10 s to 1 min, or a trivial difference would fill the page.
    low = max((tick for tick in TICKS[:3] if tick <= min(every)), default=TICKS[0])
    high = min((tick for tick in TICKS[3:] if tick >= max(every)), default=TICKS[-1])

    def place(seconds: float) -> float:
        return round(100 * log(min(high, max(low, seconds)) / low) / log(high / low), 2)

    ticks = [(place(tick), _tick(tick)) for tick in TICKS if low <= tick <= high]
    if min(every) < low:
        ticks[0] = (0, f"≤ {_tick(low)}")
    if max(every) > high:
        ticks[-1] = (100, f"≥ {_tick(high)}")
    return Chart(ticks, [Marks(label, *map(place, three)) for label, three in rows])
