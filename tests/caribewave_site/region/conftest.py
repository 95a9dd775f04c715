import pytest

from tests.caribewave_site.region.rig import Region
from tests.exercises.delivery.mail_server import MailServer


@pytest.fixture(scope="module")
def started_region(tmp_path_factory):
    with MailServer() as smtp, Region(tmp_path_factory.mktemp("region"), smtp) as region:
        yield region


@pytest.fixture
def region(started_region):
    started_region.mend()
    yield started_region
    # Shown when the test fails.
    for process in started_region.ours:
        print(process.log.name, process.log.read_text()[-3000:])
