from datetime import UTC, datetime, timedelta

import pytest
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.test import Client
from django.urls import reverse
from django.utils import translation

from evaluations.decisions.lead_time import decisions
from exercises.control import controls, corrections, unscripted
from exercises.models import Exercise, Inject
from exercises.responses import entries
from exercises.setup.agenda import pace
from exercises.setup.preparation import GroupPlan, add_groups
from injects.scenarios.editing import with_fields, with_inject
from injects.scenarios.questions import Question
from injects.scenarios.scenario import ScriptedInject, library
from injects.storage import scenario_store
from injects.storage.attachments import save_file
from injects.translations import Translation
from tests.exercises.screens.test_screens import group_screen, projector, screen
from tests.support.attachments import picture
from tests.support.forms import submit
from tests.support.tabletop import SCENARIO, Tabletop, at, device_of, signed_in


def scripted(*injects):
    return with_fields(SCENARIO, injects=[ScriptedInject(**inject) for inject in injects])


def change(facilitator, play, what, **fields):
    url = reverse("script", args=[play.exercise.pk])
    page = signed_in(facilitator).post(url, {"change": what, **fields}, follow=True)
    play.exercise = Exercise.objects.get(pk=play.exercise.pk)
    return page.text


def test_an_exercise_is_created_on_its_own_date_from_a_saved_scenario(facilitator):
    saved = scenario_store.save_new(facilitator, SCENARIO)
    fields = {"scenario": saved.pk, "countries": ["BZ"], "day": "2027-03-18", "origin": "1500"}
    submit(signed_in(facilitator), reverse("new-exercise"), **fields)
    saved.delete()
    inject = Exercise.objects.get().rounds.get(number=2).inject
    assert inject.due_at == inject.content.bulletin.issued_at == datetime(2027, 3, 18, 15, 7, tzinfo=UTC)


def test_the_date_moves_until_the_exercise_starts(play, facilitator):
    entries.log_action(play.belize, play.envelope(), "Ready.")
    change(facilitator, play, "date", day="2027-03-18", origin="23:30")
    play.reach(2)
    assert play.record.log(play.belize)[0].scenario_time == datetime(2027, 3, 18, 23, 30, tzinfo=UTC)
    assert "2337 UTC THU MAR 18 2027" in group_screen(play.belize)
    assert "0115 03/19" in group_screen(play.belize)
    assert "can no longer be changed" in change(facilitator, play, "date", day="2028-01-01", origin="10:00")


def test_a_wave_changed_during_the_run_spares_the_messages_already_out(play, facilitator):
    play.reach(2)
    play.issue(play.belize, "warning")
    change(facilitator, play, "wave", country="BZ", first_wave="14:50")
    assert decisions(play.record, play.belize).lead == 98
    play.reach(3)
    assert decisions(play.record, play.belize).lead == 43
    assert group_screen(play.belize).count("1545 03/23") == group_screen(play.belize).count("1450 03/23") == 2


def test_an_aimed_inject_reaches_only_its_groups_and_stays_off_the_projector(facilitator):
    play = Tabletop(facilitator, scenario=scripted({"title": "Bridge down", "recipients": ["Belice", "Police"]}))
    (police,) = add_groups(play.exercise, [GroupPlan(name="POLICE")])
    play.reach(1)
    shown = ["Bridge down" in each for each in (*map(group_screen, [play.belize, police, play.cuba]), projector(play))]
    assert shown == [True, True, False, False]


def test_a_recipient_with_no_group_is_pointed_out_and_can_be_given_one(facilitator):
    play = Tabletop(facilitator, scenario=library()["mount-pelee-2023"])
    assert "No group gets this" in screen(signed_in(facilitator), "console", play.exercise)
    change(facilitator, play, "recipients", to0=[play.cuba.pk])
    play.reach(1)
    assert [len(play.record.releases_for(group)) for group in (play.cuba, play.belize)] == [1, 0]


def test_creating_an_exercise_offers_the_scenarios_other_recipients_as_groups(facilitator):
    client, fields = signed_in(facilitator), {"scenario": "mount-pelee-2023", "countries": ["DM"]}
    assert "No group stands for Warning centre" in client.post(reverse("new-exercise"), fields, follow=True).text
    assert (
        "No group stands"
        not in client.post(reverse("new-exercise"), fields | {"named": "Warning centre"}, follow=True).text
    )


def test_offices_can_be_placed_in_a_country_together(facilitator):
    fields = {"scenario": "venezuela-2016", "others": "Zone 1\nZone 2", "others_country": "PR"}
    signed_in(facilitator).post(reverse("new-exercise"), fields)
    groups = Exercise.objects.get().groups.all()
    assert [(group.territory_key, group.time_zone) for group in groups] == [("PR", "America/Puerto_Rico")] * 2


