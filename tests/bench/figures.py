"""What a benchmark yields."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Figure:
    """Ours beside a baseline from the same run, or beside a fixed limit, for which the target ratio is 1."""

    name: str
    ours: float
    baseline: float
    target: float
    unit: str

    @property
    def ratio(self):
        return self.ours / self.baseline
