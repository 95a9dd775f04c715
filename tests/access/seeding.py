"""Run in a process that has the server's settings."""

from django.contrib.auth.models import User
from django.test import Client, override_settings

from tests.exercises.delivery.happenings import say
from tests.support.tabletop import Tabletop, device_of, projector_of, signed_in

PASSWORD = "high ground first"


@override_settings(ALLOWED_HOSTS=["testserver"])
def seed():
    facilitator = User.objects.create_superuser("facilitator", password=PASSWORD)
    play = Tabletop(facilitator)
    evaluator = play.exercise.members.create(user=User.objects.create_user("evaluator"), role="evaluator")
    play.reach(1)
    say(play, "A long one", [play.honduras], body="All quiet. " * 100_000)
    clients = {
        "anonymous": Client(),
        "group": device_of(play.belize),
        "other group": device_of(play.cuba),
        "projector": projector_of(play),
        "evaluator": signed_in(evaluator.user),
        "facilitator": signed_in(facilitator),
        "other facilitator": signed_in(other := User.objects.create_superuser("other")),
        "leaving": signed_in(facilitator),
    }
    Tabletop(other)
    return {
        "exercise": str(play.exercise.pk),
        "group": str(play.belize.pk),
        "other group": str(play.cuba.pk),
        "long-winded group": str(play.honduras.pk),
        "token": play.honduras.token,
        "evaluator": evaluator.pk,
        "sessions": {role: client.session.session_key for role, client in clients.items()},
    }
