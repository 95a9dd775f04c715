"""The post-exercise survey."""

from django.db import models
from django.utils.translation import gettext_lazy as _

from exercises.models import Entry, Exercise
from exercises.topics import Topic


class Choice(models.TextChoices):
    YES = "yes", _("Yes")
    NO = "no", _("No")
    NOT_APPLICABLE = "n/a", _("Not applicable")


class Survey(models.Model):
    """An exercise's survey: when it opens, and what it asks. An exercise has none until its staff change something."""

    class Opens(models.TextChoices):
        AT_END = "at-end"
        OPEN = "open"
        CLOSED = "closed"

    exercise = models.OneToOneField(Exercise, models.CASCADE, related_name="survey")
    opens = models.CharField(max_length=8, choices=Opens, default=Opens.AT_END)
    closed_at = models.DateTimeField(null=True)  # Wall time.
    items = models.JSONField(default=list)  # See evaluations/survey/items.py. Empty: the standard ones.


class SurveyEntry(Entry):
    """A revision of a group's choice or text for one survey item.

    The two are separate so that one device's tap displaces no other's typing.
    """

    topic = Topic.FORMS

    class Part(models.TextChoices):
        CHOICE = "choice"
        TEXT = "text"

    item = models.CharField(max_length=32)
    wording = models.PositiveIntegerField()  # Which of the item's wordings its writer had in front of them.
    part = models.CharField(max_length=8, choices=Part)
    value = models.TextField(blank=True)
    replaces = models.JSONField(default=list)  # The uids of the revisions its writer saw.
    stands = models.BooleanField(default=True)
    typed_by = models.TextField(blank=True)  # Blank: the group itself.

    class Meta(Entry.Meta):
        indexes = [models.Index(fields=["group", "item", "part"])]
