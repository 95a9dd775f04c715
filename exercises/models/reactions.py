"""Reactions that have not gone out. One that has is an `Inject` with a `cause`."""

from django.db import models

from exercises.models.exercise import Group
from exercises.models.script import Inject, Stamped


class PendingReaction(Stamped):
    """A condition that a group meets, stamped with when it came to. The row goes if it stops meeting it."""

    class State(models.TextChoices):
        DELAYED = "delayed"  # Its time has not come.
        WAITING = "waiting"  # For the facilitator's nod.
        DISMISSED = "dismissed"  # By the facilitator, so it stays, and never goes by itself.

    exercise_lookup = "group__exercise"

    cause = models.ForeignKey(Inject, models.CASCADE, related_name="+")
    group = models.ForeignKey(Group, models.CASCADE, related_name="+")
    state = models.CharField(max_length=16, choices=State)

    class Meta(Stamped.Meta):
        constraints = [models.UniqueConstraint(fields=["cause", "group"], name="pending_once_per_group")]
