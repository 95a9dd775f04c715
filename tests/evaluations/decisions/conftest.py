import pytest

from exercises.control import controls
from tests.evaluations.decisions.test_decisions import issue


@pytest.fixture
def played(play):
    """Belize warns at 14:13 and gives the all clear at 17:35; Honduras warns at 14:20; Cuba advises at 14:34."""
    play.reach(2)
    issue(play, play.belize, "warning", 6)
    issue(play, play.honduras, "warning", 7)
    play.reach(3)
    issue(play, play.cuba, "advisory", 9)
    play.reach(4)
    issue(play, play.belize, "all-clear", 5)
    play.reach(5)
    issue(play, play.cuba, "cancellation")
    issue(play, play.cuba, "all-clear", 30)
    play.do(controls.end)
    return play
