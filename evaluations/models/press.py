"""The press release."""

from django.db import models

from exercises.models import Exercise


class PressRelease(models.Model):
    """An exercise's press release. Stored once somebody has edited it."""

    exercise = models.OneToOneField(Exercise, models.CASCADE, related_name="press_release")
    headline = models.TextField()
    body = models.TextField()
    contact = models.TextField(blank=True)
    released_on = models.DateField(null=True)
    is_reworded = models.BooleanField(default=False)  # Otherwise its headline and body are filled in afresh.
    facts = models.TextField()  # A digest of what the exercise said when it was saved.
    revision = models.PositiveIntegerField(default=0)
