"""Documents and exports that are made in the background."""

from typing import Any, ClassVar
from uuid import uuid4

from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from evaluations.models.organisations import Colleague
from exercises.models import Exercise, Group
from injects.common.jobs import BackgroundJob
from injects.common.preferences import reader_language


class Paper(models.TextChoices):
    A4 = "A4", "A4"
    LETTER = "Letter", _("US Letter")


class Job(BackgroundJob):
    """Base for a background job that makes a PDF."""

    files: ClassVar[tuple[str, ...]] = ("pdf",)

    language = models.CharField(max_length=8)  # A tag, as in injects/common/preferences.py.
    pages = models.PositiveIntegerField(default=0)
    # In the database, so that one file holds everything.
    pdf = models.BinaryField(default=b"")

    class Meta(BackgroundJob.Meta):
        abstract = True


class Report(Job):
    """A version of the after-action report, or of the groups' own."""

    class Kind(models.TextChoices):
        FULL = "full", _("Full report")
        BRIEF = "brief", _("Brief")
        RECORD = "record", _("Record of answers and logs")

    command = "makereport"
    files = ("pdf", "word")

    exercise = models.ForeignKey(Exercise, models.CASCADE, related_name="reports")
    uid = models.UUIDField(unique=True, null=True)  # Of the form, so that sending it twice makes one.
    kind = models.CharField(max_length=8, choices=Kind, default=Kind.FULL)
    annexes = models.JSONField(null=True)  # The names of those chosen. Null: all that have anything in them.
    version = models.PositiveIntegerField(default=0)  # 0: not numbered.
    final = models.BooleanField(default=False)
    paper = models.CharField(max_length=8, choices=Paper, default=Paper.A4)
    group_ids = models.JSONField(default=list)  # With any, it is a GroupReport for each and has no files of its own.
    requested_by = models.TextField(blank=True)  # A name, so that it outlives the account.
    shared = models.BooleanField(default=False)  # Each group may download its own.
    by_country = models.BooleanField(default=False)  # Each group's is in its country's language.
    word = models.BinaryField(default=b"")

    class Meta(Job.Meta):
        constraints = [
            models.UniqueConstraint(
                fields=["exercise"], condition=models.Q(state="working"), name="one_report_at_a_time"
            )
        ]

    def save(self, *args: Any, **options: Any) -> None:
        if self.pk and Report.objects.filter(pk=self.pk, state=Job.State.READY).exists():
            raise ValueError("A report that has been made never changes.")
        super().save(*args, **options)


class GroupReport(models.Model):
    report = models.ForeignKey(Report, models.CASCADE, related_name="copies")
    group = models.ForeignKey(Group, models.SET_NULL, null=True, related_name="+")
    name = models.TextField()  # The group's, as printed.
    language = models.CharField(max_length=8, default="en")
    pages = models.PositiveIntegerField()
    pdf = models.BinaryField()
    word = models.BinaryField()

    class Meta:
        ordering = ["pk"]


class Pack(Job):
    """A paper pack: the PDF of everything needed to run the exercise on paper."""

    command = "makepack"

    exercise = models.ForeignKey(Exercise, models.CASCADE, related_name="packs")
    order = models.JSONField(default=dict)  # What was asked for.
    summaries = models.JSONField(default=dict)  # By language: the groups and envelopes may change after it is made.

    class Meta(Job.Meta):
        constraints = [
            models.UniqueConstraint(fields=["exercise"], condition=models.Q(state="working"), name="one_pack_at_a_time")
        ]

    @property
    def summary(self) -> str:
        return str(self.summaries.get(reader_language()) or self.summaries.get("en", ""))


class Printout(Job):
    """A document that one person asked for, stored only long enough to be downloaded."""

    command = "makeprintout"
    files = ("pdf", "word")

    uid = models.UUIDField(unique=True, default=uuid4)
    # It belongs to one of these three.
    colleague = models.ForeignKey(Colleague, models.CASCADE, null=True, related_name="printouts")
    group = models.ForeignKey(Group, models.CASCADE, null=True, related_name="+")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, null=True, related_name="+")
    writer = models.TextField()  # The dotted name of the function that gives its HTML.
    order = models.JSONField(default=dict)  # That function's arguments.
    title = models.TextField()
    file_name = models.TextField()
    back = models.TextField()  # The address of the page where it was asked for.
    paper = models.CharField(max_length=8, choices=Paper, default=Paper.A4)
    with_word = models.BooleanField(default=False)
    word = models.BinaryField(default=b"")


class Export(BackgroundJob):
    """A large export that one person asked for. It holds personal data, so it is short-lived and in no backup."""

    command = "makeexport"
    files = ()

    uid = models.UUIDField(unique=True, default=uuid4)
    exercise = models.ForeignKey(Exercise, models.CASCADE, related_name="exports")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    language = models.CharField(max_length=8)
    writer = models.TextField()  # The dotted name of the function that writes it.
    arguments = models.JSONField(default=dict)
    read_at = models.DateTimeField(default=timezone.now)  # The moment whose data it holds.
    size = models.PositiveBigIntegerField(default=0)


class ExportPiece(models.Model):
    """A piece of an export's file. It is in the database because that is all that a region's machines share."""

    export = models.ForeignKey(Export, models.CASCADE, related_name="pieces")
    content = models.BinaryField()

    class Meta:
        ordering = ["pk"]


JOB_MODELS: tuple[type[BackgroundJob], ...] = (Report, Pack, Printout, Export)
