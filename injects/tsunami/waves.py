"""What the model gives, and the file that holds it. Times are minutes after the origin, and NaN is "none"."""

import lzma
from dataclasses import dataclass, field, replace
from enum import StrEnum
from io import BytesIO
from math import prod
from struct import Struct
from typing import Any, Literal, Self

import numpy as np
from numpy.typing import NDArray

from injects.common.values import Frozen
from injects.tsunami.packing import Coding
from injects.tsunami.source import Place, TsunamiSource

Floats = NDArray[np.float32]

MAGIC = b"CaribeWave waves\n"
HEADER = Struct("<4I")  # The summary's bytes; the number of coast points, of each trace's minutes and of frames.
MAX_UNPACKED_BYTES = 24_000_000
MAX_SUMMARY_BYTES = 2_000_000
MAX_VALUES = 5_000_000  # In all the arrays together.
MAX_MINUTES = 36 * 60
HIGHEST_M = 200
CODINGS = {
    "travel_minutes": Coding(2, limit=10_000, differences=2),
    "highest_m": Coding(16, limit=HIGHEST_M, knee=0.01),
    "coast_latitude": Coding(1000, limit=90),
    "coast_longitude": Coding(1000, limit=180),
    "coast_zone": Coding(1, limit=30_000),
    "coast_minutes": Coding(1, limit=10_000),
    "coast_m": Coding(100, limit=HIGHEST_M),
    "offshore_m": Coding(100, limit=HIGHEST_M),
    "traces": Coding(1000, limit=HIGHEST_M, differences=2),
    "frames": Coding(3, limit=HIGHEST_M, knee=0.02, differences=0),
}
OF_THE_SEA = ("travel_minutes", "highest_m", "frames")  # Nearly all of a result's size.


class Grid(Frozen):
    """Square cells on the Mercator projection of geography/projection.py. Row 0 is the northernmost."""

    west: float  # The edge's longitude. The grid runs on past 180 where it crosses the date line.
    north: float  # The edge's northing.
    step: float  # In degrees of longitude and of northing.
    rows: int
    columns: int


class Zone(Frozen):
    """A named stretch of coast, such as a province or a parish."""

    key: str  # Never changes, unlike its name.
    name: str
    territory: str  # The key of one of the 48, or blank elsewhere.
    region: str  # Its country as PTWC prints it.
    polygon: str  # The PTWC forecast polygon that it is part of.


class Role(StrEnum):
    FORECAST_POINT = "forecast-point"  # Listed in messages.
    TOWN = "town"
    OWN = "own"  # Added by the scenario's author, and listed in messages too.


class Site(Place):
    """A place with its figures."""

    role: Role
    zone: str = ""  # Its zone's key. Blank for an inland town.
    population: int = 0
    arrival_minutes: float | None = None
    height_m: float | None = None
    intensity: float | None = None  # Modified Mercalli.


class Gauge(Place):
    """A sea-level gauge, or a buoy in the deep ocean."""

    is_buoy: bool = False
    arrival_minutes: float | None = None
    height_m: float | None = None  # Its trace's highest crest. On a coast, no trough is deeper.


class Summary(Frozen):
    """All of a result but its arrays."""

    format: Literal[1] = 1
    source: TsunamiSource  # With the faults that were used.
    inland_km: float = 0  # From the epicentre to the sea.
    minutes: int  # How long the wave was followed.
    grid: Grid
    frame_grid: Grid | None = None
    frame_minutes: int = 0  # Between frames.
    zones: tuple[Zone, ...] = ()
    sites: tuple[Site, ...] = ()
    gauges: tuple[Gauge, ...] = ()


