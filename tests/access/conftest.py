from datetime import timedelta

import pytest
from django.utils import timezone

from tests.access.site import running
from tests.support.tabletop import at


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    with running(tmp_path_factory.mktemp("site")) as site:
        yield site


@pytest.fixture
def wait(monkeypatch):
    """Stops the clock where every limit's period has just begun, and returns what moves it."""
    now = [at(12, 0)]
    monkeypatch.setattr(timezone, "now", lambda: now[-1])
    return lambda **span: now.append(now[-1] + timedelta(**span))
