"""When each inject reached a group, on each channel. Delays are real time, whatever the scenario clock did."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import partial
from uuid import UUID

from evaluations.models import Passing, TimingEntry
from evaluations.models.timing import GroupChannel
from evaluations.timing.channels import AnyChannel, channels_in, setup_of
from evaluations.timing.delays import since
from exercises.models import AnswerRevision, Group, LogEntry, Product, Release
from exercises.record import Record
from injects.common.formatting import duration
from injects.vocabulary import Channel


def sent_at(release: Release) -> datetime | None:
    """Return when the release went out, by the real clock. A paper envelope has a time only if somebody noted it."""
    return release.opened_at if release.on_paper else release.wall_time


@dataclass(frozen=True)
class Line:
    """What became of one release on one channel, for one group."""

    release: Release
    channel: AnyChannel
    received_at: datetime | None  # None: reported as not received, unless one of the flags says otherwise.
    comment: str = ""
    # The group had not joined when it was sent, so the wait says nothing about the channel.
    joined_later: bool = False
    on_paper: bool = False  # Why it had not: it got an envelope instead.
    passed_at: datetime | None = None  # By the office above, whose own wait says nothing about the app.
    absent: bool = False  # The group does not have this channel.
    source: str = ""  # The file it was imported from.

    @property
    def delay(self) -> timedelta | None:
        start = self.passed_at or sent_at(self.release)
        # A screen cannot have had it sooner, whatever its clock said.
        return since(
            start,
            max(start, self.received_at) if self.is_automatic and start and self.received_at else self.received_at,
        )

    @property
    def counts(self) -> bool:
        """Whether it is a receipt or a miss, for the statistics."""
        return not (self.joined_later or self.absent)

    @property
    def is_automatic(self) -> bool:
        return self.channel == Channel.APP


def format_delay(line: Line) -> str:
    """Format a line's delay as every table does, or return an empty string if it has none."""
    return "" if line.delay is None else duration(line.delay)


def _worked_on_paper(record: Record) -> set[UUID]:
    """Return the groups that have a product, a log entry or an answer that was typed in from paper."""
    answered = set(record.rows(AnswerRevision).filter(from_paper=True, stands=True).values_list("group", "inject"))
    return {
        *record.rows(Product).filter(from_paper=True).values_list("group", flat=True),
        *record.rows(LogEntry).filter(from_paper=True).values_list("group", flat=True),
        *(
            key
            for key, inject in answered
            if any(release.inject_id == inject for release in record.releases_for(record.groups[key]))
        ),
    }


def _app_lines(record: Record, group: Group, release: Release) -> list[Line]:
    in_app = record.receipts.get((release.pk, group.pk))
    hop = record.hops.get((release.pk, group.pk))
    passed_at = hop.stored_at if hop else None
    late = group.joined_at is not None and group.joined_at > (passed_at or release.wall_time)
    if in_app and not release.on_paper:
        return [Line(release, Channel.APP, in_app, joined_later=late, passed_at=passed_at)]
    # A group that had joined and then fell back on paper did miss it in the app.
    away = late or group.joined_at is None
    if release.on_paper or (away and group.pk in record.shared("paper", partial(_worked_on_paper, record))):
        return [Line(release, Channel.APP, None, joined_later=True, on_paper=True)]
    return []


def _sendings(record: Record) -> dict[int, Release]:
    return record.shared("sendings", lambda: {release.pk: release for release in record.all_releases})


def own_columns(record: Record, group: Group) -> dict[str, GroupChannel]:
    """Return the group's latest statement on each channel (added, dropped or absent), by key."""
    return {each.channel: each for each in record.of_group(GroupChannel, group)}


def _excused(entry: TimingEntry, lack: GroupChannel | None) -> bool:
    """Return whether a miss is void, because the group has since said that it lacks the channel.

    A receipt stands whatever it says.
    """
    return lack is not None and entry.outcome == TimingEntry.Outcome.MISSED and entry.wall_time <= lack.wall_time


def sheet(record: Record, group: Group) -> list[tuple[Release, list[Line]]]:
    """Return the group's timing lines, by release.

    It covers the injects that reached the group in the app, and any that it had only some other way.
    """
    return record.shared(("timing sheet", group.pk), partial(_sheet, record, group))


def _sheet(record: Record, group: Group) -> list[tuple[Release, list[Line]]]:
    # By inject: a line made before a recall still stands when the inject is released again.
    sendings, channels = _sendings(record), channels_in(setup_of(record))
    latest: dict[int, dict[str, TimingEntry]] = defaultdict(dict)
    for each in record.of_group(TimingEntry, group):
        if each.release_id in sendings:
            latest[sendings[each.release_id].inject_id][each.channel] = each
    lacking = {key: each for key, each in own_columns(record, group).items() if each.state == GroupChannel.State.ABSENT}
    remarks = {key: each.comment for key, each in lacking.items()}  # Given once, not on every line.
    rows = []
    for release in record.common_releases:
        entries, lines = latest[release.inject_id], []
        for key, channel in channels.items() if entries or lacking else ():
            entry = entries.get(key)
            if entry and entry.outcome == TimingEntry.Outcome.REMOVED:
                entry = None
            if entry:
                absent = entry.outcome == TimingEntry.Outcome.ABSENT or _excused(entry, lacking.get(key))
                comment = entry.comment or (remarks.pop(key, "") if absent else "")
                sending = sendings[entry.release_id]
                lines.append(Line(sending, channel, entry.received_at, comment, absent=absent, source=entry.source))
            elif key in lacking and sent_at(release) and record.has(group, release):
                lines.append(Line(release, channel, None, remarks.pop(key, ""), absent=True))
        if record.has(group, release):
            rows.append((release, _app_lines(record, group, release) + lines))
        elif lines:
            rows.append((release, lines))
    return rows


def first_outside(lines: list[Line]) -> datetime | None:
    """Return the time of the earliest receipt outside the app."""
    return min((line.received_at for line in lines if line.received_at and not line.is_automatic), default=None)


def passings(record: Record, group: Group, release: Release) -> list[Passing]:
    """Return what the group noted of passing this inject on, earliest first."""
    sendings, own = _sendings(record), []
    for each in record.of_group(Passing, group):
        sending = sendings.get(each.release_id)
        if sending and sending.inject_id == release.inject_id and not each.removed:
            each.to = record.groups.get(each.to_id) if each.to_id else None  # Spares a query for each.
            own.append(each)
    return sorted(own, key=lambda each: each.passed_at)
