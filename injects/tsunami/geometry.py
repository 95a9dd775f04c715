"""Positions and grids on arrays: what geography/projection.py does for one position."""

from math import ceil, floor

import numpy as np
from numpy.typing import ArrayLike, NDArray

from injects.geography.projection import EARTH_KM, FARTHEST_LATITUDE, KM_A_DEGREE, Extent, Position
from injects.tsunami.waves import Floats, Grid

Doubles = NDArray[np.float64]
Indices = NDArray[np.intp]
Flags = NDArray[np.bool_]

MAX_PAIRS = 100_000


def northings(latitudes: ArrayLike) -> Doubles:
    held: Doubles = np.clip(latitudes, -FARTHEST_LATITUDE, FARTHEST_LATITUDE)
    return np.degrees(np.arcsinh(np.tan(np.radians(held))))


def latitudes_at(norths: ArrayLike) -> Doubles:
    return np.degrees(np.arctan(np.sinh(np.radians(norths))))


def wrapped(longitudes: ArrayLike) -> Doubles:
    return np.asarray((np.asarray(longitudes, float) + 180) % 360 - 180)


def in_space(latitudes: ArrayLike, longitudes: ArrayLike) -> Doubles:
    """Return x, y and z in km along a last axis. Between neighbours, a straight line is as long as the arc."""
    north, east = np.broadcast_arrays(np.radians(np.asarray(latitudes, float)), np.radians(longitudes))
    axes = [np.cos(north) * np.cos(east), np.cos(north) * np.sin(east), np.sin(north)]
    return np.asarray(EARTH_KM * np.stack(axes, axis=-1))


def nearest_points(points: Doubles, positions: Doubles) -> tuple[Doubles, Indices]:
    """Return how far each position in space is from the nearest of some points, and which that is."""
    if not len(points):
        return np.full(len(positions), np.inf), np.full(len(positions), -1)
    # On a sphere, the nearest point is the one most in line. A few positions at a time, to bound the memory.
    blocks = np.array_split(positions, 1 + len(points) * len(positions) // MAX_PAIRS)
    found = np.concatenate([(block @ points.T).argmax(axis=1) for block in blocks])
    return np.linalg.norm(points[found] - positions, axis=1), found


def offsets_km(origin: Position, latitudes: ArrayLike, longitudes: ArrayLike) -> tuple[Doubles, Doubles]:
    """Return km east and north of the origin, on a map that keeps distances and bearings from it."""
    home, north = np.radians(origin.latitude), np.radians(np.asarray(latitudes, float))
    east = np.radians(np.asarray(longitudes, float) - origin.longitude)
    x = np.cos(north) * np.sin(east)
    y = np.cos(home) * np.sin(north) - np.sin(home) * np.cos(north) * np.cos(east)
    z = np.sin(home) * np.sin(north) + np.cos(home) * np.cos(north) * np.cos(east)
    km, bearing = EARTH_KM * np.arctan2(np.hypot(x, y), z), np.arctan2(x, y)
    return km * np.sin(bearing), km * np.cos(bearing)


def distances_km(origin: Position, latitudes: ArrayLike, longitudes: ArrayLike) -> Doubles:
    return np.hypot(*offsets_km(origin, latitudes, longitudes))


def grid_over(extent: Extent, step: float) -> Grid:
    """Return a grid that covers the extent. All grids of one step share their cells, whatever they cover."""
    west, north = floor(extent.west / step), ceil((extent.south + extent.up) / step)
    columns = min(ceil((extent.west + extent.across) / step) - west, floor(360 / step))
    rows = north - floor(extent.south / step)
    return Grid(west=float(wrapped(west * step)), north=north * step, step=step, rows=rows, columns=columns)


def centres(grid: Grid, split: int = 1) -> tuple[Doubles, Doubles]:
    """Return the latitude of each row and the longitude of each column, with every cell split so many ways."""
    down, across = ((np.arange(count * split) + 0.5) * grid.step / split for count in (grid.rows, grid.columns))
    return latitudes_at(grid.north - down), grid.west + across


def cell_m(grid: Grid) -> Floats:
    """Return the side of a cell in each row."""
    return np.asarray(1000 * KM_A_DEGREE * grid.step * np.cos(np.radians(centres(grid)[0])), np.float32)


def cells_at(grid: Grid, latitudes: ArrayLike, longitudes: ArrayLike) -> tuple[Indices, Indices, Flags]:
    """Return the row and column of the cell nearest to each position, and whether the position is on the grid."""
    spare = (360 - grid.columns * grid.step) / 2
    east = (np.asarray(longitudes, float) - grid.west + spare) % 360 - spare
    rows, columns = np.floor((grid.north - northings(latitudes)) / grid.step), np.floor(east / grid.step)
    inside = (rows >= 0) & (rows < grid.rows) & (columns >= 0) & (columns < grid.columns)
    return rows.clip(0, grid.rows - 1).astype(np.intp), columns.clip(0, grid.columns - 1).astype(np.intp), inside


def trimmed(grid: Grid, cells: int) -> Grid:
    """Return the grid without so many cells along each edge."""
    corner = {"west": float(wrapped(grid.west + cells * grid.step)), "north": grid.north - cells * grid.step}
    return grid.model_copy(update=corner | {"rows": grid.rows - 2 * cells, "columns": grid.columns - 2 * cells})


def coarsened(grid: Grid, factor: int) -> Grid:
    """Return the grid whose cells are blocks of this one's, leaving out any part of a block at the south and east."""
    size = {"step": grid.step * factor, "rows": grid.rows // factor, "columns": grid.columns // factor}
    return grid.model_copy(update=size)


def block_sums(values: NDArray[np.generic], factor: int) -> Floats:
    """Add up the values in each cell of the coarsened grid."""
    rows, columns = (count // factor * factor for count in values.shape)
    strips = sum(values[each:rows:factor, :columns].astype(np.float32) for each in range(factor))
    return np.asarray(sum(np.asarray(strips)[:, each::factor] for each in range(factor)))
