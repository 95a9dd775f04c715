"""Run in a process that has the server's settings."""

from uuid import uuid4

from django.contrib.auth.models import User
from django.test import override_settings

from exercises.models import Member, Role
from exercises.setup.preparation import GroupPlan, create_exercise
from injects.geography.territories import TERRITORIES
from tests.support.tabletop import SCENARIO, device_of, signed_in


def prepare():
    """The library's tabletop, for all 48 territories."""
    facilitator = User.objects.create_user(uuid4().hex)
    exercise = create_exercise(SCENARIO, "Benchmark", [GroupPlan(key) for key in TERRITORIES], by=facilitator)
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
