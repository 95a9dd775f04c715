"""A server's own threads for the tasks. They do all of a laptop's, and stand in for a region's workers."""

import logging
import time
from collections.abc import Callable
from datetime import timedelta
from threading import Event, Thread
from typing import NoReturn

from django.conf import settings
from django.db import close_old_connections

from caribewave_site.tasks import heartbeats
from caribewave_site.tasks.table import TASKS, TICK_SECONDS, Task
from injects.common.prompts import TaskName, prompted

logger = logging.getLogger(__name__)

# How often a task that has nothing on the clock looks again. Well within the patience of /healthz.
IDLE_SECONDS = 5
# Well short of the delay that marks an inject as late.
STAND_IN_AFTER = timedelta(seconds=5)
WATCH_SECONDS = 1

_wakers: dict[str, Event] = {}  # Empty unless this process is a server.
_ours: set[str] = set()  # The tasks that fall to this server just now.


def attempt(name: str, work: Callable[[], object]) -> None:
    """Run `work` and log any exception. For threads outside a request, whose connection nobody else would give back."""
    try:
        work()
    except Exception:
        logger.exception("Background work failed: %s", name)
    finally:
        close_old_connections()


def repeat(name: str, work: Callable[[], object], seconds: float = TICK_SECONDS) -> None:
    """Run `work` again and again in a daemon thread, `seconds` apart."""

    def loop() -> None:
        while True:
            attempt(name, work)
            time.sleep(seconds)

    Thread(target=loop, name=name, daemon=True).start()


def wake(name: str) -> None:
    """Have this process run a task now, if the task falls to it."""
    if name in _ours:
        _wakers[name].set()
    elif name == TaskName.DOCUMENTS and not settings.REGION:
        # A script that asks a laptop for a document gets it, though no server is running.
        Thread(target=attempt, args=[name, TASKS[name].do], daemon=True).start()


def _serve(name: str, task: Task) -> NoReturn:
    """Run a task whenever it is woken or its pause is over."""
    pause = task.every

    def look() -> None:
        nonlocal pause
        if task.is_ticking is None:
            task.work()
        elif task.is_ticking():
            pause = TICK_SECONDS
            task.work()
        else:
            pause = IDLE_SECONDS
        # A server that stands in records none, so that the fault still shows.
        if task.pulse and not settings.REGION:
            heartbeats.record(task.pulse)

    while True:
        _wakers[name].clear()
        if name in _ours:
            attempt(name, look)
        _wakers[name].wait(pause)


def unattended() -> set[str]:
    """Return the tasks that no worker listens for, or all of them while ticks are missing."""
    heard = heartbeats.recent(STAND_IN_AFTER)
    return TASKS.keys() - heard if heartbeats.TICK in heard else set(TASKS)


def _watch_workers() -> None:
    """Take on the unattended tasks, so that messages keep their times without Redis, beat or a worker."""
    names = unattended()
    _ours.intersection_update(names)
    for name in names - _ours:
        _ours.add(name)
        wake(name)


def start_in_server() -> None:
    """Start the threads of each task. In a region they work only while the workers do not."""
    _wakers.update({name: Event() for name in TASKS})
    if settings.REGION:
        repeat("stand-in", _watch_workers, WATCH_SECONDS)
        # The first prompt loads Celery, which is better done now than in the middle of a release.
        prompted.send(TaskName.MAIL)
    else:
        _ours.update(TASKS)
        # Or a server would be unhealthy until its first tick ends.
        heartbeats.record(heartbeats.TICK)
    for name, task in TASKS.items():
        for _place in range(task.at_once):
            Thread(target=_serve, args=[name, task], name=name, daemon=True).start()
