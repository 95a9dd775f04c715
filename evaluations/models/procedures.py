"""The procedures that outlast an exercise."""

from django.conf import settings
from django.db import models

from evaluations.models.organisations import Organisation
from injects.document_field import DocumentField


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
