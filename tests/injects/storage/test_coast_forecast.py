"""The waves without their sea, from which a running server judges zones."""

import pytest

from injects.scenarios.scenario import FIRST_SCENARIO, library
from injects.storage.forecasts import coast_forecast_of, forecast_of
from tests.support.server import caribewave


def figures(forecast):
    return [(each.key, each.points) for each in forecast.stretches], forecast.waves.summary.sites


@pytest.mark.slow
@pytest.mark.parametrize("key", [key for key, scenario in library().items() if scenario.simulations])
def test_a_coast_has_the_same_figures_as_in_the_pictures(key):
    scenario = library()[key]
    for up_to in (scenario.bulletins[0].issued_at, None):
        coast = coast_forecast_of(scenario, 0, up_to)
        assert not coast.waves.has_sea
        assert figures(coast) == figures(forecast_of(scenario, 0, up_to))


@pytest.mark.process
def test_fitting_a_coast_does_not_load_scipy(tmp_path):
    code = (
        "import sys; from injects.scenarios.scenario import library; "
        "from injects.storage.forecasts import coast_forecast_of; "
        f"print(len(coast_forecast_of(library()[{FIRST_SCENARIO!r}]).stretches) > 0, 'scipy' in sys.modules)"
    )
    assert caribewave(tmp_path, "shell", "-v0", "-c", code).stdout == "True False\n"
