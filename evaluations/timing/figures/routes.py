"""Who passed which message to whom, from hops in the app, passings noted on the form, and the chain itself."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import datetime
from functools import partial
from itertools import pairwise

from evaluations.timing.figures.gather import is_counted
from evaluations.timing.figures.hops import Crossing, HopFigures
from evaluations.timing.sheet import Line, passings, sheet
from exercises.models import Group, Release
from exercises.reach import travels_down
from exercises.record import Record
from injects.geography.names import fold


def hops_of(record: Record) -> list[HopFigures]:
    return record.shared(
        "timing hops", lambda: [hop for sender in record.groups.values() for hop in _hops_from(record, sender)]
    )


def met_a_pause(record: Record, crossing: Crossing) -> bool:
    """Return whether the crossing overlaps a pause, which makes its real time no measure of the office."""
    start, end = crossing.had_at, crossing.arrived_at or crossing.passed_at
    pauses = record.shared("pauses", partial(_pauses, record))
    return bool(start and end and any(began < end and start < ended for began, ended in pauses))


def _pauses(record: Record) -> list[tuple[datetime, datetime]]:
    return [(each.wall_time, after.wall_time) for each, after in pairwise(record.clock_settings) if not each.running]


def _lines(record: Record, group: Group, release: Release) -> list[Line]:
    return record.shared(("timing lines", group.pk), lambda: dict(sheet(record, group))).get(release, [])


def _hops_from(record: Record, sender: Group) -> Iterator[HopFigures]:
    crossings: dict[Group | str, list[Crossing]] = defaultdict(list, {office: [] for office in record.below(sender)})
    spellings: dict[str, str] = {}
    for release in record.releases:
        noted: dict[Group | str, datetime | None] = {}
        for passing in passings(record, sender, release):
            name = " ".join(passing.to_name.split())
            noted.setdefault(passing.to or spellings.setdefault(fold(name) or name, name), passing.passed_at)
        for office in record.below(sender):
            if (release.pk, office.pk) in record.hops or (
                travels_down(release.inject) and release.inject.is_for(office)
            ):
                noted.setdefault(office, None)
        for receiver, noted_at in noted.items():
            if crossing := _crossing(record, sender, receiver, release, noted_at):
                crossings[receiver].append(crossing)
    return (HopFigures(sender, receiver, own) for receiver, own in crossings.items() if own)


def _crossing(
    record: Record, sender: Group, receiver: Group | str, release: Release, noted_at: datetime | None
) -> Crossing | None:
    hop = None if isinstance(receiver, str) else record.hops.get((release.pk, receiver.pk))
    hop = hop if hop and hop.group_id == sender.pk else None
    passed_at = min(filter(None, [noted_at, hop.wall_time if hop else None]), default=None)
    # An office that joined late had the message from then on, which matters only if it went on to pass it.
    sender_lines = [line for line in _lines(record, sender, release) if line.received_at and (line.counts or passed_at)]
    # With no passing on record, the app's head start would make a hop of an email that both got at once.
    outside = [] if passed_at else [line for line in sender_lines if not line.is_automatic]
    had_at = min((line.received_at for line in outside or sender_lines if line.received_at), default=None)
    if not (had_at or passed_at):
        return None
    if isinstance(receiver, str):
        return Crossing(release, had_at, passed_at, to_outsider=True)
    # What the app delivered directly did not come from this sender.
    lines = [line for line in _lines(record, receiver, release) if is_counted(line) and (hop or not line.is_automatic)]
    return Crossing(
        release,
        had_at,
        passed_at,
        receipts=tuple(line.received_at for line in lines if line.received_at),
        reported_missed=any(not line.received_at for line in lines),
        by_staff=bool(hop and hop.by_staff and passed_at != noted_at),
        both_in_app=any(line.is_automatic for line in sender_lines)
        and receiver.joined_at is not None
        and not record.has(receiver, release),
    )
