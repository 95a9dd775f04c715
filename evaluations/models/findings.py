"""Evaluators' objectives, observations, findings, ratings, summaries and improvement plan."""

from uuid import UUID, uuid4, uuid5

from django.db import models
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from evaluations.common.results import Verdict
from exercises.models import Exercise, Group, Inject
from exercises.models.script import Stamped


class Written(models.Model):
    """Base for a row that evaluators write, identified by a uid.

    The uid is known before the row is stored, so a page can offer one that no row holds yet, and a resend adds none.
    """

    exercise = models.ForeignKey(Exercise, models.CASCADE, related_name="+")
    uid = models.UUIDField(default=uuid4)

    class Meta:
        abstract = True
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["exercise", "uid"], name="one_%(class)s_per_uid")]


class Tied(Written):
    """Base for an evaluators' row that may refer to an objective and to a group."""

    objective = models.UUIDField(null=True)  # A uid: the scenario's objectives have no row until they are changed.
    group = models.ForeignKey(Group, models.RESTRICT, null=True, related_name="+")

    class Meta(Written.Meta):
        abstract = True


class Objective(Written):
    text = models.TextField()
    position = models.PositiveIntegerField()
    removed = models.BooleanField(default=False)

    number = 0  # Its place among those that stand, set when they are listed.


class Observation(Tied, Stamped):
    class Kind(models.TextChoices):
        STRENGTH = "strength", _("Strength")
        IMPROVEMENT = "improvement", _("Area for improvement")
        NOTE = "note", _("Note")

    kind = models.CharField(max_length=16, choices=Kind, default=Kind.NOTE)
    text = models.TextField()
    inject = models.ForeignKey(Inject, models.SET_NULL, null=True, related_name="+")
    author = models.TextField()  # A name, so that it outlives the account.
    after_end = models.BooleanField(default=False)
    removed = models.BooleanField(default=False)

    class Meta(Tied.Meta):
        ordering = ["wall_time", "pk"]


class Finding(Tied):
    class State(models.TextChoices):
        PROPOSED = "proposed", _("To review")
        ACCEPTED = "accepted", _("Accepted")
        DISMISSED = "dismissed", _("Dismissed")

    state = models.CharField(max_length=16, choices=State, default=State.PROPOSED)
    verdict = models.CharField(max_length=16, choices=Verdict)
    text = models.TextField()
    evidence = models.TextField(blank=True)  # One piece on each line.
    remedy = models.TextField(blank=True)
    # The proposal it was last taken from. All blank for a person's own finding.
    figures = models.CharField(max_length=16, blank=True)  # Its fingerprint.
    language = models.CharField(max_length=8, blank=True)
    proposed_text = models.TextField(blank=True)
    proposed_verdict = models.CharField(max_length=16, blank=True)
    edition = models.PositiveSmallIntegerField(default=0)  # Of the proposals' wording.
    pinned_at = models.DateTimeField(null=True)  # When an evaluator put it first.

    @property
    def action_uid(self) -> UUID:
        """The uid of the action made from this finding: the same one, however often it is asked for."""
        return uuid5(self.uid, "action")

    @property
    def is_reworded(self) -> bool:
        return bool(self.figures) and (self.text, self.verdict) != (self.proposed_text, self.proposed_verdict)


class Rating(Tied):
    class Letter(models.TextChoices):
        P = "P", _("Performed without challenges")
        S = "S", _("Performed with some challenges")
        M = "M", _("Performed with major challenges")
        U = "U", _("Unable to be performed")

    letter = models.CharField(max_length=1, choices=Letter, blank=True)
    analysis = models.TextField(blank=True)


class Summary(Written):
    group = models.ForeignKey(Group, models.RESTRICT, null=True, related_name="+")
    verdict = models.TextField(blank=True)  # The brief's one sentence. Blank: the one that the figures give.
    text = models.TextField(blank=True)
    # One on each line.
    strengths = models.TextField(blank=True)
    improvements = models.TextField(blank=True)


class Action(Tied):
    """A row of the improvement plan. Each exercise that it is carried into has its own copy, under the same uid."""

    class Status(models.TextChoices):
        OPEN = "open", pgettext_lazy("action status", "Open")
        IN_PROGRESS = "in-progress", _("In progress")
        DONE = "done", pgettext_lazy("action status", "Done")
        DROPPED = "dropped", _("Dropped")

    issue = models.TextField()
    remedy = models.TextField(blank=True)
    owner = models.TextField(blank=True)
    contact = models.TextField(blank=True)
    starts_on = models.DateField(null=True)
    due_on = models.DateField(null=True)
    status = models.CharField(max_length=16, choices=Status, default=Status.OPEN)
    progress = models.TextField(blank=True)
    removed = models.BooleanField(default=False)
    # Where it was carried from, as words: that exercise may be deleted, and had its own objectives and groups.
    origin = models.TextField(blank=True)
    origin_objective = models.TextField(blank=True)
    origin_group = models.TextField(blank=True)

    @property
    def is_open(self) -> bool:
        return self.status in (self.Status.OPEN, self.Status.IN_PROGRESS)


class Sequel(models.Model):
    """A link from an exercise to the earlier one that it follows."""

    exercise = models.OneToOneField(Exercise, models.CASCADE, related_name="+")
    follows = models.ForeignKey(Exercise, models.CASCADE, related_name="+")
