"""Who passed which message to whom, from hops in the app, passings noted on the form, and the chain itself."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import datetime, timedelta
from functools import partial
from itertools import dropwhile, pairwise

from evaluations.timing.figures.gather import is_counted
from evaluations.timing.figures.hops import Crossing, HopFigures
from evaluations.timing.sheet import Line, first_outside, passings, sheet
from exercises.models import Group, Release
from exercises.reach import travels_down
from exercises.record import Record
from injects.geography.names import fold


def hops_of(record: Record) -> list[HopFigures]:
    return record.shared(
        "timing hops", lambda: [hop for sender in record.groups.values() for hop in _hops_from(record, sender)]
    )


def met_a_pause(record: Record, crossing: Crossing) -> bool:
    """Return whether the crossing overlaps a pause, which makes its delay no measure of the office."""
    return bool(_paused(record, crossing.had_at, crossing.arrived_at or crossing.passed_at))


def _paused(record: Record, start: datetime | None, end: datetime | None) -> timedelta:
    pauses = record.shared("pauses", partial(_pauses, record))
    overlaps = (min(end, ended) - max(start, began) for began, ended in pauses if start and end)
    return sum((each for each in overlaps if each > timedelta()), timedelta())


def _pauses(record: Record) -> list[tuple[datetime, datetime]]:
    # The wait for the start is no pause: on paper, the clock never starts.
    started = dropwhile(lambda each: not each.running, record.clock_settings)
    return [(each.wall_time, after.wall_time) for each, after in pairwise(started) if not each.running]


def _lines(record: Record, group: Group, release: Release) -> list[Line]:
    return record.shared(("timing lines", group.pk), lambda: dict(sheet(record, group))).get(release, [])


def first_had(record: Record, group: Group, release: Release, *, in_app: bool) -> datetime | None:
    """Return when a group first had a message, on any channel.

    `in_app` says that it is known to have had it there, so that the app's sending stands for a missing receipt.
    """
    lines = [line for line in _lines(record, group, release) if line.received_at]
    times = [line.received_at for line in lines]
    if in_app and not any(line.is_automatic for line in lines):
        hop = record.hops.get((release.pk, group.pk))
        times.append(hop.stored_at if hop else release.wall_time)
    return min(filter(None, times), default=None)


def _hops_from(record: Record, sender: Group) -> Iterator[HopFigures]:
    crossings: dict[Group | str, list[Crossing]] = defaultdict(list, {office: [] for office in record.below(sender)})
    spellings: dict[str, str] = {}
    for release in record.common_releases:
        for receiver, crossing in crossings_from(record, sender, release, spellings).items():
            crossings[receiver].append(crossing)
    return (HopFigures(sender, receiver, own) for receiver, own in crossings.items() if own)


def crossings_from(
    record: Record, sender: Group, release: Release, spellings: dict[str, str]
) -> dict[Group | str, Crossing]:
    """Return one message's crossings from a sender, by receiver. `spellings` gathers each name's first spelling."""
    noted: dict[Group | str, datetime | None] = {}
    for passing in passings(record, sender, release):
        name = " ".join(passing.to_name.split())
        noted.setdefault(passing.to or spellings.setdefault(fold(name) or name, name), passing.passed_at)
    for office in record.below(sender):
        if (release.pk, office.pk) in record.hops or (travels_down(release.inject) and release.inject.is_for(office)):
            noted.setdefault(office, None)
    return {to: found for to, at in noted.items() if (found := _crossing(record, sender, to, release, at))}


def _crossing(
    record: Record, sender: Group, receiver: Group | str, release: Release, noted_at: datetime | None
) -> Crossing | None:
    hop = None if isinstance(receiver, str) else record.hops.get((release.pk, receiver.pk))
    hop = hop if hop and hop.group_id == sender.pk else None
    passed_at = min(filter(None, [noted_at, hop.wall_time if hop else None]), default=None)
    # An office that joined late had the message from then on, which matters only if it went on to pass it.
    sender_lines = [line for line in _lines(record, sender, release) if line.received_at and (line.counts or passed_at)]
    if passed_at:
        had_at = first_had(record, sender, release, in_app=_passed_in_app(record, sender, release))
    else:
        # With no passing on record, the app's head start would make a hop of an email that both got at once.
        had_at = first_outside(sender_lines) or next((line.received_at for line in sender_lines), None)
    paused = _paused(record, had_at, passed_at)
    if not (had_at or passed_at):
        return None
    if isinstance(receiver, str):
        return Crossing(release, had_at, passed_at, to_outsider=True, paused=paused)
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
        paused=paused,
    )


def _passed_in_app(record: Record, sender: Group, release: Release) -> bool:
    hops = (record.hops.get((release.pk, office.pk)) for office in record.below(sender))
    return any(hop and hop.group_id == sender.pk and not hop.by_staff for hop in hops)
