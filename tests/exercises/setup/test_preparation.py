from datetime import timedelta

import pytest
from django.contrib.auth.models import User
from django.urls import reverse
from django.utils import timezone

from exercises.forms.countries import Countries
from exercises.models import Exercise, Invitation, Role
from exercises.responses import entries
from exercises.setup import team
from injects.geography.territories import TERRITORIES
from injects.scenarios.editing import with_fields
from injects.scenarios.scenario import ScriptedInject
from tests.support.tabletop import SCENARIO, device_of, post_entry, signed_in

ACCOUNT = {"name": "Evaluator", "username": "Evaluator", "password": "high ground first"}


def create(facilitator, **fields):
    return signed_in(facilitator).post(reverse("new-exercise"), {"scenario": SCENARIO.slug, **fields})


def change(facilitator, group, action):
    url = reverse("change-group", args=[group.exercise_id, group.pk])
    return signed_in(facilitator).post(url, {"action": action}, follow=True)


def test_an_exercise_takes_ticked_countries_and_named_groups(facilitator):
    create(facilitator, countries=["BQ-SA", "BZ"], others=" Port  authority \n\njamaica", time_zone="America/Belize")
    assert [(str(group), group.territory_key, group.time_zone) for group in Exercise.objects.get().groups.all()] == [
        ("Belize", "BZ", "America/Belize"),
        ("Saba", "BQ-SA", "America/Kralendijk"),
        ("Port authority", "", "America/Belize"),
        ("Jamaica", "JM", "America/Jamaica"),
    ]


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({}, "Tick at least one country"),
        ({"countries": ["BZ"], "others": "belize"}, "already a group called “belize”"),
        ({"others": "x" * 81}, "to 80 characters"),
    ],
)
def test_a_bad_list_of_groups_gets_a_message_and_keeps_what_was_typed(facilitator, fields, message):
    page = create(facilitator, name="March drill", **fields).text
    assert message in page
    assert 'value="March drill"' in page
    assert not Exercise.objects.exists()


def test_the_join_sheet_uses_the_rooms_address(play, facilitator, settings):
    settings.PUBLIC_URL = "http://laptop.example:8000"
    page = signed_in(facilitator).get(reverse("join-sheet", args=[play.exercise.pk])).text
    assert f"http://laptop.example:8000/g/{play.belize.token}/" in page
    assert page.count('aria-label="QR code of the link"') == 3
    assert "computer only" not in page


def test_a_code_is_read_however_it_is_typed(play, client):
    reply = client.post(reverse("join"), {"code": f" {play.cuba.spaced_code.lower()} "})
    assert reply.url == reverse("group", args=[play.cuba.pk])
    assert "No group has that code" in client.post(reverse("join"), {"code": "AAA-AAA"}).text


def test_a_revoked_link_stays_dead_when_the_group_gets_a_new_one(play, facilitator, client):
    old_device, old_code = device_of(play.belize), play.belize.code
    change(facilitator, play.belize, "revoke")
    change(facilitator, play.belize, "renew")
    assert post_entry(old_device, "log", play.belize, text="x").status_code == 404
    assert client.get(reverse("group-link", args=[play.belize.token])).status_code == 404
    assert "No group has that code" in client.post(reverse("join"), {"code": old_code}).text
    play.belize.refresh_from_db()
    assert post_entry(device_of(play.belize), "log", play.belize, text="x").status_code == 200


def test_only_a_group_with_no_work_can_be_removed(play, facilitator):
    entries.log_action(play.belize, play.envelope(), "Opened the centre.")
    assert "Revoke its link instead" in change(facilitator, play.belize, "remove").text
    change(facilitator, play.cuba, "remove")
    assert list(map(str, play.exercise.groups.all())) == ["Belize", "Honduras"]


