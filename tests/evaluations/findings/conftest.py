import pytest
from django.contrib.auth.models import User

from exercises.models import Role
from tests.evaluations.findings.desk import Desk


@pytest.fixture
def desk(play, facilitator):
    return Desk(play, facilitator)


@pytest.fixture
def colleague(play):
    user = User.objects.create_user("evaluator", first_name="Evaluator")
    play.exercise.members.create(user=user, role=Role.EVALUATOR)
    return Desk(play, user)
