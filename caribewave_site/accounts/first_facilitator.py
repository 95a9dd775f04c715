"""The one-time link that creates an installation's first account."""

from django.contrib.auth.models import User
from django.utils.crypto import constant_time_compare, salted_hmac

from exercises.models import Exercise, Member, Role


def setup_token() -> str | None:
    """Return the setup link's token, or None once anybody has an account.

    It is the same at every start, so that an earlier printout still works.
    """
    if User.objects.exists():
        return None
    return salted_hmac("first-facilitator", "", algorithm="sha256").hexdigest()[:32]


def is_setup_token(token: str) -> bool:
    expected = setup_token()
    return expected is not None and constant_time_compare(token, expected)


def appoint(user: User) -> None:
    """Make the first user a superuser, and the facilitator of every exercise that has no members."""
    user.is_superuser = True
    user.save(update_fields=["is_superuser"])
    # Rehearsals run from the command line before there was an account have nobody to belong to.
    for exercise in Exercise.objects.filter(members=None, is_practice=False):
        Member.objects.create(exercise=exercise, user=user, role=Role.FACILITATOR)
