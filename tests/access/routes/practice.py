from django.utils import timezone

from evaluations.models.runs import Practice
from tests.access.roles import COORDINATOR, CREATORS, EVERYONE

# Two officers, or a sweep that has opened the personal link could open the practice too.
OFFICER, ANOTHER = "an-officer-of-no-role_", "and-one-who-has-played"

# A practice is its officer's alone, and no role here is that officer. tests/evaluations/practice/ plays as one.
GETS = {
    **dict.fromkeys(["practice", "practice-by-link", "practice-officer"], EVERYONE),  # With the right secret.
    **dict.fromkeys(["practice-step", "practice-graphics", "practice-wave"], frozenset()),
    "practice-links": CREATORS,
    "practice-link": COORDINATOR,
}
POSTS = {
    **dict.fromkeys(["practice-product", "practice-decision", "practice-next"], frozenset()),
    "practice-forget": EVERYONE,
    "practice-links": CREATORS,
    "practice-link": COORDINATOR,
}
FILES = ()
FRAGMENTS = ("practice-officer",)  # It only redirects.


def link(play):
    return play.organisation.practice_links.get_or_create(territory_key="BZ")[0]


def officer(play, name):
    link(play).attendances.create(officer=OFFICER, name="Ana", started_at=timezone.now())
    return OFFICER


def practice(play, name):
    facts = {"officer": ANOTHER, "territory_key": "BZ", "started_at": timezone.now()}
    return Practice.objects.get_or_create(exercise=play.exercise, defaults=facts)[0].pk


VALUES = {
    "practice_link_id": lambda play, name: link(play).pk,
    "link_token": lambda play, name: link(play).token,
    "officer": officer,
    "practice_id": practice,
}
