"""Correcting an inject's words until it is out."""

import pytest
from django.urls import reverse
from django.utils import translation

from exercises.control import controls, corrections
from exercises.models import Exercise
from exercises.setup.tracks import add_track
from exercises.setup.typos import texts_of
from injects.scenarios.questions import Kind, Question
from injects.scenarios.scenario import library
from tests.exercises.screens.test_screens import group_screen
from tests.exercises.setup.test_script import scripted
from tests.support.forms import fields_of
from tests.support.reactions import WARNED, World, reaction
from tests.support.tabletop import SCENARIO, Tabletop, signed_in


class Editor:
    """The page that corrects an inject, as it was when it was opened."""

    def __init__(self, facilitator, play, position):
        self.client, self.url = signed_in(facilitator), reverse("correct-inject", args=[play.exercise.pk, position])
        self.page = self.client.get(self.url)
        self.texts = texts_of(Exercise.objects.get(pk=play.exercise.pk).written, position)

    def save(self, role, **typed):
        place = next(place for place, text in self.texts.items() if text.role == role)
        boxes = {f"{language}-{place}": text for language, text in typed.items()}
        self.page = self.client.post(self.url, fields_of(self.page) | boxes)
        return self.page.status_code == 302


def read(play, position, language="en"):
    with translation.override(language):
        return Exercise.objects.get(pk=play.exercise.pk).injects.get(position=position).content


def test_a_correction_during_the_run_reaches_the_group_and_keeps_its_translations(play, facilitator):
    play.reach(1)
    group_screen(play.belize)
    spanish = read(play, 1, "es").title
    assert Editor(facilitator, play, 1).save("title", en="A first\r\nmessage", fr="Un premier message")
    titles = [read(play, 1, language).title for language in ("en", "es", "fr")]
    assert titles == ["A first message", spanish, "Un premier message"]
    play.reach(2)
    assert "A first message" in str(group_screen(play.belize))


def test_only_words_change_and_only_in_that_inject(play, facilitator):
    position = next(n for n, inject in enumerate(SCENARIO.injects) if any(each.key for each in inject.questions))
    assert Editor(facilitator, play, position).save("text", en="Mended?")
    assert Editor(facilitator, play, position).save("choice", en="Mended")
    after = Exercise.objects.get().written

    def wordless(scenario):
        return scenario.reworded(lambda role, text: role).injects

    assert wordless(after) == wordless(SCENARIO)
    assert [n for n, pair in enumerate(zip(after.injects, SCENARIO.injects, strict=True)) if pair[0] != pair[1]] == [
        position
    ]
    with translation.override("es"):
        assert after.as_read().injects == SCENARIO.as_read().injects


def test_an_inject_released_meanwhile_is_refused_until_it_is_recalled(play, facilitator):
    editor, title = Editor(facilitator, play, 0), read(play, 0).title
    play.reach(1)
    play.answer(play.belize, 1, 1, "yes")
    assert not editor.save("title", en="Mended")
    assert "This inject is out" in editor.page.text
    assert ["Mended"] in fields_of(editor.page).values()
    assert read(play, 0).title == title
    assert "<textarea" not in Editor(facilitator, play, 0).page.text

    play.do(corrections.recall, play.round(1).inject.releases.get())
    assert "Their answers are kept" in Editor(facilitator, play, 0).page.text
    assert editor.save("title")
    play.do(controls.release, play.round(1))
    assert read(play, 0).title == "Mended"
    assert play.record.answers(play.belize, play.round(1).inject)[0].latest.revision.values == ["yes"]


def test_two_editors_merge_and_are_told_of_a_clash(play, facilitator):
    first, second, third = (Editor(facilitator, play, 0) for _ in range(3))
    assert first.save("title", en="One")
    assert second.save("title", es="Uno")
    assert not third.save("title", en="Three")
    assert "has just changed this to “One”" in third.page.text
    assert (read(play, 0).title, read(play, 0, "es").title) == ("One", "Uno")
    assert third.save("title")
    assert (read(play, 0).title, read(play, 0, "es").title) == ("Three", "Uno")


def test_a_reaction_is_out_once_one_group_has_it(facilitator):
    world = World(facilitator, reaction(WARNED))
    position = world.exercise.injects.get(has_condition=True).position
    world.reach(2)
    assert Editor(facilitator, world, position).save("title", en="Mended")
    editor = Editor(facilitator, world, position)
    world.issue(world.groups[0], "warning")
    assert world.told() == ["Belize"]
    assert not editor.save("title", en="Too late")
    assert world.exercise.injects.exclude(cause=None).get().content.title == "Mended"


def test_a_rearranged_script_takes_no_correction_meant_for_another_inject(play, facilitator):
    editor = Editor(facilitator, play, 1)
    add_track(play.exercise, library()["venezuela-2016"])
    assert not editor.save("title", en="Mended")
    assert '<p class="typed">Mended</p>' in editor.page.text
    assert "Mended" not in str(Exercise.objects.get().scenario_copy)


@pytest.mark.parametrize(
    ("role", "typed", "message"),
    [
        ("title", {"en": " "}, "required"),
        ("body", {"en": "At {OT+5."}, "Check the braces"),
        ("body", {"es": "A las {OT+6}."}, "Write the same times"),
        ("choice", {"en": "port"}, "would read the same"),
    ],
)
def test_a_correction_that_would_break_the_inject_is_refused(facilitator, role, typed, message):
    question = Question(text="Where?", kind=Kind.ONE_CHOICE, choices={"a": "Beach", "b": "Port"})
    play = Tabletop(facilitator, scenario=scripted({"title": "Go", "body": "At {OT+5}.", "questions": [question]}))
    editor, before = Editor(facilitator, play, 0), Exercise.objects.get().scenario_copy
    assert not editor.save(role, **typed)
    assert message in editor.page.text
    assert Exercise.objects.get().scenario_copy == before
