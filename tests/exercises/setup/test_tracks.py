import pytest

from evaluations.decisions.lead_time import decisions
from evaluations.documents.layout import Progress
from evaluations.report.pdf import render_pdf
from exercises.control import controls, schedule
from exercises.setup.scheduling import set_schedule
from exercises.setup.tracks import add_track, assign_tracks
from injects.common.errors import UserError
from injects.scenarios.scenario import library
from tests.exercises.screens.test_screens import group_screen
from tests.exercises.setup.test_script import change
from tests.support.tabletop import Tabletop, at, device_of, pdf_text

HONDURAS, PELEE = library()["gulf-of-honduras-2023"], library()["mount-pelee-2023"]


@pytest.fixture
def play(facilitator):
    play = Tabletop(facilitator, ("BZ", "HN", "CU", "BB"), scenario=HONDURAS)
    change(facilitator, play, "add", scenario=PELEE.slug)
    play.barbados = play.exercise.groups.get(territory_key="BB")
    return play


def run_until(play, minutes):
    set_schedule(play.exercise, scheduled=True, now=play.now)
    play.do(controls.start)
    for step in (0, 25, 5, 7, minutes - 7):
        play.wait(minutes=step)
        schedule.release_due(play.now)


def test_countries_go_to_the_scenario_that_threatens_them_and_see_only_that(play):
    assert [group.part for group in play.exercise.groups.all()] == [0, 0, 0, 1]
    run_until(play, 10)
    belize, barbados = group_screen(play.belize), group_screen(play.barbados)
    assert ("NORTH OF HONDURAS" in belize, "PELEE" in belize) == (True, False)
    assert ("NORTH OF HONDURAS" in barbados, "PELEE" in barbados) == (False, True)


def test_they_are_reported_together_each_against_its_own_wave(play):
    run_until(play, 12)
    for group in (play.belize, play.barbados):
        play.issue(group, "warning")
    assert [decisions(play.record, group).lead for group in (play.belize, play.barbados)] == [93, 20]
    text = pdf_text(render_pdf(play.exercise, Progress()))
    assert "Their lead times ran from 20 min (Barbados) to 93 min (Belize)" in text
    assert "Played by: Barbados." in text
    assert f"Map: {HONDURAS.title}" in text
    assert f"Map: {PELEE.title}" in text


def test_a_scenario_from_another_day_shares_the_origin_time(play):
    add_track(play.exercise, library()["south-carolina-2012"])
    assert play.exercise.scenario.only_part(2).bulletins[1].issued_at == at(14, 4)


def test_a_wave_changes_in_that_countrys_scenario_only(play, facilitator):
    change(facilitator, play, "wave", country="BB", first_wave="14:20")
    assert play.exercise.scenario.only_part(0).bulletins == HONDURAS.bulletins
    assert play.exercise.scenario.changes == ("Barbados: the wave arrives 12 min earlier.",)


def test_removing_a_scenario_leaves_the_first_as_it_was(play, facilitator):
    change(facilitator, play, "remove", part=1)
    assert (play.exercise.scenario.injects, play.exercise.scenario.parts) == (HONDURAS.injects, ())
    assert (play.clock.scenario_time, {group.part for group in play.exercise.groups.all()}) == (at(14, 0), {0})


def test_after_the_start_a_group_that_has_joined_keeps_its_scenario(play):
    device_of(play.belize)
    run_until(play, 10)
    assign_tracks(play.exercise, {play.cuba.pk: 1})
    with pytest.raises(UserError, match="Belize is already playing"):
        assign_tracks(play.exercise, {play.belize.pk: 1})
    with pytest.raises(UserError, match="has started"):
        add_track(play.exercise, PELEE)
