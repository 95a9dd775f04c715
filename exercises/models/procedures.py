"""An exercise's own copies of its countries' procedures."""

from django.db import models
from django.utils.functional import cached_property

from exercises.models.exercise import Exercise, Group
from injects.document_field import DocumentField
from injects.procedures.procedure import Procedure


class ProcedureCopy(models.Model):
    """The procedure of one country in one exercise, or of one office that has its own."""

    exercise = models.ForeignKey(Exercise, models.CASCADE, related_name="procedures")
    territory_key = models.CharField(max_length=8, blank=True)
    group = models.ForeignKey(Group, models.CASCADE, null=True, related_name="+")  # None: the country's.
    # Each of these three is a `Procedure`, or empty for none.
    document = DocumentField(default=dict)  # What this exercise's decisions are compared with.
    revised = DocumentField(default=dict)  # As last edited. Once play has begun, it can be ahead of `document`.
    previous = DocumentField(default=dict)  # `revised` before its last edit, for undoing that.
    edited_at = models.DateTimeField(null=True)  # None: nobody has edited it in this exercise.
    changes = models.JSONField(default=list)  # When `document` changed after the start, and by whom.

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["group", "territory_key"], name="one_procedure_per_office"),
            models.UniqueConstraint(
                fields=["exercise", "territory_key"], condition=models.Q(group=None), name="one_procedure_per_country"
            ),
        ]

    @cached_property
    def in_force(self) -> Procedure:
        return Procedure.model_validate(self.document)
