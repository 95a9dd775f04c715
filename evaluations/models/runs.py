"""The ways to run an exercise other than with a room on its screens: on paper, as a rehearsal, or as a practice."""

from uuid import uuid4
from zoneinfo import ZoneInfo

from django.conf import settings
from django.contrib.auth.models import User
from django.db import models
from django.utils import timezone

from evaluations.models.organisations import Organisation
from exercises.models import Exercise
from exercises.models.exercise import new_token
from injects.common.formatting import person
from injects.geography.territories import TERRITORIES, Territory


class PaperRun(models.Model):
    """The date and length of an exercise whose envelopes were opened without the app, as staff typed them in."""

    exercise = models.OneToOneField(Exercise, models.CASCADE, related_name="paper_run")
    played_on = models.DateField()
    minutes = models.PositiveIntegerField(null=True)
    time_zone = models.CharField(max_length=64, blank=True)  # Of the clock from which real times were noted.
    typed_by = models.TextField()


class Rehearsal(models.Model):
    """A simulated exercise that the server is still playing."""

    exercise = models.OneToOneField(Exercise, models.CASCADE, related_name="rehearsal")
    language = models.CharField(max_length=8)
    due_at = models.DateTimeField(default=timezone.now)
    hurried = models.BooleanField(default=False)


class PracticeLink(models.Model):
    """A link that an office gives its duty officers. The office is an organisation, or a facilitator with none."""

    id = models.UUIDField(primary_key=True, default=uuid4)
    organisation = models.ForeignKey(Organisation, models.CASCADE, null=True, related_name="practice_links")
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, null=True, related_name="practice_links")
    territory_key = models.CharField(max_length=8)
    token = models.CharField(max_length=32, unique=True, default=new_token)
    revoked = models.BooleanField(default=False)
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["created_at"]

    @property
    def office(self) -> Organisation | User:
        office = self.organisation or self.owner
        assert office
        return office

    @property
    def office_name(self) -> str:
        return person(self.owner) if self.owner else str(self.organisation)

    @property
    def territory(self) -> Territory:
        return TERRITORIES[self.territory_key]

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.territory.time_zone)


class Attendance(models.Model):
    """All that an office sees of a practice. It outlasts the practice, and holds nothing that was decided."""

    link = models.ForeignKey(PracticeLink, models.CASCADE, related_name="attendances")
    officer = models.CharField(max_length=32, db_index=True)
    name = models.CharField(max_length=80)
    started_at = models.DateTimeField()
    finished = models.BooleanField(default=False)

    class Meta:
        ordering = ["-started_at", "-pk"]


class Practice(models.Model):
    """Whose practice an exercise is, and which event it plays.

    An officer has no account, only a secret that their browser and their personal link hold.
    """

    exercise = models.OneToOneField(Exercise, models.CASCADE, primary_key=True, related_name="practice")
    officer = models.CharField(max_length=32, db_index=True)
    event = models.CharField(max_length=64)  # The key of a `Surprise`.
    attendance = models.OneToOneField(Attendance, models.SET_NULL, null=True, related_name="practice")
    territory_key = models.CharField(max_length=8)
    started_at = models.DateTimeField()
    # The rest is set at the end, so that a history is listed without judging each practice again.
    finished = models.BooleanField(default=False)
    magnitude = models.FloatField(null=True)
    compared = models.PositiveIntegerField(default=0)  # Decisions on which the procedure had something to say,
    agreed = models.PositiveIntegerField(default=0)  # and those of them that followed it.

    class Meta:
        ordering = ["-started_at"]

    @property
    def territory(self) -> Territory:
        return TERRITORIES[self.territory_key]

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.territory.time_zone)
