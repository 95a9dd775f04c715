import os

import pytest
from django.conf import settings
from django.contrib.auth.models import User
from django.utils import translation

from tests.support.tabletop import Tabletop

collect_ignore = [] if os.environ.get("CARIBEWAVE_SAMPLES") else ["samples"]
ON_POSTGRESQL = settings.DATABASES["default"]["ENGINE"].endswith("postgresql")
if not ON_POSTGRESQL:
    collect_ignore.append("postgresql")


def pytest_collection_modifyitems(config, items):
    """The run on PostgreSQL repeats only the tests that use the database."""

    def belongs(item):
        if ON_POSTGRESQL:
            return bool({"db", "transactional_db"} & set(item.fixturenames) or item.get_closest_marker("django_db"))
        return item.path.parent.name != "postgresql"

    config.hook.pytest_deselected(items=[item for item in items if not belongs(item)])
    items[:] = filter(belongs, items)


@pytest.fixture(scope="session")
def django_db_modify_db_settings(django_db_modify_db_settings_parallel_suffix, tmp_path_factory):
    if not ON_POSTGRESQL:
        yield
        return
    from caribewave_site.region.processes import free_ports
    from caribewave_site.region.services import PostgreSQL

    with PostgreSQL(tmp_path_factory.mktemp("database"), *free_ports(1), "fsync=off") as server:
        settings.DATABASES["default"].update(PORT=server.port, PASSWORD=server.password)
        yield


@pytest.fixture(autouse=True)
def english():
    """The test client leaves its last request's language active."""
    translation.deactivate()


@pytest.fixture
def facilitator(db):
    return User.objects.create_superuser("facilitator", first_name="Facilitator")


@pytest.fixture
def play(facilitator):
    return Tabletop(facilitator)