def test_a_reserve_inject_waits_until_it_is_sent_and_goes_once(facilitator):
    play = Tabletop(facilitator, scenario=with_inject(SCENARIO, ScriptedInject(title="A rumour", reserve=True)))
    play.reach(2)
    (reserve,) = play.record.reserves
    assert (len(play.record.rounds), "A rumour" in group_screen(play.belize)) == (5, False)
    for _ in range(2):
        play.do(unscripted.send_reserve, reserve)
    assert (reserve.releases.count(), play.record.reserves) == (1, [])
    assert "Extra inject: A rumour" in group_screen(play.belize)


def test_an_untimed_round_moves_no_clock_and_holds_for_the_next_timed_one(facilitator):
    play = Tabletop(
        facilitator, scenario=scripted({"title": "a"}, {"title": "b"}, {"title": "c", "offset_minutes": 30})
    )
    play.reach(1)
    play.wait(minutes=10)
    release = play.reach(2)
    assert release.scenario_time == at(14, 10)
    play.do(corrections.recall, release)
    play.wait(minutes=60)
    assert play.clock.scenario_time == at(14, 30)


def test_a_region_outside_the_48_gets_a_lead_time_by_its_name(facilitator):
    document = SCENARIO.model_dump_json().replace("BELIZE", "VANUATU")
    play = Tabletop(facilitator, scenario=SCENARIO.model_validate_json(document))
    (vanuatu,) = add_groups(play.exercise, [GroupPlan(name="Vanuatu")])
    play.reach(2)
    play.issue(vanuatu, "warning")
    assert decisions(play.record, vanuatu).lead == 98


def test_an_attachment_opens_only_once_its_inject_is_out_and_only_for_its_groups(facilitator):
    attachment = save_file("zone.png", picture())
    play = Tabletop(
        facilitator, scenario=scripted({"title": "Map", "recipients": ["Belize"], "attachments": [attachment]})
    )
    url = reverse("exercise-file", args=[play.exercise.pk, attachment.digest])
    screen_in_the_room = Client()
    screen_in_the_room.get(reverse("projector-link", args=[play.exercise.projector_token]))
    clients = [signed_in(facilitator), device_of(play.belize), device_of(play.cuba), screen_in_the_room]

    def opened():
        return [client.get(url).status_code == 200 for client in clients]

    assert opened() == [True, False, False, False]
    release = play.reach(1)
    assert opened() == [True, True, False, False]
    assert clients[1].get(url)["Content-Disposition"] == 'inline; filename="EXERCISE-zone.jpg"'
    play.do(corrections.recall, release)
    assert opened() == [True, False, False, False]


def test_a_round_with_nothing_to_report_leads_straight_to_the_next(facilitator):
    play = Tabletop(facilitator, scenario=scripted({"title": "a"}, {"title": "b"}))
    play.reach(1)
    assert "Open report-back" not in screen(signed_in(facilitator), "console", play.exercise)
    play.do(controls.next_round, play.round(1))
    assert "Release inject 2" in screen(signed_in(facilitator), "console", play.exercise)


def test_a_long_script_is_listed_around_the_current_round_and_planned_whole(facilitator):
    asking = {"questions": [{"text": "So?"}], "discuss_minutes": 2}
    play = Tabletop(facilitator, scenario=scripted(*({"title": f"Event {n}", **asking} for n in range(1, 101))))
    play.exercise.rounds.filter(number__lt=50).update(phase="done")
    play.round(100).reporters.set(play.groups)
    record = play.record
    assert (record.current_round.number, record.nearby_rounds[0].number, len(record.nearby_rounds)) == (50, 31, 40)
    assert pace(play.exercise, record.nearby_rounds).still_planned == timedelta(minutes=51 * 2 + 50 + 3)


@pytest.mark.django_db(transaction=True)
@pytest.mark.slow
def test_an_exercise_from_before_reserve_injects_keeps_its_script(play):
    latest = MigrationExecutor(connection).loader.graph.leaf_nodes()
    MigrationExecutor(connection).migrate([("exercises", "0001_initial")])
    MigrationExecutor(connection).migrate(latest)
    in_rounds = Inject.objects.exclude(round=None).order_by("round__number")
    assert list(in_rounds.values_list("position", flat=True)) == [0, 1, 2, 3, 4]


def test_a_time_is_spelled_out_in_a_choice_and_a_sender_in_every_language(facilitator):
    question = Question(text="When?", kind="one-choice", choices={"soon": "By {OT+10}", "late": "Later"})
    inject = ScriptedInject(title="Call", sender="The {OT} shift", offset_minutes=0, questions=[question])
    spanish = Translation(text="By {OT+10}", es="Antes de las {HO+10}")
    play = Tabletop(facilitator, scenario=with_fields(SCENARIO, injects=[inject], translations=[spanish]))
    content = play.round(1).inject.content
    assert (content.sender, content.questions[0].options["soon"]) == ("The 14:00 UTC shift", "By 14:10 UTC")
    with translation.override("es"):
        assert play.round(1).inject.content.questions[0].options["soon"] == "Antes de las 14:10 UTC"
