"""The projector's chart of who said what, and the wave on the room's maps."""

import re
from dataclasses import replace
from uuid import uuid4

import pytest
from django.urls import reverse
from django.utils.html import strip_tags

from exercises.control import controls
from exercises.models import Exercise
from exercises.responses.answers import save_answer
from injects.geography.projection import Frame, Position
from injects.geography.territories import TERRITORIES
from tests.support.tabletop import Tabletop, device_of, projector_of, signed_in

GULF = Frame(600, 400, -86.5, 17, 100)


def chart(play, round, question):
    """Return the chart's bars and notes, in words."""
    controls.show_question(play.round(round), question)
    screen = projector_of(play).get(reverse("live", args=["projector", play.exercise.pk])).json()
    html = screen["parts"]["stage-answers"]["html"]
    found = re.findall(r'<li class="bar.*?</li>|<p class="(?:footnote|comment).*?</p>', html, re.DOTALL)
    return [" ".join(strip_tags(each.replace("<", " <")).replace("&nbsp;", " ").split()) for each in found]


def test_a_closed_question_is_charted_with_names_comments_and_those_not_asked(play):
    play.reach(1)
    play.answer(play.belize, 1, 4, "yes", comment="By radio")
    play.answer(play.honduras, 1, 4, "yes")
    play.answer(play.cuba, 1, 4, "no")
    play.answer(play.belize, 1, 5, "public", "media")
    play.do(controls.open_report_back, play.round(1))

    assert chart(play, 1, 4) == ["Yes 2 Belize Honduras", "No 1 Cuba", "Belize — By radio"]
    *ticked, silent, unasked, unchosen = chart(play, 1, 5)
    assert [bar.endswith(" 1 Belize") for bar in ticked] == [True, True]
    assert (silent, unasked) == ("No answer Honduras", "Not asked Cuba")
    assert unchosen.startswith("Nobody chose:")


def test_times_are_in_order_and_marked_only_while_groups_have_the_reading_aid(play):
    play.reach(2)
    play.answer(play.belize, 2, 1, "soon")
    play.answer(play.honduras, 2, 1, "14:15")
    play.answer(play.cuba, 2, 1, "14:10")
    play.do(controls.open_report_back, play.round(2))

    assert chart(play, 2, 1)[:3] == [
        "14:10 UTC ✕ Cuba No arrival time for this country up to message 1",
        "14:15 UTC ✓ Honduras",
        "soon Belize",
    ]
    Exercise.objects.update(reading_aid="never")
    assert chart(play, 2, 1) == ["14:10 UTC Cuba", "14:15 UTC Honduras", "soon Belize"]


def test_late_and_rival_answers_are_shown_as_such_and_not_marked_right(play):
    play.reach(2)
    play.answer(play.belize, 2, 1, "15:45")
    save_answer(play.belize, replace(play.envelope(), uid=uuid4()), play.round(2).inject, 1, ["14:15"])
    play.do(controls.open_report_back, play.round(2))
    play.answer(play.honduras, 2, 1, "14:15")

    assert chart(play, 2, 1) == [
        "14:15 UTC Belize† Honduras*",
        "15:45 UTC Belize†",
        "No answer Cuba",
        "* Answered after discussion † Its devices disagree",
    ]


def test_a_choice_that_most_of_a_large_room_ticked_names_those_who_did_not(facilitator):
    play = Tabletop(facilitator, ["BZ", *[key for key in TERRITORIES if key != "BZ"][:13]])
    play.reach(2)
    for group in play.groups:
        play.answer(group, 2, 4, "media" if group == play.belize else "public")
    play.do(controls.open_report_back, play.round(2))

    assert chart(play, 2, 4)[0] == "The public 13 All who answered, except: Belize"


def wave(client, kind, subject, **changes):
    query = {"map": 0, "width": 600, "height": 400, "longitude": -86.5, "north": 17, "degrees": 6} | changes
    return client.get(reverse("live-wave", args=[kind, subject.pk]), query)


@pytest.mark.slow
def test_the_room_sees_the_wave_only_with_the_reading_aid_and_a_group_never(play, facilitator):
    staff, room = signed_in(facilitator), projector_of(play)

    def shown():
        asked = [(staff, "console"), (room, "projector")]
        return [wave(client, kind, play.exercise).status_code == 200 for client, kind in asked]

    assert shown() == [False, False]
    play.reach(1)
    play.do(controls.open_report_back, play.round(1))
    assert shown() == [True, False]  # No message has given the source.
    play.do(controls.next_round, play.round(1))
    play.do(controls.release, play.round(2))
    assert shown() == [True, False]
    play.do(controls.open_report_back, play.round(2))
    assert shown() == [True, True]
    assert wave(device_of(play.belize), "group", play.belize).status_code == 204
    assert wave(room, "projector", play.exercise, map=1).status_code == 204
    assert wave(room, "projector", play.exercise, degrees="nan").status_code == 400

    # The clock holds at 14:25. By the message, the wave was at Puerto Cortés at 14:15, and is 80 minutes from Belize.
    html = wave(room, "projector", play.exercise).text
    assert "Computed wave at 14:25 UTC" in html
    behind = re.search(r'class="behind" d="(.*?)"', html)[1]
    corners = [complex(float(x), float(y)) for x, y in re.findall(r"([\d.]+) ([\d.]+)", behind)]
    cortes, belize = (complex(*GULF.place(each)) for each in (Position(15.9, -87.95), Position(17.5, -88.2)))
    assert min(abs(each - cortes) for each in corners) < 15 < min(abs(each - belize) for each in corners)

    Exercise.objects.update(reading_aid="never")
    assert shown() == [True, False]
