"""What the facilitator plans and does."""

import json
from functools import lru_cache
from hashlib import sha256
from uuid import uuid4

from django.conf import settings
from django.db import models
from django.utils.functional import cached_property
from django.utils.translation import gettext_lazy as _

from exercises.clock import Clock
from exercises.models.exercise import Exercise, Group
from exercises.models.translated import Translated, TranslatedTextField
from injects.document_field import DocumentField
from injects.scenarios.scenario import InjectContent
from injects.translations import per_language

# The large columns of a round's or a release's inject, for a query to defer.
INJECT_TEXTS = ("inject__document", "inject__translations")


class Stamped(models.Model):
    """The base of rows that record both a wall time and a scenario time."""

    exercise_lookup = "exercise"  # How a query gets from a row to its exercise.

    wall_time = models.DateTimeField()
    scenario_time = models.DateTimeField()

    class Meta:
        abstract = True
        ordering = ["wall_time", "pk"]


class Addressed(models.Model):
    """The base of messages that go to every group or to chosen ones."""

    uid = models.UUIDField(unique=True, default=uuid4)  # Sending the same form twice sends it once.
    to_everyone = models.BooleanField(default=True)  # Groups added later included.
    groups = models.ManyToManyField(Group, related_name="+")

    class Meta:
        abstract = True

    def is_for(self, group: Group) -> bool:
        return self.to_everyone or group in self.groups.all()


class ClockAnchor(Stamped):
    """One setting of the scenario clock. The old rows date what was done offline."""

    exercise = models.ForeignKey(Exercise, models.CASCADE, related_name="anchors")
    elapsed = models.DurationField()
    running = models.BooleanField()
    hold_at = models.DateTimeField(null=True)
    speed = models.FloatField(default=1)

    class Meta:
        ordering = ["pk"]

    @property
    def clock(self) -> Clock:
        return Clock(self.wall_time, self.scenario_time, self.elapsed, self.running, self.hold_at, self.speed)


class InjectText:
    """What an inject says. It is slow to parse, so the instances of a row share one."""

    def __init__(self, as_json: str) -> None:
        self.document, self.translations = json.loads(as_json)
        self.digest = sha256(as_json.encode()).digest()

    @cached_property
    def written(self) -> InjectContent:
        return InjectContent.model_validate(self.document)

    @per_language
    def content(self) -> InjectContent:
        return self.written.as_read(self.translations)


_inject_text = lru_cache(maxsize=64)(InjectText)


class Inject(Addressed, Translated):
    exercise = models.ForeignKey(Exercise, models.CASCADE, related_name="injects")
    document = DocumentField()
    due_at = models.DateTimeField(null=True)  # In scenario time; none if it is released by hand.
    position = models.PositiveIntegerField(null=True)  # Among the scenario's injects, from 0; none if unscripted.
    part = models.PositiveIntegerField(null=True)  # Its track, where several scenarios are played.
    # Among its track's rounds, from 1. Stored, so that a number once printed on an envelope never changes.
    number_in_track = models.PositiveIntegerField(null=True)
    # A reserve that waits for a condition is never released itself. Each group that meets it gets a copy, a reaction.
    has_condition = models.BooleanField(default=False)
    cause = models.ForeignKey("self", models.CASCADE, null=True, related_name="reactions")  # What it is a copy of.
    # A reaction's group. It is in `groups` too, but a room has hundreds of them, and this costs a screen no query.
    addressee = models.ForeignKey(Group, models.CASCADE, null=True, related_name="+")
    zone_names = models.JSONField(null=True)  # By language, what a reaction says in place of {zone}.

    class Meta:
        constraints = [models.UniqueConstraint(fields=["cause", "addressee"], name="reacts_once_per_group")]

    @property
    def is_reaction(self) -> bool:
        return self.addressee_id is not None

    @property
    def script_position(self) -> int | None:
        """Its position, or for a reaction that of its cause, which takes a query."""
        return self.cause.position if self.cause else self.position

    @cached_property
    def parsed(self) -> InjectText:
        return _inject_text(json.dumps([self.document, self.translations]))

    @cached_property
    def written(self) -> InjectContent:
        """The inject's content as it was written, untranslated."""
        return self.parsed.written

    @property
    def content(self) -> InjectContent:
        """The inject's content in the reader's language."""
        return self.parsed.content

    @cached_property
    def edition(self) -> bytes:
        """A hash for use in cache keys, which changes with any edit or translation."""
        place = (str(self.exercise_id), self.pk, self.has_round and self.round.number, str(self.due_at))
        return sha256(json.dumps(place).encode() + self.parsed.digest).digest()

    def is_for(self, group: Group) -> bool:
        """Return whether the inject is addressed to the group. In a chain it may still have to be passed down."""
        if self.addressee_id:
            return self.addressee_id == group.pk
        return self.part in (None, group.part) and super().is_for(group)

    @property
    def is_aimed(self) -> bool:
        """Whether the inject is only for chosen groups or for one track."""
        return not self.to_everyone or self.part is not None

    @property
    def number(self) -> int | None:
        """The number that its players know it by, or None if it has no round."""
        return self.number_in_track or (self.round.number if self.has_round else None)

    @property
    def has_round(self) -> bool:
        return hasattr(self, "round")


