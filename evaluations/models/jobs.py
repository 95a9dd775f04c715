"""Documents that are made in the background."""

from typing import ClassVar

from django.db import models
from django.utils import timezone

from exercises.models import Exercise


class Job(models.Model):
    """A PDF, made by the management command named in `command`."""

    command: ClassVar[str]

    class State(models.TextChoices):
        WORKING = "working"
        READY = "ready"
        FAILED = "failed"

    language = models.CharField(max_length=8)
    requested_at = models.DateTimeField(default=timezone.now)
    state = models.CharField(max_length=16, choices=State, default=State.WORKING)
    alive_at = models.DateTimeField(default=timezone.now)
    percent = models.PositiveIntegerField(default=0)
    pages = models.PositiveIntegerField(default=0)
    problem = models.TextField(blank=True)
    # In the database, so that one file holds everything.
    pdf = models.BinaryField(default=b"")

    class Meta:
        abstract = True
        ordering = ["-pk"]


class Report(Job):
    command = "makereport"

    exercise = models.ForeignKey(Exercise, models.CASCADE, related_name="reports")

    class Meta(Job.Meta):
        constraints = [
            models.UniqueConstraint(
                fields=["exercise"], condition=models.Q(state="working"), name="one_report_at_a_time"
            )
        ]


class Pack(Job):
    """Everything needed to run the exercise on paper."""

    command = "makepack"

    exercise = models.ForeignKey(Exercise, models.CASCADE, related_name="packs")
    order = models.JSONField(default=dict)  # What was asked for.
    summary = models.TextField(blank=True)

    class Meta(Job.Meta):
        constraints = [
            models.UniqueConstraint(fields=["exercise"], condition=models.Q(state="working"), name="one_pack_at_a_time")
        ]
