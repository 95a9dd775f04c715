from datetime import UTC, datetime

import pytest
from django.test import Client
from django.urls import reverse

from exercises.setup.scheduling import set_schedule
from tests.evaluations.public.registrants import SCHOOL, desk_for
from tests.support.forms import fields_of, submit


@pytest.mark.parametrize(("again", "counts"), [("same", [1250]), ("other", [300, 1250])])
def test_a_name_registered_again_from_one_browser_is_asked_about(play, again, counts):
    desk, client = desk_for(play), Client()
    url = reverse("register", args=[desk.code])
    submit(client, url, **SCHOOL)
    asked = submit(client, url, **SCHOOL | {"people": 1250})
    assert ("Is this the same registration?" in asked.text, desk.registrations.count()) == (True, 1)
    client.post(url, fields_of(asked) | {"again": again})
    assert sorted(desk.registrations.values_list("people", flat=True)) == counts


def test_the_form_gives_the_day_of_the_exercise(play):
    set_schedule(play.exercise, scheduled=True, starts_at=datetime(2099, 3, 19, 15, tzinfo=UTC))
    assert (
        "The exercise is on Thursday 19 March 2099."
        in Client().get(reverse("register", args=[desk_for(play).code])).text
    )
