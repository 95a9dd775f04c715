"""Heartbeats. A region stores them in the database, by its clock; a laptop holds them in memory to spare its disk."""

import time
from datetime import timedelta

from django.conf import settings
from django.db.models import QuerySet
from django.db.models.functions import Now
from django.utils.crypto import salted_hmac

from caribewave_site.models import Pulse

# A worker also records the name of each task that it listens for.
TICK, WORKER, START = "tick", "worker", "start"
PATIENCE = timedelta(seconds=10)

_in_this_process: dict[str, float] = {}


def _key_print() -> str:
    return salted_hmac("key-print", "", algorithm="sha256").hexdigest()


def _recent(within: timedelta) -> QuerySet[Pulse]:
    return Pulse.objects.filter(at__gt=Now() - within)


def record(name: str, *others: str) -> None:
    # In one order, so that two workers cannot deadlock.
    names = sorted([name, *others])
    if settings.REGION:
        rows = [Pulse(name=each, at=Now(), key_print=_key_print()) for each in names]
        Pulse.objects.bulk_create(
            rows, update_conflicts=True, update_fields=["at", "key_print"], unique_fields=["name"]
        )
    else:
        _in_this_process.update(dict.fromkeys(names, time.monotonic()))


def recent(within: timedelta = PATIENCE) -> set[str]:
    """Return the names of the heartbeats that have been recorded lately."""
    if settings.REGION:
        return set(_recent(within).values_list("name", flat=True))
    return {name for name, at in _in_this_process.items() if time.monotonic() - at < within.total_seconds()}


def is_recent(name: str, within: timedelta = PATIENCE) -> bool:
    return name in recent(within)


def another_key_in_use() -> bool:
    """Return whether a process with a different secret key has recorded a heartbeat lately."""
    return _recent(PATIENCE).exclude(key_print=_key_print()).exists()
