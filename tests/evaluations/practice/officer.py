"""A duty officer's browser, and a practice whose event is chosen rather than drawn."""

from random import Random
from uuid import uuid4

from django.test import Client
from django.urls import reverse

from evaluations.practice import play
from evaluations.practice.feedback import feedback_on
from evaluations.practice.officers import COOKIE
from evaluations.practice.steps import steps_of
from evaluations.practice.surprises import HARMLESS_SHARE, surprises_for
from exercises.models import Exercise
from exercises.models.exercise import new_token
from exercises.record import Record
from injects.geography.territories import TERRITORIES

TO_THE_PUBLIC = {"recipients": ["public"], "channels": ["siren"]}


class Loaded(Random):
    """Dice that come up with one event."""

    def __init__(self, country, key):
        super().__init__()
        self.wanted = next(each for each in surprises_for(TERRITORIES[country]) if each.key == key)

    def random(self):
        return 0 if self.wanted.is_harmless else HARMLESS_SHARE

    def choice(self, offered):
        assert self.wanted in offered
        return self.wanted


class Officer:
    def __init__(self):
        self.secret, self.client = new_token(), Client()
        self.client.cookies[COOKIE] = self.secret

    def start(self, country, event, link=None, name="", **more):
        dice = Loaded(country, event)
        self.practice = play.start_practice(self.secret, TERRITORIES[country], link, name, random=dice, **more)
        return self

    @property
    def record(self):
        return Record(Exercise.objects.get(pk=self.practice.pk))

    @property
    def step(self):
        return steps_of(self.record)[-1]

    @property
    def feedback(self):
        return feedback_on(self.record, self.step)

    @property
    def page(self):
        return self.client.get(reverse("practice-step", args=[self.practice.pk])).text

    def post(self, route, number=None, **fields):
        url = reverse(route, args=[self.practice.pk, number or self.step.round.number])
        return self.client.post(url, {"uid": uuid4(), **fields})

    def issue(self, level, **fields):
        return self.post("practice-product", **{"level": level, **TO_THE_PUBLIC, **fields})

    def decide(self, level=None):
        """Make a step's decision for the whole coast, move on, and return the feedback."""
        assert (self.issue(level) if level else self.post("practice-decision")).status_code == 200
        feedback = self.feedback
        self.post("practice-next")
        self.practice.refresh_from_db()
        return feedback

    def finish(self):
        while not self.practice.finished:
            self.decide()
        return self
