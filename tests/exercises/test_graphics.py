"""Who is served a graphic, and that no trace runs past the present."""

import re
from datetime import timedelta

import pytest
from django.core.management import call_command
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from exercises.control import controls, corrections, schedule
from exercises.graphics import as_released, live_gauges
from exercises.models import Group, Hop
from exercises.screens import rendering
from exercises.screens.viewers import Kind, Viewer
from exercises.setup.preparation import revoke_link
from exercises.setup.scheduling import set_schedule
from exercises.setup.script import change_wave
from exercises.setup.tracks import add_track, assign_tracks
from injects.geography.territories import TERRITORIES
from injects.graphics.readings import reading_minutes, traces
from injects.models import StoredFile
from injects.scenarios.adjusting import WaveChange
from injects.scenarios.computed import Graphic
from injects.storage.scenario_store import export_file, save_new
from injects.storage.wave_store import load_waves
from injects.vocabulary import Band
from tests.exercises.screens.test_screens import projector
from tests.support.made import MadeTabletop, made_scenario
from tests.support.tabletop import SCENARIO, WITHOUT_WAVES, Tabletop, at, device_of, projector_of, signed_in

pytestmark = pytest.mark.slow

# Places in the script.
SHAKING, FIRST_MESSAGE, FORECAST, READINGS = range(4)


@pytest.fixture
def play(facilitator, monkeypatch):
    play = MadeTabletop(facilitator)
    monkeypatch.setattr(timezone, "now", lambda: play.now)
    return play


def graphic(client, kind, subject, position, name, **query):
    url = reverse("live-graphics", args=[kind, subject.pk, position])
    return client.get(url, {"graphic": name, "show": "table"} | query)


def phone(group, position, name, **query):
    return graphic(device_of(group), "group", group, position, name, **query)


def gauges(group, **query):
    asked = {"graphic": "gauges", "show": "table", "part": 0} | query
    return device_of(group).get(reverse("live-gauges", args=["group", group.pk]), asked)


def ends_at(reply):
    return re.search(r"up to (\d\d:\d\d) UTC", reply.text)[1] if reply.status_code == 200 else reply.status_code


def test_a_graphic_is_served_while_its_inject_is_out_and_to_staff_at_any_time(play, facilitator):
    def served():
        screens = [
            (device_of(play.barbados), "group", play.barbados),
            (projector_of(play), "projector", play.exercise),
            (signed_in(facilitator), "projector", play.exercise),
            (signed_in(facilitator), "preview", play.barbados),
            (signed_in(facilitator), "staff", play.exercise),
        ]
        return [graphic(*screen, FORECAST, "polygons").status_code for screen in screens]

    play.reach(2)
    assert served() == [404, 404, 404, 404, 200]
    # Nor by way of an inject that is out, or of the gauges.
    assert phone(play.barbados, FIRST_MESSAGE, "polygons").status_code == 404
    assert gauges(play.barbados, graphic="polygons").status_code == 404
    play.do(controls.next_round, play.round(2))
    play.do(controls.release, play.round(3))
    assert served() == [200] * 5
    play.do(corrections.recall, play.record.releases[-1])
    assert served() == [404, 404, 404, 404, 200]


def test_nobody_is_served_through_a_screen_that_is_not_theirs_or_a_revoked_link(play):
    play.reach(1)
    own, screens = device_of(play.barbados), [("group", play.barbados), ("preview", play.barbados)]
    screens += [(kind, play.exercise) for kind in ("staff", "console")]
    for client in (Client(), device_of(play.belize), projector_of(play)):
        assert {graphic(client, *screen, SHAKING, "shaking").status_code for screen in screens} == {404}
    picture = graphic(own, "group", play.barbados, SHAKING, "shaking", show="picture", view="BB", size="phone")
    assert picture["Content-Type"] == "image/png"
    revoke_link(play.barbados)
    assert graphic(own, "group", play.barbados, SHAKING, "shaking").status_code == 404


