from datetime import datetime, timedelta
from io import StringIO

import pytest
from django.contrib.auth.models import User
from django.contrib.auth.tokens import PasswordResetTokenGenerator
from django.core.management import CommandError, call_command
from django.test import Client
from django.urls import reverse

from tests.support.tabletop import signed_in

OLD, NEW = "high ground first", "inland and upward"
TWICE = {"password": NEW, "again": NEW}


@pytest.fixture
def account(db):
    return User.objects.create_user("lead@example.org", password=OLD, first_name="Lead")


def command(*arguments):
    call_command("password", *arguments, stdout=(said := StringIO()))
    return said.getvalue()


def link(*arguments):
    return "/" + command(*arguments).split()[-1].split("/", 3)[3]


def is_in(client):
    return client.get(reverse("change-password")).status_code == 200


def has_password(password):
    return User.objects.get(first_name="Lead").check_password(password)


def test_the_link_sets_a_password_once_signs_in_and_signs_other_devices_out(account, client):
    elsewhere = signed_in(account)
    url = link()
    assert "You sign in as lead@example.org" in client.get(url).text
    assert "Your password is changed" in client.post(url, TWICE, follow=True).text
    assert (is_in(client), is_in(elsewhere), has_password(NEW)) == (True, False, True)
    assert Client().post(url, TWICE).status_code == 404


def test_the_link_lasts_a_day_and_is_for_one_account(account, client, monkeypatch):
    url = link()
    other = User.objects.create_user("other")
    assert client.get(url.replace(f"/{account.pk}-", f"/{other.pk}-")).status_code == 404
    assert client.get(url.replace(f"/{account.pk}-", f"/{'9' * 30}-")).status_code == 404
    for hours, status in ((23, 200), (25, 404)):
        later = datetime.now() + timedelta(hours=hours)  # noqa: DTZ005
        monkeypatch.setattr(PasswordResetTokenGenerator, "_now", lambda _, later=later: later)
        assert client.get(url).status_code == status


def test_the_link_lets_in_someone_whom_strangers_have_locked_out(account, client, wait):
    wrong = {"username": account.username, "password": "wrong"}
    assert [Client().post(reverse("sign-in"), wrong).status_code for _ in range(11)][-1] == 429
    client.post(link(), TWICE)
    client.post(reverse("sign-out"))
    assert client.post(reverse("sign-in"), wrong | {"password": NEW}).status_code == 302


def test_the_command_helps_someone_who_has_forgotten_the_name_too(account):
    User.objects.create_user("other")
    assert command().splitlines()[1:] == ["  lead@example.org  (Lead)", "  other"]
    assert link("Lead@Example.org").startswith(f"/password/{account.pk}-")
    with pytest.raises(CommandError, match=r"(?s)No account is called 'led'.*lead@example.org"):
        command("led")


def test_the_command_says_when_there_is_no_account(db):
    with pytest.raises(CommandError, match="There is no account in"):
        command()


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ({"current": "wrong"}, "not your current password"),
        ({"again": "inland and upwards"}, "differ"),
        ({"password": "wave", "again": "wave"}, "too short"),
    ],
)
def test_a_change_with_a_mistake_changes_nothing(account, typed, message):
    assert message in signed_in(account).post(reverse("change-password"), TWICE | {"current": OLD} | typed).text
    assert has_password(OLD)


def test_a_change_keeps_this_device_signed_in_and_no_other(account):
    here, elsewhere = signed_in(account), signed_in(account)
    assert reverse("change-password") in here.get(reverse("home")).text
    here.post(reverse("change-password"), TWICE | {"current": OLD})
    assert (is_in(here), is_in(elsewhere), has_password(NEW)) == (True, False, True)
