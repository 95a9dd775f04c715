"""An exercise's timing figures, from its record. The app's own deliveries are kept apart from every other channel."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from uuid import UUID

from django.utils.functional import cached_property

from evaluations.models import Passing, TimingEntry
from evaluations.models.timing_import import ImportedRow
from evaluations.timing.channels import AnyChannel, channels_in, setup_of
from evaluations.timing.delays import Delays, since
from evaluations.timing.figures import receipts
from evaluations.timing.figures.receipts import (
    ChannelFigures,
    GroupFigures,
    MessageFigures,
    Reading,
    Standing,
    group_by,
)
from evaluations.timing.sheet import Line, sent_at, sheet
from exercises.models import Group, Release
from exercises.record import Record


@dataclass(frozen=True)
class Deliveries:
    """The app's own deliveries. It knows of no misses: a delivery is confirmed by a screen, or it is not."""

    sent: int
    delays: Delays

    @property
    def unconfirmed(self) -> int:
        return self.sent - self.delays.received


@dataclass(frozen=True)
class Figures:
    readings: list[Reading]
    channels: list[ChannelFigures]
    messages: list[MessageFigures]  # Those that somebody reported on.
    groups: list[GroupFigures]
    app: Deliveries
    app_by_message: list[tuple[Release, Deliveries]]
    app_by_group: list[tuple[Group, Deliveries]]
    on_paper: list[Group]  # For some injects at least, which are then no deliveries of the app.

    @cached_property
    def delays(self) -> Delays:
        return receipts.delays_of(self.readings)

    @cached_property
    def firsts(self) -> Delays:
        return receipts.first_receipts(self.readings)

    @property
    def replied(self) -> list[GroupFigures]:
        return [each for each in self.groups if each.replied]

    @property
    def silent(self) -> list[GroupFigures]:
        return self.standing(Standing.NO_REPLY)

    @property
    def never_in_app(self) -> list[Group]:
        return [group for group, each in self.app_by_group if not (group.joined_at or each.delays.received)]

    def standing(self, standing: Standing) -> list[GroupFigures]:
        """Return the figures of the groups that have this result."""
        return [each for each in self.groups if each.standing == standing]


def is_counted(line: Line) -> bool:
    """Return whether a line counts in the statistics.

    A paper envelope's time can be removed or moved after a receipt was noted, which leaves that receipt no delay.
    """
    return line.counts and not (line.received_at and since(sent_at(line.release), line.received_at) is None)


def figures_of(record: Record, only: Group | None = None) -> Figures:
    groups = [record.groups[only.pk]] if only else list(record.groups.values())
    return record.shared(("timing figures", only and only.pk), partial(_figures, record, groups))


def _figures(record: Record, groups: list[Group]) -> Figures:
    readings = []
    absent: dict[Group, set[AnyChannel]] = {group: set() for group in groups}
    uncounted = {group: set(record.shared("flagged cells", partial(_flagged, record))[group.pk]) for group in groups}
    for group in groups:
        for release, lines in sheet(record, group):
            for line in (line for line in lines if not line.is_automatic):
                if line.absent:
                    absent[group].add(line.channel)
                elif is_counted(line):
                    readings.append(Reading(group, release, line.channel, line.delay))
                else:
                    uncounted[group].add((line.channel.value, True))
    used = {each.channel for each in readings}.union(*absent.values())
    channels = [channel for channel in channels_in(setup_of(record)).values() if channel in used]
    by_group, by_message = group_by(readings, lambda each: each.group), group_by(readings, lambda each: each.message)
    rows = [
        receipts.group_figures(
            group,
            by_group[group],
            channels,
            absent[group],
            replied=_has_passed(record, group),
            uncounted=uncounted[group],
        )
        for group in groups
    ]
    in_app = [each for group in groups if group.pk in record.players for each in _in_app(record, group)]
    app_by_message = group_by(in_app, lambda each: each[1])
    return Figures(
        readings,
        channels=receipts.channel_figures(readings, channels, rows),
        messages=[
            receipts.message_figures(release, by_message[release], list(filter(release.inject.is_for, groups)))
            for release in record.common_releases
            if release in by_message
        ],
        groups=rows,
        app=_deliveries(in_app),
        app_by_message=[
            (each, _deliveries(app_by_message[each])) for each in record.common_releases if each in app_by_message
        ],
        app_by_group=[(group, _deliveries(own)) for group, own in group_by(in_app, lambda each: each[0]).items()],
        on_paper=[group for group in groups if any(line.on_paper for _, own in sheet(record, group) for line in own)],
    )


def _flagged(record: Record) -> dict[UUID, set[tuple[str, bool]]]:
    """Return the channel of each imported row that is still flagged, and whether it is a receipt, by group."""
    found = defaultdict(set)
    rows = record.rows(ImportedRow).filter(state=ImportedRow.State.FLAGGED, replaced_by=None)
    for group, channel, outcome, noted in rows.values_list("group", "channel", "outcome", "noted"):
        found[group].add((channel, outcome == TimingEntry.Outcome.RECEIVED and not noted.get("is_passing")))
    return found


def _has_passed(record: Record, group: Group) -> bool:
    return any(not each.removed for each in record.of_group(Passing, group))


def _in_app(record: Record, group: Group) -> Iterator[tuple[Group, Release, Line | None]]:
    """Yield each release sent to the group in the app, with its receipt if it has one.

    Releases from before it joined, or that it had on paper, are left out.
    """
    for release, lines in sheet(record, group):
        if line := next((line for line in lines if line.is_automatic), None):
            if line.counts:
                yield group, release, line
        elif record.has(group, release):
            hop = record.hops.get((release.pk, group.pk))
            if not group.joined_at or group.joined_at <= (hop.stored_at if hop else release.wall_time):
                yield group, release, None


def _deliveries(sent: list[tuple[Group, Release, Line | None]]) -> Deliveries:
    confirmed = (Reading(group, release, line.channel, line.delay) for group, release, line in sent if line)
    return Deliveries(len(sent), receipts.delays_of(confirmed))
