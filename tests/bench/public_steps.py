"""Run in a process that has the server's settings."""

from itertools import cycle, islice
from uuid import uuid4

from django.contrib.auth.models import User

from evaluations.models.public import Registration
from evaluations.public.desk import open_registration
from exercises.models.exercise import new_token
from injects.geography.territories import TERRITORIES
from injects.scenarios.scenario import library
from tests.support.organisation import organisation_of
from tests.support.tabletop import Tabletop, signed_in

INJECTS_OUT = 10


def prepare(count):
    """Venezuela 2016 with ten injects out and a bulletin to come, and registrants from every territory."""
    facilitator = User.objects.create_user(uuid4().hex)
    play = Tabletop(facilitator, TERRITORIES, library()["venezuela-2016"])
    play.reach(INJECTS_OUT)
    following = play.exercise.rounds.filter(number__gt=INJECTS_OUT)
    coming = next(each for each in following if each.inject.content.bulletin and each.inject.to_everyone)
    play.reach(coming.number - 1)
    desk = open_registration(play.exercise, organisation_of(facilitator, play.exercise))
    registrations = Registration.objects.bulk_create(
        Registration(desk=desk, category="family", country=country, people=4, name="Family", token=new_token())
        for country in islice(cycle(TERRITORIES), count)
    )
    return {
        "id": str(play.exercise.pk),
        "session": signed_in(facilitator).session.session_key,
        "coming": coming.number,
        "registrants": [(each.token, each.country) for each in registrations],
    }
