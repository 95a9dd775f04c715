"""Members of the public, for tests."""

from uuid import uuid4

from django.core.cache import cache
from django.test import Client
from django.urls import reverse

from evaluations.public.desk import open_registration
from evaluations.public.registering import Details, register
from tests.support.forms import submit
from tests.support.organisation import organisation_of

SCHOOL = {"category": "school", "name": "Harbour School", "country": "BZ", "people": 300, "activities": "evacuation"}


def desk_for(play):
    play.organisation = organisation_of(play.exercise.members.first().user, play.exercise)
    return open_registration(play.exercise, play.organisation)


def enrol(desk, **changes):
    return register(desk, Details(**SCHOOL | changes), uid=uuid4(), address=str(uuid4()), browser=str(uuid4()))


def own(route, registration):
    return reverse(route, args=[registration.token])


def hosts(route, desk, *more):
    return reverse(route, args=[desk.organisation_id, desk.exercise_id, *more])


def read(registration, route="public-messages"):
    """A few seconds later, when the page is drawn afresh."""
    cache.clear()
    return Client().get(own(route, registration)).text


def say(registration, **fields):
    """siren_time="08:05" fills the siren's time."""
    fields = {name.replace("_time", "-time"): value for name, value in fields.items()}
    return submit(Client(), own("public-heard", registration), **fields)
