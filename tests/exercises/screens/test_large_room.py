"""What keeps a screen light, and readable, when there is much to show."""

import re

from django.urls import reverse
from django.utils.html import strip_tags

from exercises.control import controls
from exercises.screens.fragments import fingerprints, whole_message
from injects.geography.territories import TERRITORIES
from tests.support.tabletop import Tabletop, signed_in


def cards(facilitator, play, stage):
    screen = signed_in(facilitator).get(reverse("live", args=["projector", play.exercise.pk])).json()
    found = re.findall("<li.*?</li>", screen["parts"][f"stage-{stage}"]["html"], re.DOTALL)
    return [" ".join(strip_tags(card.replace("<", " <")).split()) for card in found]


def test_a_part_that_came_with_the_page_is_sent_again_only_if_it_has_changed():
    loaded = {"same": {"html": "a" * 700}, "changed": {"html": "b" * 700}, "small": {"data": 1}}
    now = loaded | {"changed": {"html": "c" * 700}}

    said = whole_message(now, set(fingerprints(loaded).values()))

    assert (said["asLoaded"], list(said["parts"])) == (["same"], ["changed", "small"])


def test_in_a_large_room_groups_that_agree_share_a_card_on_the_projector(facilitator):
    others = [key for key in TERRITORIES if key not in ("BZ", "HN", "CU", "JM")]
    play = Tabletop(facilitator, ["BZ", "HN", "CU", "JM", *others[:9]])
    play.reach(1)
    for group in play.groups[:3]:
        play.answer(group, 1, 1, "Leave")
    play.answer(play.groups[3], 1, 1, "Stay")
    play.do(controls.open_report_back, play.round(1))

    speaker, alone, agreeing, silent, levels = cards(facilitator, play, "answers")
    assert (speaker, alone, agreeing) == ("Belize Leave", "Jamaica Stay", "Leave 2 groups Honduras · Cuba")
    assert silent.startswith("No answer 9 groups ")
    assert levels == "Nothing issued 13"

    play.issue(play.cuba, "warning")
    play.do(controls.next_round, play.round(1))
    warned, rest = cards(facilitator, play, "levels")
    assert warned == "Warning 1 group Cuba"
    assert rest.startswith("Nothing issued 12 groups Belize · Honduras · Jamaica")