class Phase(models.TextChoices):
    READY = "ready", _("Not released")
    DISCUSSION = "discussion", _("Discussion")
    REPORT_BACK = "report-back", _("Report-back")
    DONE = "done", _("Done")


class Withheld(models.TextChoices):
    HELD = "held", _("Held")
    SKIPPED = "skipped", _("Skipped")


class Round(Translated):
    exercise = models.ForeignKey(Exercise, models.CASCADE, related_name="rounds")
    number = models.PositiveIntegerField()
    inject = models.OneToOneField(Inject, models.CASCADE, related_name="round")
    guidance = TranslatedTextField(blank=True)
    discuss_minutes = models.PositiveIntegerField()
    report_minutes = models.PositiveIntegerField()  # For each reporter.
    reporters = models.ManyToManyField(Group, related_name="+")

    phase = models.CharField(max_length=16, choices=Phase, default=Phase.READY)
    withheld = models.CharField(max_length=16, choices=Withheld, blank=True)  # The schedule passes it by.
    # These three are readings of Clock.elapsed, so a pause moves them all.
    began = models.DurationField(null=True)
    timer_ends = models.DurationField(null=True)
    finished = models.DurationField(null=True)
    speaker = models.ForeignKey(Group, models.SET_NULL, null=True, related_name="+")
    heard = models.ManyToManyField(Group, related_name="+")
    slide = models.PositiveIntegerField(default=1)  # The question on the projector.
    revealed_at = models.DateTimeField(null=True)  # Wall time at which discussion closed.

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint(fields=["exercise", "number"], name="one_round_per_number")]

    @property
    def is_open(self) -> bool:
        return self.phase in (Phase.DISCUSSION, Phase.REPORT_BACK)

    @property
    def has_report_back(self) -> bool:
        return bool(self.inject.content.questions or self.reporters.all())

    @property
    def still_to_report(self) -> list[Group]:
        return [group for group in self.reporters.all() if group not in self.heard.all()]


class Release(Stamped):
    exercise_lookup = "inject__exercise"

    inject = models.ForeignKey(Inject, models.CASCADE, related_name="releases")
    recalled_at = models.DateTimeField(null=True)
    jumped_from = models.DateTimeField(null=True)  # Scenario time just before, so that a recall can be made whole.
    late_by = models.DurationField(null=True)  # Real time, where an outage kept it past its moment.
    # An envelope, recorded afterwards. Its wall time is only when that was done.
    on_paper = models.BooleanField(default=False)
    opened_at = models.DateTimeField(null=True)  # The real time of an envelope, if somebody noted it.

    class Meta(Stamped.Meta):
        constraints = [
            models.UniqueConstraint(fields=["inject"], condition=models.Q(recalled_at=None), name="released_once")
        ]


class Note(Stamped, Addressed, Translated):
    exercise = models.ForeignKey(Exercise, models.CASCADE, related_name="notes")
    text = TranslatedTextField()
    reply_to = models.ForeignKey("GroupQuestion", models.CASCADE, null=True, related_name="replies")


class Event(Stamped):
    """One use of a control, for the report's timeline."""

    class Kind(models.TextChoices):
        START = "start", _("Exercise started")
        RELEASE = "release", _("Inject released")
        RECALL = "recall", _("Inject recalled")
        REPORT_BACK = "report-back", _("Report-back opened")
        NEXT_ROUND = "next-round", _("Round closed")
        EXTEND = "extend", _("Time extended")
        ADVANCE = "advance", _("Scenario time moved forward")
        REWIND = "rewind", _("Scenario time set back after a recall")
        REOPEN = "reopen", _("Discussion reopened")
        PAUSE = "pause", _("Paused")
        RESUME = "resume", _("Resumed")
        END = "end", _("Exercise ended")
        PAPER = "paper", _("Recorded as run on paper")
        SPEED = "speed", _("Speed changed")
        HOLD = "hold", _("Inject held")
        SKIP = "skip", _("Inject skipped")
        RESTORE = "restore", _("Inject put back on the schedule")
        REAL_EVENT = "real-event", _("Stopped for a real event")
        MINOR_EVENT = "minor-event", _("Real event announced, without stopping")
        FALSE_ALARM = "false-alarm", _("False alarm among the public")

    exercise = models.ForeignKey(Exercise, models.CASCADE, related_name="events")
    kind = models.CharField(max_length=16, choices=Kind)
    inject = models.ForeignKey(Inject, models.CASCADE, null=True, related_name="+")
    minutes = models.PositiveIntegerField(null=True)
    text = models.TextField(blank=True)
    by = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
