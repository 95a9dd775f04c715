import re
from uuid import uuid4

import pytest
from django.test import Client
from django.urls import reverse

from evaluations.documents.layout import Progress
from evaluations.report.pdf import render_pdf
from exercises.control import controls, corrections, unscripted
from exercises.models import Exercise, ReadingAid
from exercises.setup.preparation import GroupPlan, create_exercise
from injects.scenarios.scenario import Attachment, InjectContent, ScriptedInject
from tests.support.tabletop import SCENARIO, WITHOUT_WAVES, Tabletop, device_of, pdf_text, signed_in

pytestmark = pytest.mark.slow


def drawing(client, kind, subject, **query):
    return client.get(reverse("live-map", args=[kind, subject.pk]), query).text


def group_map(group, **query):
    return drawing(device_of(group), "group", group, **query)


def parts(client, kind, subject):
    return client.get(reverse("live", args=[kind, subject.pk])).json()["parts"]


def titles(html):
    return re.findall("<title>(.*?)</title>", html)


@pytest.fixture
def staff(facilitator):
    return signed_in(facilitator)


def test_a_groups_map_is_the_same_whatever_the_later_messages_say(play, facilitator):
    play.reach(2)
    short = SCENARIO.model_copy(update={"injects": SCENARIO.injects[1:2]})
    other = create_exercise(short, "Short", [GroupPlan("BZ")], by=facilitator)
    controls.start(other)
    controls.release(other.rounds.get())
    assert group_map(play.belize) == group_map(other.groups.get())
    assert "Puerto Cortes, Honduras: 14:15 UTC, Waves possible, no height given" in titles(group_map(play.belize))


def test_a_groups_own_forecast_is_on_its_map_and_the_projectors_only_with_the_reading_aid(play, staff):
    screens = [(device_of(play.honduras), "group", play.honduras)]
    screens += [(staff, kind, play.exercise) for kind in ("projector", "console")]

    def marked():
        return ["Puerto Cortes, Honduras" in drawing(*screen) for screen in screens]

    play.reach(2)
    assert marked() == [False, False, True]
    assert "14:15" not in group_map(play.honduras) + group_map(play.honduras, view="close")
    assert "Read the message for your own coast." in group_map(play.honduras)
    before = [parts(*screen)["map"] for screen in screens[:2]]
    play.do(controls.open_report_back, play.round(2))
    assert marked() == [True, False, True]  # Beside the answers, the projector's map has no forecasts at all.
    assert all(old != parts(*screen)["map"] for old, screen in zip(before, screens, strict=False))
    in_report_back = parts(*screens[1])["map"]
    play.do(controls.next_round, play.round(2))
    assert marked() == [True, True, True]
    assert parts(*screens[1])["map"] != in_report_back
    play.reach(3)
    assert marked() == [False, False, True]
    for setting, is_marked in ((ReadingAid.ALWAYS, True), (ReadingAid.NEVER, False)):
        Exercise.objects.update(reading_aid=setting)
        assert marked() == [is_marked, is_marked, True]


def test_a_recalled_message_leaves_the_map(play):
    release = play.reach(3)
    assert "Cozumel" in group_map(play.belize)
    play.do(corrections.recall, release)
    assert "Cozumel" not in group_map(play.belize)


def test_a_message_for_some_groups_is_on_their_maps_and_the_consoles_only(play, staff):
    play.reach(2)
    content = InjectContent(title="Early forecast", bulletin=SCENARIO.bulletins[1])
    unscripted.send_inject(play.exercise, content, [play.cuba], uid=uuid4())
    maps = [group_map(play.cuba), group_map(play.belize)]
    maps += [drawing(staff, kind, play.exercise) for kind in ("console", "projector")]
    assert ["Cozumel" in each for each in maps] == [True, False, True, False]


def test_levels_show_on_the_console_at_once_and_on_the_projector_from_report_back(play, staff):
    play.reach(2)
    play.issue(play.honduras, "warning")
    assert titles(drawing(staff, "console", play.exercise))[-3:] == [
        "Belize: Nothing issued",
        "Honduras: Warning",
        "Cuba: Nothing issued",
    ]
    assert "warning" not in (drawing(staff, "projector", play.exercise) + group_map(play.belize)).lower()
    play.do(controls.open_report_back, play.round(2))
    assert "Honduras: Warning" in titles(drawing(staff, "projector", play.exercise))


def test_the_version_changes_only_with_what_the_map_shows(play, staff):
    def versions():
        return parts(device_of(play.belize), "group", play.belize)["map"], parts(staff, "console", play.exercise)["map"]

    play.reach(2)
    changed = []
    for move in (
        lambda: play.answer(play.belize, 2, 6, "Evacuate"),
        lambda: play.issue(play.belize, "watch"),
        lambda: play.reach(3),
    ):
        before = versions()
        move()
        changed.append([old != new for old, new in zip(before, versions(), strict=True)])
    assert changed == [[False, False], [False, True], [True, True]]


def test_only_whoever_may_watch_a_screen_gets_its_map(play):
    address = reverse("live-map", args=["group", play.belize.pk])
    clients = (device_of(play.belize), device_of(play.cuba), Client())
    assert [client.get(address).status_code for client in clients] == [200, 404, 404]


@pytest.mark.parametrize(
    ("width", "drawn"), [("340", 340), ("0", 160), ("9" * 5000, 2000), ("wide", 780)], ids=range(4)
)
def test_the_size_asked_for_is_kept_within_bounds(play, width, drawn):
    assert f'viewBox="0 0 {drawn} 300"' in group_map(play.belize, width=width, height=300)


def test_a_scenario_with_no_messages_maps_the_groups_countries(facilitator, staff):
    scenario = SCENARIO.model_copy(update={"injects": (ScriptedInject(title="Phones are down"),)})
    plans = [GroupPlan(name="Fiji"), GroupPlan(name="Samoa"), GroupPlan(name="Police")]
    exercise = create_exercise(scenario, "From a list", plans, by=facilitator)
    assert titles(drawing(staff, "console", exercise)) == ["Fiji: Nothing issued", "Samoa: Nothing issued"]


def test_the_facilitator_can_give_the_projector_to_the_map(play, staff):
    Exercise.objects.update(projector_shows="map")
    assert "data-map" in parts(staff, "projector", play.exercise)["stage-map"]["html"]


def test_the_projector_shows_only_pictures_that_everyone_has(facilitator, staff):
    play = Tabletop(facilitator, scenario=WITHOUT_WAVES)
    play.reach(2)
    assert "data-map" in parts(staff, "projector", play.exercise)["stage-inject"]["html"]
    for name, groups in (("all.png", []), ("cuba.png", [play.cuba])):
        picture = Attachment(name=name, digest="0" * 64, media_type="image/png", size=1)
        unscripted.send_inject(play.exercise, InjectContent(title="Look", attachments=[picture]), groups, uid=uuid4())
    assert re.findall('alt="(.*?)"', parts(staff, "projector", play.exercise)["stage-inject"]["html"]) == ["all.png"]


def test_the_report_prints_the_map_of_what_was_released(play):
    play.reach(2)
    text = pdf_text(render_pdf(play.exercise, Progress()))
    assert "As of message 1, 14:07 UTC" in text
    assert "Coasts: Natural Earth" in text
    assert "Cozumel" not in text
