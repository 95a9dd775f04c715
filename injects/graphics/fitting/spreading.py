"""Put fitted figures into a result, and have the sea beside each coast follow them."""

from collections.abc import Sequence
from dataclasses import replace
from math import ceil
from typing import TypeVar

import numpy as np

from injects.geography.projection import KM_A_DEGREE
from injects.graphics.fitting.shore import Shore
from injects.tsunami.figures import figure
from injects.tsunami.geometry import Doubles, cells_at
from injects.tsunami.waves import Floats, Gauge, Grid, Site, Waves

SPREAD_KM = 30  # The sea follows a coast to about twice this far out.
FARTHEST_GAIN = 5  # Past this factor the sea no longer follows a coast's height.
LEAST_M = 0.005

Spot = TypeVar("Spot", Site, Gauge)


def with_figures(waves: Waves, shore: Shore, minutes: Doubles | None, metres: Doubles | None) -> Waves:
    """Return the waves with these arrivals and heights at the shore's spots. None leaves them as they are."""
    if minutes is None and metres is None:
        return waves
    minutes, metres = shore.minutes if minutes is None else minutes, shore.metres if metres is None else metres
    delays = np.nan_to_num(minutes - shore.minutes)
    gains = np.where(np.isfinite(shore.metres), np.fmax(metres, LEAST_M) / np.fmax(shore.metres, LEAST_M), 1)
    coast, gauges = slice(shore.first_site), slice(shore.first_gauge, None)
    sites, summary = slice(coast.stop, gauges.start), waves.summary
    traces = waves.traces
    if len(traces):
        traces = delayed(traces, delays[gauges]) * gains[gauges, None].astype(np.float32)
        metres = metres.copy()
        metres[gauges] = np.where(np.isfinite(shore.metres[gauges]), traces.max(axis=1), np.nan)
    places = {
        "sites": _with(summary.sites, minutes[sites], metres[sites], 2),
        "gauges": _with(summary.gauges, minutes[gauges], metres[gauges], 3),
    }
    return replace(
        _with_sea(waves, delays[coast], gains[coast]) if waves.has_sea else waves,
        summary=summary.model_copy(update=places),
        coast_minutes=minutes[coast].astype(np.float32),
        coast_m=metres[coast].astype(np.float32),
        offshore_m=(waves.offshore_m * gains[coast]).astype(np.float32),
        traces=traces,
    )


def _with_sea(waves: Waves, delays: Doubles, gains: Doubles) -> Waves:
    """Return the waves with a sea that follows these changes at the coast's points."""
    summary, frames = waves.summary, waves.frames
    log_gains = np.log(gains.clip(1 / FARTHEST_GAIN, FARTHEST_GAIN))
    if summary.frame_grid and len(frames):
        late = _at_sea(waves, summary.frame_grid, delays) / summary.frame_minutes
        frames = frames * np.exp(_at_sea(waves, summary.frame_grid, log_gains))
        moved = (np.abs(late) > 0.05) & np.isfinite(frames[0])
        frames[:, moved] = delayed(frames[:, moved].T, late[moved]).T
    return replace(
        waves,
        travel_minutes=np.maximum(waves.travel_minutes + _at_sea(waves, summary.grid, delays), 0),
        highest_m=waves.highest_m * np.exp(_at_sea(waves, summary.grid, log_gains)),
        frames=frames,
    )


def delayed(series: Floats, steps: Doubles | Floats) -> Floats:
    """Return each row later by its number of steps, with a still sea before it and its last level after."""
    last = series.shape[1] - 1
    when = np.arange(last + 1, dtype=np.float32) - steps[:, None].astype(np.float32)
    before = np.floor(when).clip(0, last).astype(np.intp)
    early, late = (np.take_along_axis(series, each, axis=1) for each in (before, np.minimum(before + 1, last)))
    return np.where(when < 0, 0, early + (late - early) * (when - before).clip(0, 1)).astype(np.float32)


def _with(places: Sequence[Spot], minutes: Doubles, metres: Doubles, digits: int) -> tuple[Spot, ...]:
    before = np.array([(each.arrival_minutes, each.height_m) for each in places], float).reshape(-1, 2)
    same = np.isclose(before, np.column_stack([minutes, metres]), atol=1e-4, equal_nan=True).all(axis=1)
    return tuple(
        place
        if is_same
        else place.model_copy(update={"arrival_minutes": figure(at, 0), "height_m": figure(height, digits)})
        for place, is_same, at, height in zip(places, same, minutes, metres, strict=True)
    )


def _at_sea(waves: Waves, grid: Grid, changes: Doubles) -> Floats:
    """Spread the changes at the coast's points over a grid: their mean beside the coast, fading to none offshore."""
    from scipy.ndimage import uniform_filter  # A coast's figures are fitted without SciPy, which takes 20 MB.

    field = np.zeros((grid.rows, grid.columns), np.float32)
    rows, columns, inside = cells_at(grid, waves.coast_latitude, waves.coast_longitude)
    changed = inside & (changes != 0)
    if not changed.any():
        return field
    reach = ceil(SPREAD_KM / KM_A_DEGREE / grid.step)
    size = 2 * reach + 1
    window = tuple(slice(max(0, each[changed].min() - size), each[changed].max() + size) for each in (rows, columns))
    counts, cells = field.copy(), (rows[inside], columns[inside])
    np.add.at(counts, cells, 1)
    np.add.at(field, cells, changes[inside].astype(np.float32))
    # Two passes of a box are nearly a bell, and far quicker.
    sums, weights = (uniform_filter(uniform_filter(each[window], size), size) for each in (field, counts))
    # A lone point has this weight at its own cell, and a straight coast about half way out.
    spread = sums / np.hypot(weights, 1.5 / size**2)
    field[window] = np.where(weights > 1e-5, spread, 0)
    return field
