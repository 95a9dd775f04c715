"""An organisation's sirens, and who may sound them from where."""

from uuid import uuid4

from django.db import models

from evaluations.models.organisations import Organisation


class Registered(models.Model):
    """Retired rather than deleted, since the log goes on naming it."""

    uid = models.UUIDField(unique=True, default=uuid4)
    name = models.CharField(max_length=120)
    retired_on = models.DateField(null=True)

    class Meta:
        abstract = True
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.name


class Siren(Registered):
    organisation = models.ForeignKey(Organisation, models.CASCADE, related_name="sirens")
    address = models.TextField(blank=True)
    latitude = models.FloatField(null=True)
    longitude = models.FloatField(null=True)
    range_metres = models.PositiveIntegerField(null=True)
    in_service_from = models.DateField()  # No test is due of it before this day, nor from the day it is retired.


class Method(Registered):
    """A place or means from which sirens are sounded."""

    organisation = models.ForeignKey(Organisation, models.CASCADE, related_name="methods")


class Operator(Registered):
    """A person, or a post such as the officer on duty."""

    organisation = models.ForeignKey(Organisation, models.CASCADE, related_name="operators")
    may_test = models.BooleanField(default=True)
    may_activate = models.BooleanField(default=False)
