from django.urls import reverse

from exercises.setup.script import translate_script
from injects.scenarios.editing import with_inject
from tests.access.roles import FACILITATOR, STAFF
from tests.support.reactions import WARNED, reaction


def address_of_reaction(play):
    """Adds an inject with a condition to the script, unless it has one."""
    exercise, waiting = play.exercise, reaction(WARNED)
    if not (cause := exercise.injects.filter(has_condition=True).first()):
        cause = exercise.injects.create(position=len(exercise.written.injects), document={"title": waiting.title})
        translate_script(exercise, lambda scenario: with_inject(scenario, waiting))
    return reverse("reaction", args=[exercise.pk, cause.position])


GETS = {"reaction": STAFF}
POSTS = dict.fromkeys(["reaction", "reaction-mode"], FACILITATOR)
FILES = ()
FRAGMENTS = ("reaction",)
VALUES = {}
ADDRESSES = {"reaction": address_of_reaction}
