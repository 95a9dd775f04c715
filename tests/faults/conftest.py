from contextlib import ExitStack

import pytest

from tests.browser.conftest import browser as browser
from tests.caribewave_site.region.conftest import region as region
from tests.caribewave_site.region.conftest import started_region as started_region
from tests.faults.day import Day
from tests.faults.laptop import Laptop
from tests.faults.wifi import Wifi


@pytest.fixture(scope="package")
def started_laptop(tmp_path_factory):
    with Laptop(tmp_path_factory.mktemp("laptop")) as laptop:
        yield laptop


@pytest.fixture
def laptop(started_laptop):
    if started_laptop.process.poll() is not None:
        started_laptop.start()
    before = len(started_laptop.output)
    yield started_laptop
    # Shown when the test fails.
    print(started_laptop.output[before:][-6000:])


@pytest.fixture
def wifi(laptop):
    with Wifi(laptop.port) as wifi:
        yield wifi


@pytest.fixture
def day(browser, laptop):
    """A tabletop on the laptop, with its first inject out."""
    with Day(browser, laptop, laptop.run("prepare_tabletop")) as day:
        yield day


@pytest.fixture
def in_region(browser, region):
    """Opens a prepared exercise in browsers."""
    with ExitStack() as days:
        yield lambda prepared: days.enter_context(Day(browser, region, prepared))
