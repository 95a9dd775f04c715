"""What decisions are compared with, and which of them the room is looking at."""

from django.conf import settings
from django.db import models

from evaluations.models.organisations import Organisation
from exercises.models import Exercise, Group
from injects.document_field import DocumentField


class ReferenceSetup(models.Model):
    """The reference that an exercise's decisions are compared with. Stored once somebody has edited it."""

    exercise = models.OneToOneField(Exercise, models.CASCADE, related_name="+")
    levels = models.JSONField()  # By threat band.
    minutes_to_act = models.PositiveIntegerField()


class KeptProcedure(models.Model):
    """A country's last saved procedure and zones, from which one organisation's or person's next exercise starts."""

    # One of these two.
    organisation = models.ForeignKey(Organisation, models.CASCADE, null=True, related_name="kept_procedures")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, null=True, related_name="kept_procedures")
    territory_key = models.CharField(max_length=8, blank=True)
    office = models.TextField(blank=True)  # An office's folded name. Blank: the country's own.
    document = DocumentField(default=dict)  # A `Procedure`, or empty for none.
    previous = DocumentField(default=dict)  # Before its last change, for undoing that.
    saved_at = models.DateTimeField(null=True)
    zones = models.JSONField(default=list)  # As `Group.own_zones`.
    zoned_at = models.DateTimeField(null=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["organisation", "territory_key", "office"], name="one_kept_by_organisation"
            ),
            models.UniqueConstraint(fields=["user", "territory_key", "office"], name="one_kept_by_person"),
        ]


class HotWash(models.Model):
    """The page of the hot-wash that the room is looking at."""

    exercise = models.OneToOneField(Exercise, models.CASCADE, related_name="+")
    group = models.ForeignKey(Group, models.SET_NULL, null=True, related_name="+")  # None: a page of all of them.
    page = models.PositiveIntegerField(default=1)
    wave = models.PositiveIntegerField(null=True, default=None)  # The track whose animation shows instead.
