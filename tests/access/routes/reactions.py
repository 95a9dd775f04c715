from django.urls import reverse

from exercises.setup.script import translate_script
from injects.scenarios.conditions import CoastThreatened, Condition
from tests.access.roles import FACILITATOR, STAFF


def reaction(play):
    """Gives the script's last inject, a reserve, a condition."""

    def with_condition(scenario):
        *others, last = scenario.injects
        waiting = last.model_copy(update={"condition": Condition(clauses=(CoastThreatened(),))})
        return scenario.model_copy(update={"injects": (*others, waiting)})

    position = len(translate_script(play.exercise, with_condition).injects) - 1
    return reverse("reaction", args=[play.exercise.pk, position])


GETS = {"reaction": STAFF}
POSTS = dict.fromkeys(["reaction", "reaction-mode"], FACILITATOR)
FILES = ()
FRAGMENTS = ("reaction",)
VALUES = {}
ADDRESSES = {"reaction": reaction}
