"""Which tabs a group's page is told to show."""

import pytest
from django.urls import reverse

from evaluations.survey.availability import set_opening
from evaluations.timing.channels import add_channel
from exercises.chain.outline import read_outline, set_chain
from exercises.control import controls
from exercises.models import Exercise
from exercises.models.delivery import Contact
from tests.support.mirror import Mirror, viewers_of
from tests.support.tabletop import device_of, post_entry


def used_by(group):
    parts = device_of(group).get(reverse("live", args=["group", group.pk])).json()["parts"]
    return {name.removeprefix("uses-") for name in parts if name.startswith("uses-")}


@pytest.mark.parametrize(
    ("change", "of_belize", "of_cuba"),
    [
        (lambda play: None, set(), set()),
        (lambda play: add_channel(play.exercise, "Runner"), {"timing"}, {"timing"}),
        (lambda play: set_opening(play.exercise, "open"), {"survey"}, {"survey"}),
        (lambda play: play.do(controls.end), {"survey"}, {"survey"}),
        (lambda play: post_entry(device_of(play.belize), "question", play.belize, text="Tide?"), {"messages"}, set()),
        (lambda play: set_chain(play.exercise, read_outline("Belize\n- Port\nCuba"), "BZ"), {"timing"}, set()),
    ],
)
def test_a_tab_is_pushed_once_its_feature_is_in_use(play, monkeypatch, change, of_belize, of_cuba):
    play.reach(1)
    mirror = Mirror(viewers_of(play.exercise, ["en"])).listen(monkeypatch)
    change(play)
    mirror.push()
    assert mirror.out_of_date() == set()
    assert (used_by(play.belize), used_by(play.cuba)) == (of_belize, of_cuba)


def test_mail_and_the_type_of_exercise_bring_their_tabs(play):
    Contact.objects.create(group=play.belize, email="duty@example.org")
    Exercise.objects.filter(pk=play.exercise.pk).update(type="drill")
    assert (used_by(play.belize), used_by(play.cuba)) == ({"timing", "drills"}, {"drills"})
