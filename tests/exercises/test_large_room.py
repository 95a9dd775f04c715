"""What keeps a screen light, and readable, when there is much to show."""

import re

from exercises.live.parts import marks, whole_message
from exercises.live.screens import draw
from exercises.live.viewers import Kind, Viewer
from injects.territories import TERRITORIES
from tests.tabletop import Tabletop


def test_a_part_that_came_with_the_page_is_sent_again_only_if_it_has_changed():
    loaded = {"same": {"html": "a" * 700}, "changed": {"html": "b" * 700}, "small": {"data": 1}}
    now = loaded | {"changed": {"html": "c" * 700}}

    said = whole_message(now, set(marks(loaded).values()))

    assert (said["asLoaded"], list(said["parts"])) == (["same"], ["changed", "small"])
