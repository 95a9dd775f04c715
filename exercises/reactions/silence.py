"""Whether it is fair yet to tell a group that it has been silent."""

from collections.abc import Sequence
from datetime import datetime, timedelta

from exercises.chain.lateness import reached_at
from exercises.clock import Clock, clock_at, overdue
from exercises.live import presence
from exercises.models import Group, Release, Screen
from exercises.record import Record

# How much of the time up to a deadline a group must really have had, however the clock jumped.
LEAST_TIME, ENOUGH_TIME = timedelta(minutes=2), timedelta(minutes=10)
# The server takes up to 24 seconds to notice a dead socket.
DEAD_SOCKET = timedelta(seconds=30)
# A phone that is back sends what it holds at once, and again every 3 seconds.
CATCHING_UP = timedelta(seconds=5)


def time_ran_out(record: Record, group: Group, news: Release, deadline: datetime, clock: Clock) -> datetime | None:
    """Return the wall time at which a group's time to act on `news` ran out, or None if it has not.

    The clock must have reached the deadline. Minutes that it jumped over are owed to the group, unless it has had a
    whole discussion since the news.
    """
    if clock.scenario_time < deadline:
        return None
    settings: Sequence[Clock] = [*record.clock_settings, clock]
    heard_at = reached_at(record, group, news) or news.wall_time
    if group.joined_at and heard_at < group.joined_at <= clock.wall_time:
        heard_at = group.joined_at
    heard = clock_at(settings, heard_at)
    owed = min(max(deadline - heard.scenario_time, LEAST_TIME), ENOUGH_TIME) / clock.speed
    ends = _discussions_closed(record, group, news, heard_at)
    if (beyond := clock.elapsed - heard.elapsed - owed) >= timedelta():
        ends.append(clock.wall_time - beyond)
    return max(min(ends), clock.wall_time - overdue(settings, deadline)) if ends else None


def _discussions_closed(record: Record, group: Group, news: Release, since: datetime) -> list[datetime]:
    """Return when each discussion closed that the group had whole, once it had the news at the wall time `since`."""
    later = (each for each in record.common_releases if each.pk >= news.pk and each.wall_time >= since)
    rounds = filter(None, (record.round_of(release.inject) for release in later if record.has(group, release)))
    return [round.revealed_at for round in rounds if round.revealed_at]


def has_been_in_touch(record: Record, group: Group, since: datetime, now: datetime) -> bool:
    """Return whether a product made by the wall time `since` would have arrived by now.

    A group with no screen open may hold one on a phone that is cut off, or on paper.
    """
    if record.exercise.simulated or record.exercise.is_practice:
        return True
    screens = [screen for screen in record.of_group(Screen, group) if screen.seen_at > now - presence.PATIENCE]
    if not screens:
        return False
    # A phone sends its entries in order, so a receipt comes behind any product made before it.
    if any(record.receipts.get((each.pk, group.pk), since - CATCHING_UP) >= since for each in record.common_releases):
        return True
    return any(
        screen.seen_at >= screen.opened_at + CATCHING_UP
        and (screen.opened_at >= since or screen.seen_at >= since + DEAD_SOCKET)
        for screen in screens
    )
