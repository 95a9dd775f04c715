"""The communication-timing form."""

from django.conf import settings
from django.db import models
from django.utils.translation import gettext_lazy as _

from exercises.models import Entry, Exercise, Group, Release
from exercises.topics import Topic


class TimingSetup(models.Model):
    exercise = models.OneToOneField(Exercise, models.CASCADE, related_name="timing_setup")
    channels = models.JSONField(default=list)  # The keys of the grid's columns.
    own_channels = models.JSONField(default=list)  # [key, name] of each that the exercise added.
    closes_at = models.DateTimeField(null=True)  # Wall time.
    closes_zone = models.CharField(max_length=64, default="UTC")  # The one it was typed in.


class TimingEntry(Entry):
    """A cell of the timing form. A later one for the same inject and channel corrects it."""

    topic = Topic.TIMING

    class Outcome(models.TextChoices):
        RECEIVED = "received", _("Received")
        MISSED = "missed", _("Not received")
        ABSENT = "absent", _("We do not have this channel")
        REMOVED = "removed", _("Removed")

    release = models.ForeignKey(Release, models.CASCADE, related_name="+")
    channel = models.CharField(max_length=32)
    outcome = models.CharField(max_length=16, choices=Outcome)
    received_at = models.DateTimeField(null=True)  # Wall time.
    comment = models.TextField(blank=True)
    by = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")  # None: the group.
    source = models.TextField(blank=True)  # The file it was imported from.


class GroupChannel(Entry):
    """What a group says of a whole column of its form. The latest for a channel counts."""

    topic = Topic.TIMING

    class State(models.TextChoices):
        PRESENT = "present"
        ABSENT = "absent"
        DROPPED = "dropped"  # Back to what the exercise sets for everyone.

    channel = models.CharField(max_length=32)
    state = models.CharField(max_length=16, choices=State)
    comment = models.TextField(blank=True)


class Passing(Entry):
    """A note that a group passed a message on, outside the app. One group may note several for a message."""

    topic = Topic.TIMING

    release = models.ForeignKey(Release, models.CASCADE, related_name="+")
    passed_at = models.DateTimeField()  # Wall time.
    to = models.ForeignKey(Group, models.SET_NULL, null=True, related_name="+")  # If they are in the exercise.
    to_name = models.TextField(blank=True)
    removed = models.BooleanField(default=False)
    source = models.TextField(blank=True)

    @property
    def recipient(self) -> str:
        return str(self.to or self.to_name)
