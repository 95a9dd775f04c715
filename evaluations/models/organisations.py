"""Organisations and their members. What outlasts an exercise belongs to an organisation."""

from datetime import date
from uuid import uuid4
from zoneinfo import ZoneInfo

from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from exercises.models import Exercise
from exercises.models.exercise import new_token


class Organisation(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid4)
    name = models.CharField(max_length=120)
    time_zone = models.CharField(max_length=64)
    created_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return self.name

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)

    @property
    def today(self) -> date:
        return timezone.localdate(timezone=self.zone)


class Standing(models.TextChoices):
    """A person's role in an organisation."""

    COORDINATOR = "coordinator", _("Coordinator")
    MEMBER = "member", _("Member")


class Colleague(models.Model):
    """A user's membership of an organisation."""

    organisation = models.ForeignKey(Organisation, models.CASCADE, related_name="colleagues")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="colleague_in")
    standing = models.CharField(max_length=16, choices=Standing)
    # Opens the organisation's calendar feeds, so that they end for a person who leaves.
    feed_token = models.CharField(max_length=32, unique=True, default=new_token)

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["organisation", "user"], name="one_standing_per_organisation")]

    @property
    def coordinates(self) -> bool:
        """Whether this person is a coordinator."""
        return self.standing == Standing.COORDINATOR


class ColleagueInvitation(models.Model):
    organisation = models.ForeignKey(Organisation, models.CASCADE, related_name="invitations")
    standing = models.CharField(max_length=16, choices=Standing)
    token = models.CharField(max_length=32, unique=True, default=new_token)
    expires_at = models.DateTimeField()

    class Meta:
        ordering = ["pk"]


class Hosting(models.Model):
    """The link that puts an exercise in one organisation's programme."""

    exercise = models.OneToOneField(Exercise, models.CASCADE, related_name="hosting")
    organisation = models.ForeignKey(Organisation, models.CASCADE, related_name="hostings")
