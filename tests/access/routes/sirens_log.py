from uuid import uuid4

from django.utils import timezone

from evaluations.sirens.exercise.links import link_group
from tests.access.roles import COLLEAGUES, COORDINATOR, FACILITATOR, GROUP


def activation(play, name):
    now = timezone.now()
    return play.organisation.activations.create(uid=uuid4(), kind="silent", at=now, logged_at=now).uid


GETS = {
    **dict.fromkeys(["siren-log", "siren-log-entry"], COLLEAGUES),
    "siren-log-groups": COORDINATOR,
    "siren-links": FACILITATOR,
}
POSTS = {
    **dict.fromkeys(["siren-log", "siren-log-entry", "strike-siren-log-entry"], COLLEAGUES),
    **dict.fromkeys(["sounding", "sounding-withdrawal"], GROUP),
    "siren-log-groups": COORDINATOR,
    "siren-links": FACILITATOR,
}
FILES = ()
FRAGMENTS = ()
VALUES = {
    "activation_uid": activation,
    "siren_link_uid": lambda play, name: link_group(play.belize, play.organisation.colleagues.first()).uid,
}