def test_an_office_waits_for_the_graphics_and_the_figures_of_a_message_stuck_above_it(play):
    office = play.saint_lucia
    play.exercise.groups.filter(pk=office.pk).update(above=play.barbados)
    release = play.reach(4)
    assert phone(office, READINGS, "gauges").status_code == 404
    assert graphic(projector_of(play), "projector", play.exercise, READINGS, "gauges").status_code == 404
    quoted = [bool(re.search(r" m, \d\d:\d\d", gauges(group).text)) for group in (play.barbados, office)]
    assert quoted == [True, False]
    stamp = {"wall_time": play.now, "scenario_time": release.scenario_time, "stored_at": play.now}
    Hop.objects.create(uid=office.pk, group=play.barbados, to=office, release=release, **stamp)
    assert phone(office, READINGS, "gauges").status_code == 200


def test_a_group_gets_nothing_of_another_tracks_waves(facilitator):
    play = Tabletop(facilitator, ("BZ", "HN", "BB"), WITHOUT_WAVES)
    add_track(play.exercise, made_scenario())
    belize, _honduras, barbados = play.groups
    assign_tracks(play.exercise, {belize.pk: 0, barbados.pk: 1})
    play.reach(2)
    position = play.exercise.injects.filter(part=1).earliest("position").position
    assert [phone(group, position, "shaking").status_code for group in (belize, barbados)] == [404, 200]
    assert [gauges(group, part=1).status_code for group in (belize, barbados)] == [404, 200]
    maps = [device_of(group).get(reverse("live-map", args=["group", group.pk])).text for group in (belize, barbados)]
    assert ["data-has-gauges" in each for each in maps] == [False, True]


def test_live_gauges_end_at_the_servers_scenario_time_whatever_the_browser_says(play):
    def end():
        return ends_at(gauges(play.barbados, v="99999999", time="2030-01-01", up_to="2030-01-01"))

    assert end() == 404
    assert "recorded nothing" in device_of(play.belize).get(reverse("live-gauges", args=["group", play.belize.pk])).text
    play.reach(3)
    sent = play.clock.scenario_time
    play.wait(minutes=4, seconds=59)
    play.do(controls.pause)
    play.wait(hours=1)
    assert end() == f"{sent + timedelta(minutes=4):%H:%M}"
    play.do(controls.resume)
    play.do(controls.next_round, play.round(3))
    play.do(controls.release, play.round(4))
    assert end() == f"{play.round(4).inject.due_at:%H:%M}"
    play.do(corrections.recall, play.record.releases[-1])
    play.do(corrections.undo_jump)
    assert end() == f"{sent + timedelta(minutes=4):%H:%M}"
    play.do(controls.end)
    whole = load_waves(play.exercise.written.simulation().waves).summary.minutes
    assert end() == f"{at(14, 0) + timedelta(minutes=whole):%H:%M}"


def test_an_injects_gauges_sent_early_grow_until_its_time_and_no_further(play):
    set_schedule(play.exercise, scheduled=True, speed=1)
    play.do(controls.start)
    play.wait(minutes=10)
    play.do(schedule.send_now, play.round(4))
    assert ends_at(phone(play.barbados, READINGS, "gauges")) == "14:10"
    play.wait(hours=3)
    assert ends_at(phone(play.barbados, READINGS, "gauges")) == f"{play.round(4).inject.due_at:%H:%M}"


def test_gauges_agree_with_the_messages_after_a_countrys_wave_is_changed(play):
    play.do(controls.start)
    change_wave(play.exercise, WaveChange(TERRITORIES["LC"], band=Band.FROM_03_TO_1M))
    release, record = play.reach(4), play.record
    for forecast in (
        live_gauges(record, 0, record.releases),
        as_released(record, release, record.releases).forecast("gauges"),
    ):
        read = [each for each in traces(forecast) if each.reading]
        assert len(read) >= len(release.inject.content.bulletin.observations) > 3
        for trace in read:
            level = trace.levels_m[round(reading_minutes(forecast, trace.reading))]
            assert level == pytest.approx(trace.reading.height_m, abs=0.01)


