"""Have the coast that is in no zone, such as a lagoon's shore, follow the fitted zone beside it."""

import numpy as np

from injects.graphics.fitting.shore import Shore
from injects.tsunami.geometry import Doubles, Indices, nearest_points

BESIDE_KM = 100
LEAST_M = 0.01


def with_unzoned_minutes(shore: Shore, minutes: Doubles) -> Doubles:
    """Move each such point as its zone's nearest point moved, but to no earlier than the zone's first wave."""
    points, leaders = _followers(shore, shore.minutes, minutes)
    first = np.full(len(shore.zones) + 1, np.nan)
    np.fmin.at(first, shore.zone[: shore.first_site], minutes[: shore.first_site])
    moved = minutes.copy()
    moved[points] = np.fmax(minutes[points] + minutes[leaders] - shore.minutes[leaders], first[shore.zone[leaders]])
    return moved


def with_unzoned_metres(shore: Shore, metres: Doubles) -> Doubles:
    """Scale each such point as its zone's nearest point was scaled, but to no more than the zone's highest."""
    points, leaders = _followers(shore, shore.metres, metres)
    top = np.full(len(shore.zones) + 1, np.nan)
    np.fmax.at(top, shore.zone[: shore.first_site], metres[: shore.first_site])
    gains = np.fmax(metres[leaders], LEAST_M) / np.fmax(shore.metres[leaders], LEAST_M)
    scaled = metres.copy()
    scaled[points] = np.fmin(metres[points] * gains, top[shore.zone[leaders]]).round(2)
    return scaled


def _followers(shore: Shore, before: Doubles, after: Doubles) -> tuple[Indices, Indices]:
    """Return the points in no zone whose nearest zone has changed, and that zone's nearest point to each."""
    known = shore.is_coast & np.isfinite(before)
    zoned, points = (np.flatnonzero(known & each) for each in (shore.zone >= 0, shore.zone < 0))
    if not len(zoned):
        return zoned, zoned
    km, found = nearest_points(shore.positions[zoned], shore.positions[points])
    leaders = zoned[found]
    changed = shore.zone[zoned[before[zoned] != after[zoned]]]
    follows = (km <= BESIDE_KM) & np.isin(shore.zone[leaders], changed)
    return points[follows], leaders[follows]
