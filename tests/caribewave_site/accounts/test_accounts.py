from django.contrib.auth.models import User
from django.urls import reverse

from caribewave_site.accounts.first_facilitator import setup_token
from tests.support.tabletop import Tabletop, signed_in

ACCOUNT = {"name": "Facilitator", "username": "Lead@example.org", "password": "high ground first"}


def test_the_first_link_works_once_and_adopts_earlier_rehearsals(client, db):
    earlier, url = Tabletop(None).exercise, reverse("setup", args=[setup_token()])
    assert client.post(url, ACCOUNT).url == reverse("new-exercise")
    assert earlier.members.get().user.username == "lead@example.org"
    assert client.post(url, ACCOUNT | {"username": "second"}).status_code == 404
    assert User.objects.count() == 1


def test_a_weak_password_gets_a_message_and_keeps_the_rest(client, db):
    page = client.post(reverse("setup", args=[setup_token()]), ACCOUNT | {"password": "wave"}).text
    assert "too short" in page
    assert 'value="Lead@example.org"' in page
    assert not User.objects.exists()


def test_signing_in_ignores_the_capital_that_a_phone_adds(client, db):
    User.objects.create_user("lead", password=ACCOUNT["password"])
    assert client.post(reverse("sign-in"), ACCOUNT | {"username": "Lead"}).url == reverse("home")


def test_an_account_that_is_switched_off_or_gone_is_signed_out_at_once(play, facilitator):
    staff, console = signed_in(facilitator), reverse("console", args=[play.exercise.pk])
    assert staff.get(console).status_code == 200
    User.objects.update(is_active=False)
    assert staff.get(console).url.startswith(reverse("sign-in"))
    facilitator.delete()
    assert staff.get(console).url.startswith(reverse("sign-in"))
