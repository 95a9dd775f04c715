"""Check a sheet's rows against what the exercise has already recorded, and store the new ones."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import datetime, tzinfo
from hashlib import blake2b
from uuid import UUID, uuid4

from django.contrib.auth.models import User
from django.utils.functional import cached_property
from django.utils.translation import gettext as _

from evaluations.models import Passing, TimingEntry
from evaluations.models.timing_import import ImportedRow
from evaluations.timing.channels import channels_in, setup_of
from evaluations.timing.imports.parsing.clock_times import clock_times, read_date
from evaluations.timing.imports.parsing.messages import Message, bulletin_number
from evaluations.timing.imports.parsing.offices import group_called
from evaluations.timing.imports.parsing.table import SheetCell
from evaluations.timing.imports.parsing.validation import RECEIVED, CellValidator, Reading, office_key, same_time
from evaluations.timing.imports.parsing.warnings import RowWarning
from evaluations.timing.imports.parsing.words import ChannelNames, Said, match_key, message_named
from evaluations.timing.sheet import passings, sent_at, sheet
from exercises.live.changes import announce
from exercises.models import Group, Inject, Release
from exercises.record import Record
from exercises.responses.entries import Envelope, stamp
from injects.common.formatting import hhmm, hhmmss
from injects.common.text import plain
from injects.vocabulary import Channel

Cell = tuple[int | None, str]


@dataclass(frozen=True)
class Recorded:
    outcome: str
    moment: datetime | None
    source: str


def clock(moment: datetime, zone: tzinfo) -> str:
    """Format a time of day, with seconds only if it has any."""
    return (hhmmss if moment.second else hhmm)(moment, zone)


def outcome_text(outcome: str, moment: datetime | None, zone: tzinfo) -> str:
    if outcome == RECEIVED:
        return clock(moment, zone) if moment else ""
    return _("not received") if outcome == Said.MISSED else _("no such channel")


def channel_labels(record: Record) -> dict[str, str]:
    return {key: str(channel.label) for key, channel in channels_in(setup_of(record)).items()}


def fingerprints(reading: Reading) -> tuple[str, str]:
    """Return a reading's two fingerprints: of its time as typed, and of the moment that it means.

    See ImportedRow.typed_mark. They leave out the file, the row, the layout and the spelling.
    """
    noted = reading.noted
    about = message_named(noted.message) or match_key(noted.message)
    what = f"to {match_key(noted.to)}" if noted.is_passing else reading.channel or match_key(noted.channel)
    said: object = plain(noted.text) if reading.outcome == RECEIVED else reading.outcome
    if times := clock_times(noted.text):
        said = (times[0].clock, times[0].day or read_date(noted.date), times[0].zone or plain(noted.zone))
    typed, moment = (repr((about, what, each)).encode() for each in (said, reading.moment or said))
    return blake2b(typed, digest_size=16).hexdigest(), blake2b(moment, digest_size=16).hexdigest()


def noted_in(row: ImportedRow) -> SheetCell:
    """Return the spreadsheet cell that an imported row came from."""
    return SheetCell(**row.noted)


def fill(row: ImportedRow, reading: Reading) -> None:
    """Copy a reading onto the row, without saving. A row that is settled keeps the warning that it had."""
    row.inject_id = reading.message.key if reading.message else None
    row.channel, row.outcome, row.moment = reading.channel, reading.outcome, reading.moment
    if reading.doubt:
        row.doubt, row.facts, row.suggested = reading.doubt, reading.facts, reading.suggested


class Ledger:
    """The exercise's recorded timings, against which readings are checked.

    It remembers each reading that it accepts, so the files of one import are also checked against each other.
    """

    def __init__(self, record: Record, now: datetime) -> None:
        self.record, self.now = record, now
        self.labels = channel_labels(record)
        self.channels = ChannelNames(self.labels)
        self._recorded: dict[UUID, dict[Cell, list[Recorded]]] = {}
        self._recipients: dict[str, Group | None] = {}

    @cached_property
    def releases(self) -> dict[int, Release]:
        return {release.inject_id: release for release in self.record.common_releases}

    @cached_property
    def injects(self) -> list[Inject]:
        injects = self.record.exercise.injects.select_related("round").prefetch_related("groups")
        return list(injects.order_by("round__number", "pk"))

    @cached_property
    def messages(self) -> dict[int, Message]:
        """The messages that a sheet can name, by inject id. A reserve counts once it is out."""
        return {
            inject.pk: Message(
                inject.pk,
                inject.content.title,
                bulletin_number(inject.content),
                inject.number,
                sent_at(self.releases[inject.pk]) if inject.pk in self.releases else None,
            )
            for inject in sorted(self.injects, key=lambda inject: not inject.has_round)
            if inject.has_round or inject.pk in self.releases
        }

    def messages_for(self, group: Group) -> list[Message]:
        """Return the messages of the track that the group plays.

        Of two with one number, take the one addressed to it.
        """
        played = [each for each in self.injects if each.pk in self.messages and each.part in (None, group.part)]
        own = {each.pk for each in played if each.is_for(group)}
        taken = {self.messages[key].number for key in own} - {None}
        return [
            self.messages[each.pk] for each in played if each.pk in own or self.messages[each.pk].number not in taken
        ]

    def judge(self, group: Group, zone: tzinfo) -> CellValidator:
        """Return a validator for the group's rows."""
        return CellValidator(self.messages_for(group), self.channels, zone, self.now)

    def recipient(self, name: str) -> Group | None:
        if name not in self._recipients:
            self._recipients[name] = group_called(name, list(self.record.groups.values()))
        return self._recipients[name]

    def _to(self, group: Group | None, name: str) -> str:
        return f"to {group.pk if group else office_key(name)}"

    def cell(self, inject_id: int | None, channel: str, noted: SheetCell) -> Cell:
        return inject_id, self._to(self.recipient(noted.to), noted.to) if noted.is_passing else channel

    def _cell(self, reading: Reading) -> Cell:
        return self.cell(reading.message.key if reading.message else None, reading.channel, reading.noted)

    def _recorded_by(self, group: Group) -> dict[Cell, list[Recorded]]:
        if group.pk not in self._recorded:
            found = self._recorded[group.pk] = defaultdict(list)
            for release, lines in sheet(self.record, group):
                for line in (line for line in lines if not line.is_automatic):
                    outcome = Said.ABSENT if line.absent else RECEIVED if line.received_at else Said.MISSED
                    found[release.inject_id, str(line.channel)].append(Recorded(outcome, line.received_at, line.source))
            for release in self.record.common_releases:
                for each in passings(self.record, group, release):
                    cell = release.inject_id, self._to(each.to, each.to_name)
                    found[cell].append(Recorded(RECEIVED, each.passed_at, each.source))
        return self._recorded[group.pk]

    def has(self, group: Group, reading: Reading) -> bool:
        """Return whether the reading adds nothing to what is recorded."""
        recorded = self._recorded_by(group)
        if own := recorded.get(self._cell(reading)):
            is_timed = reading.moment or reading.outcome != RECEIVED
            return any(
                is_timed and each.outcome == reading.outcome and same_time(each.moment, reading.moment) for each in own
            )
        # N/A says nothing about a channel on which the group has had, or missed, another message.
        on_channel = (
            each for (_inject, channel), own in recorded.items() if channel == reading.channel for each in own
        )
        return reading.outcome == Said.ABSENT and any(each.outcome != Said.ABSENT for each in on_channel)

    def checked(self, group: Group, reading: Reading, zone: tzinfo) -> Reading:
        """Return the reading, flagged if it is for the app's channel or contradicts what is recorded.

        Pass only a reading that the ledger does not have.
        """
        if reading.channel == Channel.APP:
            return reading.flagged(RowWarning.APP)
        if reading.doubt or not (own := self._recorded_by(group).get(self._cell(reading))):
            return reading
        source = own[-1].source or _("timing form")
        rival = f"{outcome_text(own[-1].outcome, own[-1].moment, zone)} ({source})"
        return reading.flagged(
            RowWarning.CONTRADICTS, rival=rival, text=outcome_text(reading.outcome, reading.moment, zone)
        )

    def accept(self, group: Group, reading: Reading, source: str) -> None:
        """Remember a reading for later checks, without saving it."""
        self._recorded_by(group)[self._cell(reading)].append(Recorded(reading.outcome, reading.moment, source))

    def enter(self, rows: list[ImportedRow], by: User) -> None:
        """Store the rows as timing entries and passings.

        It does what `note_timing` and `note_passing` do, but in two queries: the exercise is locked meanwhile.
        """
        if not rows:
            return
        stamps = {"stored_at": self.now, **stamp(rows[0].group, Envelope(arrived_at=self.now))}
        entries, passed = [], []
        for row in rows:
            assert row.inject_id
            noted, release, sent = noted_in(row), self.releases[row.inject_id], self.messages[row.inject_id].sent_at
            moment = max(row.moment, sent) if row.moment and sent else None
            row.entry_uid = uuid4()
            shared = {"uid": row.entry_uid, "group": row.group, "release": release, "source": row.file.name, **stamps}
            if noted.is_passing:
                assert moment
                to = self.recipient(noted.to)
                passed.append(Passing(passed_at=moment, to=to, to_name=str(to or noted.to), **shared))
            else:
                facts = {"channel": row.channel, "outcome": row.outcome, "comment": noted.comment}
                entries.append(TimingEntry(received_at=moment, by=by, **facts, **shared))
        TimingEntry.objects.bulk_create(entries)
        Passing.objects.bulk_create(passed)
        announce(self.record.exercise.pk, groups={row.group_id for row in rows})
