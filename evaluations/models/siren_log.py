"""Each time that sirens were tested or sounded."""

from django.db import models
from django.utils.translation import gettext_lazy as _

from evaluations.models.organisations import Organisation
from evaluations.models.sirens import Siren


class Activation(models.Model):
    """As it now stands, with any corrections made."""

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

    logged_by = models.TextField()
    logged_at = models.DateTimeField()
    struck_out = models.BooleanField(default=False)  # It stays in the log, and counts for nothing.

    class Meta:
        ordering = ["at", "pk"]


class Outcome(models.Model):
    """Of one siren in one activation."""

    activation = models.ForeignKey(Activation, models.CASCADE, related_name="outcomes")
    siren = models.ForeignKey(Siren, models.RESTRICT, related_name="outcomes")
    passed = models.BooleanField(null=True)  # It was heard, or in a silent test it worked. None: not known.

    class Meta:
        ordering = ["siren_id"]
        constraints = [models.UniqueConstraint(fields=["activation", "siren"], name="one_outcome_per_siren")]
