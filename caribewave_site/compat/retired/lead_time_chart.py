"""The lead-time chart: a row per country, from its alert to its first wave. Positions are per cent of the axis."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from math import ceil

from evaluations.decisions.lead_time import Decisions

STEPS = [timedelta(minutes=minutes) for minutes in (5, 10, 15, 30, 60, 120, 240)]
MAX_STEPS = 6


@dataclass(frozen=True)
class Bar:
    decisions: Decisions
    wave: float
    alert: float | None

    @property
    def start(self) -> float:
        return self.wave if self.alert is None else min(self.alert, self.wave)

    @property
    def width(self) -> float:
        return 0 if self.alert is None else abs(self.wave - self.alert)


@dataclass(frozen=True)
class Chart:
    ticks: list[tuple[float, datetime]]
    bars: list[Bar]


def lead_time_chart(origin: datetime, countries: Sequence[Decisions]) -> Chart | None:
    rows = [(each, each.first_wave.eta, each.alerted_at) for each in countries if each.first_wave]
    if not rows:
        return None
    times = [time for _, *both in rows for time in both if time]
    start = min(origin, *times)
    span = max(times) - start
    step = next((step for step in STEPS if span < step * MAX_STEPS), timedelta(hours=ceil(span / STEPS[4] / MAX_STEPS)))
    steps = span // step + 1

    def place(time: datetime) -> float:
        return round((time - start) / (step * steps) * 100, 2)

    return Chart(
        ticks=[(place(start + step * index), start + step * index) for index in range(steps + 1)],
        bars=[
            Bar(each, place(wave), place(alert) if alert else None)
            for each, wave, alert in sorted(rows, key=lambda row: row[1])
        ],
    )
