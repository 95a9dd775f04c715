from django.db import models


class Allowance(models.Model):
    """How much of a rate limit somebody has used in one period."""

    key = models.CharField(max_length=64, primary_key=True)  # A keyed hash, which changes with the period.
    used = models.PositiveIntegerField(default=0)
    ends_at = models.DateTimeField(db_index=True)
