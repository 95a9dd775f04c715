"""Heartbeats. A region stores them in the database, by its clock; a laptop holds them in memory to spare its disk."""

import time
from datetime import timedelta

from django.conf import settings
from django.db.models import QuerySet
from django.db.models.functions import Now
from django.utils.crypto import salted_hmac

from caribewave_site.models import Pulse

TICK, WORKER, START = "tick", "worker", "start"
PATIENCE = timedelta(seconds=10)

_in_this_process: dict[str, float] = {}


def _key_print() -> str:
    return salted_hmac("key-print", "", algorithm="sha256").hexdigest()


def _recent(within: timedelta) -> QuerySet[Pulse]:
    return Pulse.objects.filter(at__gt=Now() - within)


def record(name: str) -> None:
    if settings.REGION:
        heartbeat = Pulse(name=name, at=Now(), key_print=_key_print())
        Pulse.objects.bulk_create(
            [heartbeat], update_conflicts=True, update_fields=["at", "key_print"], unique_fields=["name"]
        )
    else:
        _in_this_process[name] = time.monotonic()


def is_recent(name: str, within: timedelta = PATIENCE) -> bool:
    if settings.REGION:
        return _recent(within).filter(name=name).exists()
    return name in _in_this_process and time.monotonic() - _in_this_process[name] < within.total_seconds()


def another_key_in_use() -> bool:
    """Return whether a process with a different secret key has recorded a heartbeat lately."""
    return _recent(PATIENCE).exclude(key_print=_key_print()).exists()
