"""What groups record."""

from datetime import timedelta

from django.db import models
from django.utils.translation import gettext_lazy as _
from django.utils.translation import gettext_noop

from exercises.models.exercise import Group
from exercises.models.script import Inject, Release, Stamped
from exercises.topics import Topic
from injects.alert_zones.coast import WHOLE_COAST, CoastZone
from injects.translations import stock_text
from injects.vocabulary import EXERCISE_MARK, Channel, Level, Recipient

# Reasons that the app itself gives for correcting a product's time.
SET_BACK = gettext_noop("The clock was set back after an inject was recalled.")
TYPED_AGAIN = gettext_noop("Typed in again from the sheet.")


class Entry(Stamped):
    """The base of everything that a group submits.

    It is stamped with when it was made, which after a lost connection is earlier than when it was stored.
    """

    exercise_lookup = "group__exercise"
    topic: Topic | None = None  # What storing one changes on live screens. None: anything.

    uid = models.UUIDField(unique=True)  # Chosen by the browser, so that a replay stores nothing new.
    group = models.ForeignKey(Group, models.CASCADE, related_name="+")
    stored_at = models.DateTimeField()

    class Meta(Stamped.Meta):
        abstract = True

    @property
    def made_offline(self) -> bool:
        return self.stored_at - self.wall_time > timedelta(seconds=30)


class MayBeFromPaper(models.Model):
    """Fields for an entry that staff may have typed in from paper.

    One from paper has the scenario time that the group wrote down. Its wall time is only when it was typed in.
    """

    from_paper = models.BooleanField(default=False)
    typed_by = models.TextField(blank=True)  # A name, so that it outlives the account and costs a screen no query.

    class Meta:
        abstract = True


class AnswerRevision(Entry, MayBeFromPaper):
    inject = models.ForeignKey(Inject, models.CASCADE, related_name="+")
    question = models.PositiveIntegerField()  # Counted from 1 within the inject.
    values = models.JSONField()  # As typed or ticked, whether or not it can be read.
    comment = models.TextField(blank=True)
    replaces = models.JSONField()  # The uids of the revisions its writer had in front of them.
    # Two revisions of one answer both stand when two devices wrote without seeing each other.
    stands = models.BooleanField()

    class Meta(Entry.Meta):
        indexes = [
            models.Index(fields=["group", "inject", "question"]),
            models.Index(fields=["group"], condition=models.Q(stands=True), name="standing_answers"),
        ]

    @property
    def is_blank(self) -> bool:
        return not (self.values or self.comment)


class Lack(models.TextChoices):
    ZONE = "zone", _("No zone")
    RECIPIENT = "recipient", _("No recipient")
    CHANNEL = "channel", _("No channel")


class Product(Entry, MayBeFromPaper):
    """An alert or other message that a group issued."""

    topic = Topic.PRODUCTS

    level = models.CharField(max_length=16, choices=Level)
    zones = models.JSONField(null=True)  # The keys of those picked. None: the whole coast.
    areas = models.TextField(blank=True)
    recipients = models.JSONField(default=list)
    other_recipients = models.TextField(blank=True)
    channels = models.JSONField(default=list)
    text = models.TextField(blank=True)
    offered_text = models.TextField(blank=True)  # What its template gave, before the group edited it.
    # Its group was asked for zones, recipients and channels. Not so on paper, or before there were zones.
    must_be_complete = models.BooleanField(default=False)
    unsafe = models.BooleanField(default=False)  # An evaluator's judgement of its text.
    withdrawn_at = models.DateTimeField(null=True)
    after_end = models.BooleanField(default=False)
    # Set once a facilitator has corrected the scenario time: what it first was, and why.
    stamped_at = models.DateTimeField(null=True)
    correction = models.TextField(blank=True)

    @property
    def counts(self) -> bool:
        return not (self.withdrawn_at or self.after_end)

    def covers(self, zone: CoastZone) -> bool:
        return self.zones is None or zone.key in self.zones

    @property
    def lacks(self) -> list[Lack]:
        """What it needed to reach anybody, and went without."""
        has = {
            Lack.ZONE: self.zones != [],
            Lack.RECIPIENT: bool(self.recipients or self.other_recipients),
            Lack.CHANNEL: bool(self.channels),
        }
        return [lack for lack in Lack if not has[lack]] if self.must_be_complete else []

    @property
    def reaches_people(self) -> bool:
        return self.counts and not self.lacks

    @property
    def earns_credit(self) -> bool:
        """Whether it can give a lead time or a strength."""
        return self.reaches_people and not self.unsafe

    @property
    def has_written_time(self) -> bool:
        """Whether its scenario time is other than the clock's stamp: from paper, or corrected."""
        return self.from_paper or self.stamped_at not in (None, self.scenario_time)

    @property
    def reason(self) -> str:
        """Why its time was corrected, in the reader's language where the words are the app's own."""
        return self.correction and stock_text(self.correction, [SET_BACK, TYPED_AGAIN])

    def area_names(self, group: Group | None = None) -> list[str]:
        """Return the names of the zones picked, then any areas typed. Passing its group saves a query."""
        if self.zones is None:
            names = [WHOLE_COAST.name] if self.must_be_complete and not self.areas else []
        else:
            names = [zone.name for zone in (group or self.group).coast if self.covers(zone)]
        return [*names, *filter(None, [self.areas])]

    @property
    def is_marked(self) -> bool:
        """Whether its text opens with the word EXERCISE, and so needs no other mark."""
        return bool(EXERCISE_MARK.match(self.text))

    @property
    def recipient_names(self) -> list[str]:
        return [*(str(Recipient(key).label) for key in self.recipients), *filter(None, [self.other_recipients])]

    @property
    def channel_names(self) -> list[str]:
        return [str(Channel(key).label) for key in self.channels]


class LogEntry(Entry, MayBeFromPaper):
    topic = Topic.LOG

    text = models.TextField()

    class Meta(Entry.Meta):
        ordering = ["scenario_time", "wall_time", "pk"]  # Lines from paper are typed in any order.


class GroupQuestion(Entry):
    topic = Topic.NOTES

    text = models.TextField()


class Receipt(Stamped):
    """The record of when the first of a group's screens got an inject."""

    exercise_lookup = "group__exercise"

    release = models.ForeignKey(Release, models.CASCADE, related_name="receipts")
    group = models.ForeignKey(Group, models.CASCADE, related_name="+")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["release", "group"], name="one_receipt_per_group")]


class Hop(Entry):
    """The passing of a message from an office to one below it, which had it from `stored_at`."""

    topic = Topic.RELEASES

    release = models.ForeignKey(Release, models.CASCADE, related_name="hops")
    to = models.ForeignKey(Group, models.CASCADE, related_name="+")
    by_staff = models.BooleanField(default=False)  # A facilitator did it, to free a stuck message.

    class Meta(Entry.Meta):
        constraints = [models.UniqueConstraint(fields=["release", "to"], name="passed_once")]
