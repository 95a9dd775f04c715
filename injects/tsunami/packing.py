"""Arrays as compact bytes: rounded to whole numbers, then stored as the steps between them."""

from dataclasses import dataclass
from io import SEEK_CUR, BytesIO
from math import prod

import numpy as np
from numpy.typing import ArrayLike, NDArray


@dataclass(frozen=True)
class Coding:
    """How one array is rounded and stored."""

    per_unit: float  # Whole numbers to one unit; or with a knee, to each factor of e above the knee.
    limit: float  # No value is farther from zero.
    knee: float = 0  # Above this, the rounding grows with the value.
    differences: int = 1  # How often to take steps between neighbours: more suits a smoother array.

    def _codes(self, values: ArrayLike) -> NDArray[np.float64]:
        held = np.clip(np.asarray(values, float), -self.limit, self.limit)
        return np.asarray(np.rint((np.arcsinh(held / self.knee) if self.knee else held) * self.per_unit) + 0.0)

    def _values(self, codes: NDArray[np.float64]) -> NDArray[np.float32]:
        scaled = codes / self.per_unit
        return np.asarray(np.sinh(scaled) * self.knee if self.knee else scaled, np.float32)

    def rounded(self, values: ArrayLike) -> NDArray[np.float32]:
        """Return the values as they would be read back."""
        return self._values(self._codes(values))

    def pack(self, values: ArrayLike) -> bytes:
        """Return a bit for each value that is not NaN, then those values with each of their bytes in its own plane."""
        codes = self._codes(values).ravel()
        present = np.isfinite(codes)
        steps = codes[present].astype(np.int32)
        for _ in range(self.differences):
            steps = np.diff(steps, prepend=np.int32(0))
        folded = ((steps << 1) ^ (steps >> 31)).astype("<i4")  # Small steps either way become small numbers.
        return np.packbits(present).tobytes() + folded.view(np.uint8).reshape(-1, 4).T.tobytes()

    def skip(self, stream: BytesIO, shape: tuple[int, ...]) -> NDArray[np.float32]:
        """Move past an array, and return an empty one in its place."""
        stream.seek(4 * int(_present(stream, prod(shape)).sum()), SEEK_CUR)
        return np.zeros((0,) * len(shape), np.float32)

    def unpack(self, stream: BytesIO, shape: tuple[int, ...]) -> NDArray[np.float32]:
        size = prod(shape)
        present = _present(stream, size)
        folded = _read(stream, 4 * int(present.sum())).reshape(4, -1).T.copy().view("<i4").ravel()
        steps = (folded >> 1) ^ -(folded & 1)
        for _ in range(self.differences):
            steps = np.cumsum(steps, dtype=np.int32)
        if (np.abs(steps.astype(float)) > self._codes(self.limit)).any():
            raise ValueError("a value is out of range")
        values = np.full(size, np.nan, np.float32)
        values[present] = self._values(steps.astype(float))
        return values.reshape(shape)


def _present(stream: BytesIO, size: int) -> NDArray[np.bool_]:
    return np.unpackbits(_read(stream, -(-size // 8)), count=size).view(bool)


def _read(stream: BytesIO, count: int) -> NDArray[np.uint8]:
    content = stream.read(count)
    if len(content) != count:
        raise ValueError("an array is cut short")
    return np.frombuffer(content, np.uint8)
