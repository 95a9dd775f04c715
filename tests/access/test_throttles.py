"""Wrong codes and passwords are slowed. Right ones, and other people, are not."""

import pytest
from django.contrib.auth.models import User
from django.test import Client
from django.urls import reverse

from caribewave_site.accounts import throttle
from exercises.common.rate_limits import Limit, TooOften, guess, spend
from exercises.forms import joining
from exercises.models import Allowance
from tests.support.organisation import organisation_of
from tests.support.tabletop import signed_in

PASSWORD = "high ground first"
pytestmark = [pytest.mark.slow, pytest.mark.usefixtures("wait")]


@pytest.fixture
def account(db):
    return User.objects.create_user("lead", password=PASSWORD)


def device(address="192.0.2.7"):
    client = Client(REMOTE_ADDR=address)
    client.get(reverse("sign-in"))
    return client


def join(client, code):
    return client.post(reverse("join"), {"code": code})


def sign_in(client, password, name="lead", **headers):
    return client.post(reverse("sign-in"), {"username": name, "password": password}, headers=headers)


def test_a_room_of_240_behind_one_address_gets_in_though_each_mistypes_twice(play):
    for number in range(240):
        phone, code = Client(REMOTE_ADDR="192.0.2.7"), play.groups[number % 3].code
        phone.cookies["caribewave_csrf"] = f"{number:032}"
        assert [join(phone, typed).status_code for typed in ("0", "00", code)] == [200, 200, 302]


def test_right_codes_are_never_counted(play):
    phone = device()
    assert {join(phone, play.belize.code).status_code for _ in range(25)} == {302}


def test_a_browser_that_keeps_guessing_waits_and_its_neighbour_and_its_link_still_work(play, wait):
    phone = device()
    assert [join(phone, "000000").status_code for _ in range(11)] == [200] * 10 + [429]
    refused = join(phone, play.belize.code)
    assert (refused.status_code, refused["Retry-After"]) == (429, "120")
    assert "try again in 2 minutes" in refused.text
    assert join(device(), play.belize.code).status_code == 302
    assert phone.get(reverse("group-link", args=[play.belize.token])).status_code == 302
    wait(seconds=120)
    assert join(phone, play.belize.code).status_code == 302


@pytest.mark.parametrize("limit", [joining.PER_ADDRESS, joining.PER_ADDRESS_DAILY], ids=["minutes", "day"])
def test_a_new_cookie_does_not_escape_the_addresses_limit(play, limit):
    spend((limit, "192.0.2.7"))
    Allowance.objects.update(used=limit.most - 1)
    assert [join(device(), "000000").status_code for _ in range(2)] == [200, 429]
    assert join(device("192.0.2.8"), play.belize.code).status_code == 302


def test_codes_typed_on_the_siren_page_count_too(play, facilitator):
    url = reverse("siren-log-groups", args=[organisation_of(facilitator).pk])
    client = signed_in(facilitator)
    client.get(url)
    assert [client.post(url, {"code": "000000"}).status_code for _ in range(11)] == [200] * 10 + [429]


def test_a_guess_is_counted_while_it_is_still_being_checked(db):
    use = (Limit("one", 1, joining.PER_BROWSER.period), "a")
    with guess(use), pytest.raises(TooOften), guess(use):
        pass


@pytest.mark.parametrize("name", ["lead", "nobody"])
def test_ten_wrong_passwords_stop_that_name_at_that_address_for_five_minutes(account, wait, name):
    spellings = [name, name.upper()] * 5
    assert {sign_in(device(), "wrong", spelled).status_code for spelled in spellings} == {200}
    refused = sign_in(device(), PASSWORD, name)
    assert (refused.status_code, "Try again in 5 minutes" in refused.text) == (429, True)
    User.objects.create_user("colleague", password=PASSWORD)
    assert sign_in(device(), PASSWORD, "colleague").status_code == 302
    assert sign_in(device("192.0.2.8"), PASSWORD).status_code == 302
    wait(seconds=300)
    assert sign_in(device(), PASSWORD).status_code == 302


def test_strangers_at_many_addresses_stop_only_browsers_that_never_signed_in(account, wait):
    laptop = device()
    sign_in(laptop, PASSWORD)
    laptop.post(reverse("sign-out"))
    tried = [sign_in(device(f"192.0.2.{number}"), "wrong").status_code for number in range(51)]
    assert tried == [200] * 50 + [429]
    assert sign_in(laptop, PASSWORD).status_code == 302
    wait(seconds=900)
    assert sign_in(device(), PASSWORD).status_code == 302


def test_a_known_browser_has_its_own_limit_and_only_for_its_own_account(account):
    other = User.objects.create_user("other", password=PASSWORD)
    laptop = device()
    sign_in(laptop, PASSWORD, "other")
    for _ in range(10):
        sign_in(device(), "wrong")
    laptop.cookies[f"caribewave_known_{account.pk}"] = laptop.cookies[f"caribewave_known_{other.pk}"].value
    assert sign_in(laptop, PASSWORD).status_code == 429
    assert [sign_in(laptop, "wrong", "other").status_code for _ in range(11)] == [200] * 10 + [429]


def test_one_address_cannot_try_every_name(account):
    spend((throttle.PER_ADDRESS, "192.0.2.7"))
    Allowance.objects.update(used=throttle.PER_ADDRESS.most - 1)
    assert [sign_in(device(), "wrong", name).status_code for name in ("one", "another")] == [200, 429]


@pytest.mark.parametrize(("behind_proxy", "from_elsewhere"), [(True, 302), (False, 429)])
def test_a_forwarded_address_is_believed_only_from_the_proxy(account, settings, behind_proxy, from_elsewhere):
    settings.BEHIND_TLS = behind_proxy
    tried = [sign_in(device(), "wrong", x_forwarded_for=f"192.0.2.{n}, 198.51.100.1").status_code for n in range(11)]
    assert tried == [200] * 10 + [429]
    assert sign_in(device(), PASSWORD, x_forwarded_for="198.51.100.2").status_code == from_elsewhere


def test_the_current_password_cannot_be_guessed_from_a_browser_left_open(account):
    client, fields = signed_in(account), {"current": "wrong", "password": "a new one now", "again": "a new one now"}
    assert [client.post(reverse("change-password"), fields).status_code for _ in range(11)] == [200] * 10 + [429]