@dataclass(frozen=True, eq=False)
class Waves:
    """One run of the model. With arrival times only, heights are NaN, and there are no frames or traces."""

    summary: Summary
    # On `summary.grid`, and NaN on land.
    travel_minutes: Floats
    highest_m: Floats
    # One value for each point of the coast.
    coast_latitude: Floats
    coast_longitude: Floats
    coast_zone: NDArray[np.int16]  # Its place in `summary.zones`, or -1.
    coast_minutes: Floats
    coast_m: Floats
    offshore_m: Floats
    # Sea level in metres: for each of `summary.gauges` at each minute, and on `summary.frame_grid` at each frame.
    # Both start at the origin time. Frames are NaN on land.
    traces: Floats = field(default_factory=lambda: np.zeros((0, 0), np.float32))
    frames: Floats = field(default_factory=lambda: np.zeros((0, 0, 0), np.float32))

    @property
    def has_heights(self) -> bool:
        return bool(np.isfinite(self.highest_m if self.has_sea else self.coast_m).any())

    @property
    def has_sea(self) -> bool:
        return bool(self.travel_minutes.size)

    def rounded(self) -> Self:
        """Return the result with its arrays rounded as the file rounds them."""
        arrays: dict[str, Any] = {name: coding.rounded(getattr(self, name)) for name, coding in CODINGS.items()}
        del arrays["coast_zone"]
        return replace(self, **arrays)

    def to_bytes(self) -> bytes:
        summary = self.summary.model_dump_json(exclude_defaults=True).encode()
        header = HEADER.pack(len(summary), len(self.coast_zone), self.traces.shape[1], len(self.frames))
        arrays = (coding.pack(getattr(self, name)) for name, coding in CODINGS.items())
        filters = [{"id": lzma.FILTER_LZMA2, "dict_size": 2**20, "lc": 4, "pb": 0}]
        return MAGIC + lzma.compress(b"".join([header, summary, *arrays]), filters=filters)

    @classmethod
    def from_bytes(cls, content: bytes, *, sea: bool = True) -> Self:
        """Read what `to_bytes` wrote. Anything else, or anything past the limits above, is a ValueError.

        Without `sea`, the grids are left empty: enough for a coast's figures, but not for a picture.
        """
        stream = BytesIO(_unpacked(content))
        length, points, minutes, frames = HEADER.unpack(stream.read(HEADER.size))
        if length > MAX_SUMMARY_BYTES:
            raise ValueError("the summary is too long")
        summary = Summary.model_validate_json(stream.read(length))
        _check_summary(summary)
        shapes = _shapes(summary, points, minutes, frames)
        arrays: dict[str, Any] = {
            name: (coding.unpack if sea or name not in OF_THE_SEA else coding.skip)(stream, shapes[name])
            for name, coding in CODINGS.items()
        }
        if stream.read(1):
            raise ValueError("something follows the arrays")
        if any(np.isnan(arrays[name]).any() for name in ("coast_latitude", "coast_longitude", "coast_zone", "traces")):
            raise ValueError("a value is missing")
        if any((arrays[name] < 0).any() for name in CODINGS if name.endswith(("_m", "_minutes"))):
            raise ValueError("a height or time is negative")
        if ((arrays["coast_zone"] < -1) | (arrays["coast_zone"] >= len(summary.zones))).any():
            raise ValueError("a point of the coast is in no known zone")
        return cls(summary, **arrays | {"coast_zone": arrays["coast_zone"].astype(np.int16)})


def _unpacked(content: bytes) -> bytes:
    if not content.startswith(MAGIC):
        raise ValueError("this is not a file of waves")
    unpacker = lzma.LZMADecompressor(lzma.FORMAT_XZ, memlimit=MAX_UNPACKED_BYTES)
    try:
        unpacked = unpacker.decompress(content[len(MAGIC) :], MAX_UNPACKED_BYTES)
    except lzma.LZMAError as error:
        raise ValueError("the file is damaged") from error
    if not unpacker.eof or unpacker.unused_data or len(unpacked) < HEADER.size:
        raise ValueError("the file is damaged or too large")
    return unpacked


def _check_summary(summary: Summary) -> None:
    for grid in filter(None, (summary.grid, summary.frame_grid)):
        if not (0.01 <= grid.step <= 30 and 2 <= grid.rows <= MAX_VALUES and 2 <= grid.columns <= 361 / grid.step):
            raise ValueError("a grid has an impossible size")
        if abs(grid.west) > 360 or grid.north > 180 or grid.north - grid.rows * grid.step < -180:
            raise ValueError("a grid is off the map")
    if not (0 <= summary.minutes <= MAX_MINUTES and 0 <= summary.frame_minutes <= MAX_MINUTES):
        raise ValueError("the wave was followed for an impossible time")
    keys = {zone.key for zone in summary.zones}
    if len(keys) < len(summary.zones) or any(site.zone and site.zone not in keys for site in summary.sites):
        raise ValueError("a place is in no known zone")
    places: list[Site | Gauge] = [*summary.sites, *summary.gauges]
    for place in places:
        if not (0 <= (place.arrival_minutes or 0) <= 10_000 and 0 <= (place.height_m or 0) <= HIGHEST_M):
            raise ValueError("a place has an impossible height or time")
    if summary.inland_km < 0 or any(not 0 <= (site.intensity or 0) <= 12 for site in summary.sites):
        raise ValueError("a distance or an intensity is impossible")


def _shapes(summary: Summary, points: int, minutes: int, frames: int) -> dict[str, tuple[int, ...]]:
    grid, frame_grid = summary.grid, summary.frame_grid
    if minutes not in (0, summary.minutes + 1) or (frames and not (frame_grid and summary.frame_minutes)):
        raise ValueError("the traces or frames do not fit the summary")
    shapes: dict[str, tuple[int, ...]] = dict.fromkeys(CODINGS, (points,))
    shapes["travel_minutes"] = shapes["highest_m"] = (grid.rows, grid.columns)
    shapes["traces"] = (len(summary.gauges) if minutes else 0, minutes)
    shapes["frames"] = (frames, frame_grid.rows, frame_grid.columns) if frames and frame_grid else (0, 0, 0)
    if sum(map(prod, shapes.values())) > MAX_VALUES:
        raise ValueError("the arrays are too large")
    return shapes
