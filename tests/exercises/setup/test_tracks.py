import re

import pytest
from django.urls import reverse

from evaluations.decisions.lead_time import decisions
from evaluations.documents.layout import Progress
from evaluations.report.pdf import render_pdf
from exercises.chain.outline import read_outline, set_chain
from exercises.chain.passing import pass_on
from exercises.common.labels import inject_name
from exercises.control import controls, schedule
from exercises.delivery.importing import import_roster
from exercises.models import Group
from exercises.screens.maps import maps_for
from exercises.screens.viewers import Kind, Viewer
from exercises.setup.preparation import GroupPlan, add_groups
from exercises.setup.regrouping import update_group
from exercises.setup.scheduling import set_schedule
from exercises.setup.tracks import add_track, assign_tracks
from injects.common.errors import UserError
from injects.scenarios.scenario import library
from tests.exercises.delivery.test_import import rows
from tests.exercises.screens.test_screens import group_screen, projector
from tests.exercises.setup.test_script import change
from tests.support.tabletop import Tabletop, at, device_of, pdf_text, signed_in

pytestmark = pytest.mark.slow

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
    assert re.search(r"Belize \(scenario 1\).{0,80} 93 min", text)
    assert re.search(r"Barbados \(scenario 2\).{0,80} 20 min", text)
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


def parts(play):
    return {str(group): group.part for group in play.exercise.groups.all()}


def test_a_group_added_later_plays_the_scenario_that_concerns_it_and_is_said_to(play, facilitator):
    client, url = signed_in(facilitator), reverse("add-groups", args=[play.exercise.pk])
    page = client.post(url, {"countries": ["DM"], "named": ["Warning centre"], "others": "Press"}, follow=True).text
    assert f"Playing “{PELEE.title}”: Dominica, Warning centre." in page
    client.post(url, {"others": "Observers", "part": "1"})
    client.post(url, {"others": "Coast guard", "others_country": "BB"})
    added = {"Dominica": 1, "Warning centre": 1, "Press": 0, "Observers": 1, "Coast guard": 1}
    assert parts(play).items() >= added.items()


def test_an_imported_office_plays_its_countrys_scenario_in_its_zone(play):
    import_roster(play.exercise, rows("Port,,,Roseau,,\nRoseau,,,Dominica,,\nDominica,,,,,\nOistins,,,Barbados,,"))
    offices = play.exercise.groups.filter(name__in=["Port", "Oistins"])
    assert list(offices.values_list("territory_key", "time_zone", "part")) == [
        ("DM", "America/Dominica", 1),
        ("BB", "America/Barbados", 1),
    ]


def test_offices_go_where_their_country_goes(facilitator):
    play = Tabletop(facilitator, ("BZ", "HN", "BB"), scenario=HONDURAS)
    add_groups(play.exercise, [GroupPlan(name="Police"), GroupPlan(name="Press")])
    set_chain(play.exercise, read_outline("Barbados\n- Police\n-- Oistins\n- Belize"))
    add_track(play.exercise, PELEE)
    assert [name for name, part in parts(play).items() if part] == ["Barbados", "Police", "Oistins"]
    set_chain(play.exercise, read_outline("Barbados\n- Police\n-- Oistins\n- Belize\n- Press"))
    assert (parts(play)["Press"], parts(play)["Belize"]) == (1, 0)
    assign_tracks(play.exercise, {play.groups[2].pk: 0})
    assert set(parts(play).values()) == {0}


def test_an_office_is_never_passed_the_other_scenarios_message(play):
    set_chain(play.exercise, read_outline("Belize\n- Barbados"))
    run_until(play, 10)
    for release in play.record.releases_for(play.belize):
        pass_on(play.belize, play.envelope(), release, [play.exercise.groups.get(territory_key="BB")])
    assert "NORTH OF HONDURAS" not in group_screen(play.barbados)
    assert "Pass it on" not in group_screen(play.belize)


def test_each_scenario_numbers_its_injects_from_one(play):
    run_until(play, 10)
    own = [release.inject for release in play.record.releases_for(play.belize)]
    assert [inject.number for inject in own] == list(range(1, len(own) + 1))
    assert own[0].round.number > 1
    assert f"Inject 1: {own[0].content.title}" in group_screen(play.belize)
    assert inject_name(own[0]).startswith("Inject 1 (scenario 1): ")


def test_the_projector_shows_each_scenario_under_its_own_groups(play):
    run_until(play, 10)
    first, second = projector(play).split(PELEE.title)
    assert ("Belize · Honduras · Cuba" in first, "NORTH OF HONDURAS" in first, "PELEE" in first) == (True, True, False)
    assert ("Barbados" in second, "NORTH OF HONDURAS" in second, "PELEE" in second) == (True, False, True)
    maps = maps_for(play.record, Viewer(Kind.PROJECTOR, play.exercise.pk, "en"))
    assert [(each.title, len(each.players)) for each in maps] == [(HONDURAS.title, 3), (PELEE.title, 1)]
    assert all(each.bulletins for each in maps)


def test_a_group_given_another_country_goes_to_that_countrys_scenario(play):
    cuba = Group.objects.get(pk=play.cuba.pk)
    said = update_group(cuba, name="", territory_key="MQ", time_zone=cuba.time_zone)
    assert (parts(play)["Martinique"], f"Playing “{PELEE.title}”: Martinique." in " ".join(said)) == (1, True)