def test_the_agenda_is_saved_whole_or_not_at_all(play, facilitator):
    client, url = signed_in(facilitator), reverse("agenda", args=[play.exercise.pk])
    plan = {f"round{number}-{part}_minutes": 4 for number in range(1, 6) for part in ("discuss", "report")}
    plan |= {"name": "Short run", "length_minutes": 30, "round2-reporters": [play.belize.pk, play.cuba.pk]}
    assert "greater than or equal to 1" in client.post(url, plan | {"round5-discuss_minutes": 0}).text
    assert play.round(1).discuss_minutes == 5
    assert client.post(url, plan, follow=True).context["form"].planned == 28


def test_an_invitation_lets_one_person_in(play, client):
    url = reverse("invitation", args=[team.invite(play.exercise, Role.EVALUATOR).token])
    assert client.post(url, ACCOUNT).url == reverse("console", args=[play.exercise.pk])
    evaluator = User.objects.get(username="evaluator")
    assert evaluator.memberships.get().role == Role.EVALUATOR
    assert not evaluator.has_perm(team.MAY_CREATE)
    assert client.get(url).status_code == 404


def test_a_co_facilitator_may_create_exercises(play, client):
    client.post(reverse("invitation", args=[team.invite(play.exercise, Role.FACILITATOR).token]), ACCOUNT)
    assert client.get(reverse("new-exercise")).status_code == 200


def test_a_facilitator_trying_their_own_invitation_neither_spends_it_nor_is_demoted(play, facilitator):
    signed_in(facilitator).post(reverse("invitation", args=[team.invite(play.exercise, Role.EVALUATOR).token]))
    assert (Invitation.objects.count(), facilitator.memberships.get().role) == (1, Role.FACILITATOR)


def test_an_invitation_expires(play, client):
    token = team.invite(play.exercise, Role.EVALUATOR).token
    Invitation.objects.update(expires_at=timezone.now() - timedelta(seconds=1))
    assert client.post(reverse("invitation", args=[token]), ACCOUNT).status_code == 404


@pytest.mark.parametrize(("role", "link_works"), [(Role.FACILITATOR, False), (Role.EVALUATOR, True)])
def test_nobody_who_is_removed_has_seen_an_invitation_that_still_works(play, facilitator, client, role, link_works):
    leaving = play.exercise.members.create(user=User.objects.create_user("leaving"), role=role)
    link = reverse("invitation", args=[team.invite(play.exercise, Role.FACILITATOR).token])
    page = reverse("team", args=[play.exercise.pk])
    assert (link in signed_in(leaving.user).get(page).text) != link_works
    said = signed_in(facilitator).post(page, {"remove": leaving.pk}, follow=True).text
    assert ("withdrawn, because leaving could see" in said) != link_works
    assert (client.get(link).status_code == 200) == link_works


def test_the_threatened_are_offered_by_height_and_then_by_first_wave():
    offered = Countries(SCENARIO, taken={"GT"}, named=[])
    assert [each.value for each in offered.threatened] == ["HN", "BZ", "MX", "KY", "CU", "JM"]
    assert offered.threatened[0].time_to_wave == "15 min"
    assert len(offered.others) == 48 - 7
    assert all({pin.offer for pin in each.pins} == set(offered.threatened) for each in offered.maps)


def test_a_scenario_with_no_message_offers_its_recipients_or_else_the_whole_map():
    blank = with_fields(SCENARIO, injects=[ScriptedInject(title="Talk")])
    assert len(Countries(blank, (), []).maps[-1].pins) > 40
    addressed = with_fields(SCENARIO, injects=[ScriptedInject(title="Talk", recipients=("Police", "Haiti"))])
    offered = Countries(addressed, (), [("Police", "Police")])
    assert [(each.field, each.value) for each in offered.addressed] == [("countries", "HT"), ("named", "Police")]


def test_add_groups_says_when_no_country_is_left(facilitator):
    create(facilitator, countries=list(TERRITORIES))
    page = signed_in(facilitator).get(reverse("add-groups", args=[Exercise.objects.get().pk])).text
    assert "Every country of the region is playing." in page
    assert 'id="other-groups" open' in page
