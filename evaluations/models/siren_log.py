"""The log of each time that sirens were tested or sounded."""

from uuid import uuid4
from zoneinfo import ZoneInfo

from django.db import models
from django.utils.translation import gettext_lazy as _

from evaluations.models.organisations import Organisation
from evaluations.models.sirens import Siren
from exercises.models import Entry, Group
from exercises.topics import Topic


class Corrigible(models.Model):
    """Base for a log entry that can be corrected: its history, and who was authorised when it was logged."""

    # The register's names under "test" and "activate" when it was logged, so that later edits rewrite nothing.
    authorised = models.JSONField(null=True)
    history = models.JSONField(default=list)  # Its corrections, oldest first. See sirens/log/history.py.

    class Meta:
        abstract = True


class Activation(Corrigible):
    """An entry in an organisation's siren log, with any corrections applied."""

    class Kind(models.TextChoices):
        SILENT = "silent", _("Silent test")
        CHIME = "chime", _("Chime test")
        WARNING_TONE = "warning-tone", _("Warning-tone test")
        EXERCISE = "exercise", _("Annual exercise")
        REAL = "real", _("Real warning")

    class Cause(models.TextChoices):
        EARTHQUAKE = "earthquake", _("Earthquake")
        LANDSLIDE = "landslide", _("Landslide")
        VOLCANO = "volcano", _("Volcano")
        OTHER = "other", _("Other or unknown")

    uid = models.UUIDField(unique=True)  # Chosen by the browser, so that a replay stores nothing new.
    organisation = models.ForeignKey(Organisation, models.CASCADE, related_name="activations")
    kind = models.CharField(max_length=16, choices=Kind)
    at = models.DateTimeField()  # Wall time.
    # Names, so that the log outlives changes to the register.
    person = models.TextField()
    method = models.TextField(blank=True)
    seconds = models.PositiveIntegerField(null=True)
    notice_first = models.BooleanField(null=True)  # In an exercise: the spoken notice came before the tone.
    comment = models.TextField(blank=True)
    # Of a real warning.
    cause = models.CharField(max_length=16, choices=Cause, blank=True)
    cause_at = models.DateTimeField(null=True)
    alerted_by = models.TextField(blank=True)
    # Of one that a group logged in an exercise, which it outlives.
    exercise_name = models.TextField(blank=True)
    scenario_time = models.DateTimeField(null=True)

    logged_by = models.TextField()
    logged_at = models.DateTimeField()
    struck_out = models.BooleanField(default=False)  # It stays in the log, and counts for nothing.

    class Meta:
        ordering = ["at", "pk"]
        indexes = [models.Index(fields=["organisation", "at"])]


class Outcome(models.Model):
    """The result of one siren in one activation."""

    activation = models.ForeignKey(Activation, models.CASCADE, related_name="outcomes")
    siren = models.ForeignKey(Siren, models.RESTRICT, related_name="outcomes")
    passed = models.BooleanField(null=True)  # It was heard, or in a silent test it worked. None: not known.

    class Meta:
        ordering = ["siren_id"]
        constraints = [models.UniqueConstraint(fields=["activation", "siren"], name="one_outcome_per_siren")]


class SirenLink(models.Model):
    """A link that lets a group play with an organisation's sirens."""

    uid = models.UUIDField(unique=True, default=uuid4)
    group = models.ForeignKey(Group, models.CASCADE, related_name="+")
    organisation = models.ForeignKey(Organisation, models.CASCADE, related_name="siren_links")
    linked_by = models.TextField()
    # Ended rather than deleted: what the group logged offline may still be on its way.
    ended = models.BooleanField(default=False)

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.UniqueConstraint(fields=["group"], condition=models.Q(ended=False), name="one_siren_link_per_group")
        ]


class Sounding(Entry, Corrigible):
    """The exercise's own record of an activation. Only one that really sounded is also in the organisation's log."""

    topic = Topic.SIRENS

    link = models.ForeignKey(SirenLink, models.SET_NULL, null=True, related_name="+")
    activation = models.OneToOneField(Activation, models.SET_NULL, null=True, related_name="sounding")
    particulars = models.JSONField()  # See sirens/log/particulars.py.
    siren_names = models.JSONField()  # By their keys in the particulars.
    time_zone = models.CharField(max_length=64)  # The organisation's.

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)
