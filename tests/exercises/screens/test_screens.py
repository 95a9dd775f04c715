import json
import re
from uuid import uuid4

import pytest
from django.test import Client
from django.urls import reverse

from exercises.control import controls, corrections, unscripted
from exercises.models import Exercise
from exercises.responses import entries
from injects.scenarios.scenario import InjectContent
from tests.support.tabletop import device_of, post_entry, signed_in


def screen(client, kind, subject):
    return json.dumps(client.get(reverse("live", args=[kind, subject.pk])).json()["parts"], ensure_ascii=False)


def group_screen(group):
    return screen(device_of(group), "group", group)


def projector(play):
    client = Client()
    client.get(reverse("projector-link", args=[play.exercise.projector_token]))
    return screen(client, "projector", play.exercise)


def test_a_group_gets_nothing_unreleased_and_nothing_of_anothers(play):
    play.reach(2)
    play.answer(play.honduras, 2, 6, "A draft from Honduras")
    page = device_of(play.belize).get(reverse("group", args=[play.belize.pk])).text
    assert "MESSAGE NUMBER 1" in page
    secrets = [
        "MESSAGE NUMBER 2",
        "Forecast and earthquake",
        "draft from Honduras",
        "eight minutes",
        "Evacuate the coast",
    ]
    assert [secret for secret in [*secrets, play.honduras.code, play.honduras.token] if secret in page] == []


def test_the_projector_shows_answers_only_at_report_back(play):
    play.reach(1)
    play.answer(play.honduras, 1, 1, "Walls are cracking")
    assert "Walls are cracking" not in projector(play)
    play.do(controls.open_report_back, play.round(1))
    assert "Walls are cracking" in projector(play)
    assert "Belize reports back" in projector(play)


def test_the_projector_puts_the_speaker_first_and_missing_answers_last(play):
    play.reach(1)
    play.answer(play.cuba, 1, 1, "Nothing felt")
    play.do(controls.open_report_back, play.round(1))
    assert re.findall("<h3>(.*?)</h3>", projector(play)) == ["Belize", "Cuba", "Honduras"]


def test_the_projector_shows_codes_only_when_asked(play, facilitator):
    assert play.belize.spaced_code not in projector(play)
    signed_in(facilitator).post(reverse("display", args=[play.exercise.pk]), {"projector_shows": "codes"})
    assert play.belize.spaced_code in projector(play)


@pytest.mark.parametrize(
    ("setting", "shown"), [("report-back", [False, True, False]), ("always", [True] * 3), ("never", [False] * 3)]
)
def test_the_reading_aid_appears_when_the_facilitator_says(play, setting, shown):
    Exercise.objects.update(reading_aid=setting)
    seen = []
    for move in (
        lambda: play.reach(2),
        lambda: play.do(controls.open_report_back, play.round(2)),
        lambda: play.reach(3),
    ):
        move()
        seen.append("Reading aid" in group_screen(play.belize))
    assert seen == shown


def test_an_inject_or_note_for_some_groups_reaches_only_them(play):
    play.reach(1)
    unscripted.send_inject(play.exercise, InjectContent(title="Bridge down"), [play.honduras], uid=uuid4())
    unscripted.send_note(play.exercise, "Speak up, please", [play.honduras], uid=uuid4())
    for text in ("Bridge down", "Speak up, please"):
        assert text in group_screen(play.honduras)
        assert text not in group_screen(play.belize) + projector(play)


@pytest.mark.parametrize("to_everyone", [False, True])
def test_a_reply_goes_to_whoever_asked_or_to_all(play, facilitator, to_everyone):
    question = entries.ask_facilitator(play.cuba, play.envelope(), "Is it high tide?")
    fields = {"reply_to": question.pk, "text": "Assume so.", "to_everyone": to_everyone}
    post_entry(signed_in(facilitator), "reply", play.exercise, **fields)
    assert "Assume so." in group_screen(play.cuba)
    assert ("Is it high tide?" in group_screen(play.belize)) is to_everyone


def test_a_recalled_inject_leaves_the_groups_screen(play):
    play.do(corrections.recall, play.reach(2))
    assert "MESSAGE NUMBER 1" not in group_screen(play.belize)
    assert "recalled inject 2" in group_screen(play.belize)


def test_viewing_as_a_group_does_not_show_it_as_connected(play, facilitator):
    screen(signed_in(facilitator), "preview", play.belize)
    group_screen(play.cuba)
    assert play.record.connected == {play.cuba.pk}


def test_typed_markup_stays_text(play, facilitator):
    play.reach(1)
    play.answer(play.belize, 1, 1, "<b>bold</b>")
    assert "&lt;b&gt;bold&lt;/b&gt;" in screen(signed_in(facilitator), "console", play.exercise)
