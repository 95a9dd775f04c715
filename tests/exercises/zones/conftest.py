import pytest

from tests.support.tabletop import WITHOUT_WAVES, Tabletop


@pytest.fixture
def play(facilitator):
    play = Tabletop(facilitator, ("MX", "HN", "CU"), WITHOUT_WAVES)
    play.mexico = play.groups[0]
    return play
