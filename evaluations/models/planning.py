"""The timelines and milestones with which an exercise is planned."""

from datetime import date, timedelta
from uuid import uuid4

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from evaluations.models.organisations import Organisation
from exercises.models import Exercise


class Timeline(models.Model):
    uid = models.UUIDField(unique=True, default=uuid4)
    organisation = models.ForeignKey(Organisation, models.CASCADE, related_name="timelines")
    name = models.CharField(max_length=120)
    day = models.DateField()  # Of the exercise.
    # Planning starts before a scenario is chosen, and so before there is an exercise.
    exercise = models.ForeignKey(Exercise, models.SET_NULL, null=True, related_name="timelines")
    tests_sirens = models.BooleanField(default=False)  # The sirens' annual test is due on its day.
    revision = models.PositiveIntegerField(default=0)

    class Meta:
        ordering = ["day", "pk"]

    def __str__(self) -> str:
        return self.name

    @property
    def url(self) -> str:
        return reverse("timeline", args=[self.organisation_id, self.uid])


class Step(models.Model):
    """Base for a milestone: the fields that are copied from the default ones."""

    class Standard(models.TextChoices):
        CIRCULAR = "circular", _("Send the circular letter")
        DRAFT_HANDBOOK = "draft-handbook", _("Circulate the draft handbook")
        COMMENTS = "comments", _("Comments on the handbook are due")
        HANDBOOK = "handbook", _("Publish the handbook")
        FIRST_WEBINARS = "first-webinars", _("First round of webinars")
        SECOND_WEBINARS = "second-webinars", _("Second round of webinars")
        SCENARIO = "scenario", _("Choose the scenario")
        EXERCISE = "exercise", _("Hold the exercise")
        HOT_WASH = "hot-wash", _("Hold the hot-wash")
        EVALUATION = "evaluation", _("Evaluations are due")
        DRAFT_REPORT = "draft-report", _("Finish the draft report")

    standard = models.CharField(max_length=24, choices=Standard, blank=True)
    typed_name = models.CharField(max_length=120, blank=True)  # Blank: the standard name, in the reader's language.
    owner = models.CharField(max_length=120, blank=True)
    days = models.IntegerField()  # From the exercise; negative before it.

    class Meta:
        abstract = True
        ordering = ["days", "pk"]

    def __str__(self) -> str:
        return self.name

    @property
    def name(self) -> str:
        return self.typed_name or self.get_standard_display()

    @property
    def is_the_exercise(self) -> bool:
        return self.standard == self.Standard.EXERCISE


class DefaultMilestone(Step):
    """A milestone with which an organisation's new timelines start. With none, they start from the handbook's."""

    organisation = models.ForeignKey(Organisation, models.CASCADE, related_name="default_milestones")


class Milestone(Step):
    uid = models.UUIDField(unique=True, default=uuid4)
    timeline = models.ForeignKey(Timeline, models.CASCADE, related_name="milestones")
    done_at = models.DateTimeField(null=True)
    done_by = models.TextField(blank=True)  # A name, so that it outlives the account.
    held_on = models.DateField(null=True)  # Once done, it stays on this day when the exercise moves.
    removed = models.BooleanField(default=False)
    revision = models.PositiveIntegerField(default=0)

    @property
    def day(self) -> date:
        return self.held_on or self.timeline.day + timedelta(days=self.days)

    @property
    def offset(self) -> int:
        """The number of days from the exercise as it is now dated; negative before it."""
        return (self.day - self.timeline.day).days
