"""Run in a process that has the server's settings."""

from datetime import timedelta
from random import Random
from uuid import uuid4

from django.contrib.auth.models import User
from django.test import override_settings
from django.utils import timezone

from exercises.models import Group, LogEntry, Member, Product, ReactionMode, Role
from exercises.reactions.firing import set_mode
from exercises.setup.preparation import GroupPlan, create_exercise
from injects.geography.territories import TERRITORIES
from injects.vocabulary import Channel, Level, Recipient
from tests.bench.saves import WORDS
from tests.support.tabletop import SCENARIO, device_of, signed_in


def prepare():
    """The library's tabletop, for all 48 territories."""
    facilitator = User.objects.create_user(uuid4().hex)
    exercise = create_exercise(SCENARIO, "Benchmark", [GroupPlan(key) for key in TERRITORIES], by=facilitator)
    # They are still judged in the background. One that went out would be taken for the release that is being timed.
    set_mode(exercise, ReactionMode.ASK)
    with override_settings(ALLOWED_HOSTS=["testserver"]):
        return {
            "id": str(exercise.pk),
            "session": signed_in(facilitator).session.session_key,
            "rounds": [
                {
                    "number": round.number,
                    "inject": round.inject_id,
                    "kinds": [question.kind for question in round.inject.content.questions],
                }
                for round in exercise.rounds.select_related("inject")
            ],
            "groups": [
                {"id": str(group.pk), "session": device_of(group).session.session_key}
                for group in exercise.groups.all()
            ],
        }


def evaluator_of(exercise):
    """A new one's session."""
    member = Member.objects.create(
        exercise_id=exercise, user=User.objects.create_user(uuid4().hex), role=Role.EVALUATOR
    )
    return signed_in(member.user).session.session_key


def write_much(exercise, log_entries, products):
    """What each group has recorded by late in a long run."""
    began, chance = timezone.now() - timedelta(hours=6), Random(0)

    def entry(group, number):
        time, words = began + timedelta(minutes=number), " ".join(chance.choices(WORDS, k=15))
        stamp = {"wall_time": time, "stored_at": time, "scenario_time": SCENARIO.origin_time + (time - began)}
        return {"group": group, "uid": uuid4(), "text": words, **stamp}

    for group in Group.objects.filter(exercise=exercise):
        LogEntry.objects.bulk_create(LogEntry(**entry(group, number)) for number in range(log_entries))
        sent = {"areas": "The whole coast", "recipients": list(Recipient)[:3], "channels": list(Channel)[:3]}
        Product.objects.bulk_create(
            Product(level=chance.choice(list(Level)), **sent, **entry(group, number)) for number in range(products)
        )
