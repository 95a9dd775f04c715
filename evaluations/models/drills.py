"""Evacuation drills."""

from datetime import timedelta

from django.db import models

from exercises.models import Entry
from exercises.topics import Topic


class DrillEntry(Entry):
    """A version of one drill's form; the last one stored counts. A figure that nobody gave is null, never zero."""

    topic = Topic.FORMS

    drill = models.UUIDField()  # The uid of its first version.
    site = models.TextField()
    people = models.PositiveIntegerField(null=True)
    with_disabilities = models.PositiveIntegerField(null=True)  # Among those people.
    started_at = models.DateTimeField(null=True)  # Wall time.
    seconds = models.PositiveIntegerField(null=True)  # From the start to the safe area.
    problems = models.TextField(blank=True)
    removed = models.BooleanField(default=False)
    typed_by = models.TextField(blank=True)  # Blank: the group itself.

    class Meta(Entry.Meta):
        ordering = ["pk"]

    @property
    def took(self) -> timedelta | None:
        return None if self.seconds is None else timedelta(seconds=self.seconds)
