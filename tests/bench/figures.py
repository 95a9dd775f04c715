"""What a benchmark yields."""

import re
from dataclasses import dataclass
from pathlib import Path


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


def megabytes(pid, field):
    """VmRSS is a process's resident memory now, and VmHWM the most it has been."""
    return int(re.search(rf"{field}:\s+(\d+)", Path(f"/proc/{pid}/status").read_text())[1]) / 1024
