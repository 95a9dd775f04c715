"""Exercises that were not played live."""

from django.db import models
from django.utils import timezone

from exercises.models import Exercise


class PaperRun(models.Model):
    """The date and length of an exercise whose envelopes were opened without the app, as staff typed them in."""

    exercise = models.OneToOneField(Exercise, models.CASCADE, related_name="paper_run")
    played_on = models.DateField()
    minutes = models.PositiveIntegerField(null=True)
    time_zone = models.CharField(max_length=64, blank=True)  # Of the clock from which real times were noted.
    typed_by = models.TextField()


class Rehearsal(models.Model):
    """A simulated exercise that the server is still playing."""

    exercise = models.OneToOneField(Exercise, models.CASCADE, related_name="rehearsal")
    language = models.CharField(max_length=8)
    due_at = models.DateTimeField(default=timezone.now)
    hurried = models.BooleanField(default=False)