def test_a_push_opens_no_waves_and_holds_no_picture(play):
    play.reach(3)
    load_waves.cache_clear()
    group, token = play.barbados, play.exercise.projector_token
    viewers = [
        Viewer(Kind.GROUP, play.exercise.pk, "en", group.pk, token=group.token),
        Viewer(Kind.PROJECTOR, play.exercise.pk, "en", token=token),
    ]
    screens = rendering.render_screens(set(viewers))
    assert load_waves.cache_info().currsize == 0
    assert 'data-territory="BB"' in screens[viewers[0]][f"graphics-{play.round(3).inject_id}-content"]["html"]
    assert "graphic=polygons" in screens[viewers[1]]["stage-inject"]["html"]


def test_graphics_that_have_no_waves_are_not_offered(facilitator):
    first = SCENARIO.injects[0].model_copy(update={"graphics": (Graphic.SHAKING,)})
    play = Tabletop(facilitator, scenario=SCENARIO.model_copy(update={"injects": (first,), "simulations": ()}))
    play.reach(1)
    assert "tsunami-graphics" not in device_of(play.belize).get(reverse("live", args=["group", play.belize.pk])).text
    assert phone(play.belize, 0, "shaking").status_code == 404


def test_a_rehearsal_from_a_file_has_its_graphics(transactional_db, tmp_path):
    scenario = made_scenario()
    (tmp_path / "made.caribewave").write_bytes(
        export_file(scenario.model_copy(update={"injects": scenario.injects[:1], "translations": ()}))
    )
    StoredFile.objects.all().delete()
    load_waves.cache_clear()
    call_command("rehearse", str(tmp_path / "made.caribewave"), "--groups", "1")
    assert phone(Group.objects.get(), SHAKING, "shaking").status_code == 200


def test_on_the_projector_a_tracks_message_and_pictures_share_one_place(facilitator):
    play = Tabletop(facilitator, ("BZ", "BB", "HN"), WITHOUT_WAVES)
    add_track(play.exercise, made_scenario())
    assign_tracks(play.exercise, {group.pk: int(group.territory_key == "BB") for group in play.groups})
    play.reach(2)
    _without_pictures, shared = projector(play).split("in-turn")
    assert re.findall(r"data-pane=\W+(\w+)", shared) == ["situation", "pictures"]


@pytest.mark.parametrize(("layout", "by_clock"), [("schedule", True), ("tabletop", False)])
def test_a_scenario_made_to_run_by_the_clock_gives_an_exercise_that_does(facilitator, layout, by_clock):
    made = made_scenario()
    simulations = (made.simulation().model_copy(update={"layout": layout}),)
    stored = save_new(facilitator, made.model_copy(update={"simulations": simulations}))
    fields = {"scenario": stored.pk, "countries": ["BB"]}
    reply = signed_in(facilitator).post(reverse("new-exercise"), fields, follow=True)
    assert (Group.objects.get().exercise.scheduled, "runs by the clock" in reply.text) == (by_clock, by_clock)


def test_a_forecast_opens_on_the_groups_own_coast_only_with_the_reading_aid(play):
    def choices(position, name, **headers):
        url = reverse("live-graphics", args=["group", play.barbados.pk, position])
        return device_of(play.barbados).get(url, {"graphic": name, "show": "views", "view": "BB"}, headers=headers)

    play.reach(SHAKING + 1)
    assert '"BB" selected' in choices(SHAKING, "shaking").text
    play.reach(FORECAST + 1)
    held = choices(FORECAST, "polygons")
    assert ('value="BB"' in held.text, "selected" in held.text) == (True, False)
    play.do(controls.open_report_back, play.round(FORECAST + 1))
    assert '"BB" selected' in choices(FORECAST, "polygons", if_none_match=held["ETag"]).text
