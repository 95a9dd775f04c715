"""A group's evacuation duties."""

from django.db import models

from exercises.models.entries import Entry
from exercises.models.exercise import Group
from exercises.topics import Topic


class DutyChange(Entry):
    """One edit or tick. A group's list is the standard one with its changes applied in the order they were made."""

    topic = Topic.DUTIES

    class Action(models.TextChoices):
        NAME = "name"  # Of a duty not yet in the list, this adds it.
        WHO = "who"
        MINUTES = "minutes"
        MOVE = "move"
        REMOVE = "remove"
        RESTORE = "restore"
        TICK = "tick"
        TIME = "time"
        UNTICK = "untick"

    duty = models.CharField(max_length=40)
    action = models.CharField(max_length=16, choices=Action)
    text = models.TextField(blank=True)  # As typed. For a move, the duty it goes before.
    # The texts, or the uids of the ticks, that its writer had in front of them. It displaces only those.
    replaces = models.JSONField(default=list)
    typed_time = models.DateTimeField(null=True)


class DutyList(models.Model):
    """A group's current list, cached so that rendering a screen reads one row however many changes there were."""

    group = models.OneToOneField(Group, models.CASCADE, related_name="+")
    state = models.JSONField()
