"""The tables in this folder, as the model takes them.

zones.tsv, forecast_points.tsv and gauges.tsv are edited directly. injects.maps.coast_tables builds the other two.
"""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from injects.tsunami.coasts.tables import FOLDER, read_table
from injects.tsunami.waves import Floats, Gauge, Role, Site, Zone


@cache
def zones() -> tuple[Zone, ...]:
    """Return every zone, with those of one territory together."""
    rows = read_table(FOLDER / "zones.tsv")
    return tuple(Zone(**{field: row[field] for field in Zone.model_fields}) for row in rows)


@cache
def coast_points() -> tuple[Floats, Floats, NDArray[np.int16]]:
    """Return the latitudes and longitudes of points in order along each coast, and each one's place in `zones()`.

    All callers share the arrays, so they are read-only.
    """
    numbers = {zone.key: number for number, zone in enumerate(zones())}
    stretches = read_table(FOLDER / "points.tsv")
    latitudes = [row["latitudes"].split() for row in stretches]
    arrays = (
        np.array([value for stretch in latitudes for value in stretch], np.float32),
        np.array([value for row in stretches for value in row["longitudes"].split()], np.float32),
        np.repeat([numbers[row["zone"]] for row in stretches], list(map(len, latitudes))).astype(np.int16),
    )
    for array in arrays:
        array.flags.writeable = False
    return arrays


@cache
def forecast_points() -> tuple[Site, ...]:
    """Return the places that messages give arrival times for.

    São Luís and Fortaleza lie beyond PTWC's last polygon, so they alone have no zone.
    """
    return _sites("forecast_points.tsv", Role.FORECAST_POINT)


@cache
def towns() -> tuple[Site, ...]:
    """Return each zone's largest towns, and with no zone, the capitals and larger cities away from these coasts."""
    return _sites("towns.tsv", Role.TOWN)


@cache
def gauges() -> tuple[Gauge, ...]:
    """Return the coastal gauges, then the buoys, which have no region."""
    return tuple(map(Gauge.model_validate, read_table(FOLDER / "gauges.tsv")))


def _sites(table: str, role: Role) -> tuple[Site, ...]:
    return tuple(Site.model_validate({**row, "role": role}) for row in read_table(FOLDER / table))
