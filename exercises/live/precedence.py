"""Python runs one thread at a time, so a long redraw would slow every save beside it. It waits for them instead."""

import asyncio
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from threading import Condition, local
from typing import Any

from django.db import connection

# In all, for one redraw: however busy the server is, screens still move.
MOST_WAITING_SECONDS = 0.5
LOOK_SECONDS = 0.002

_urgent: dict[object, float] = {}
_ended = Condition()
_thread = local()
_leads: set[asyncio.Future[None]] = set()


@contextmanager
def going_first(seconds: float) -> Iterator[None]:
    """Redraws wait for this, but only for its first `seconds`."""
    ticket = object()
    with _ended:
        _urgent[ticket] = time.monotonic() + seconds
    try:
        yield
    finally:
        with _ended:
            del _urgent[ticket]
            if not _urgent:
                _ended.notify_all()


@contextmanager
def leading() -> Iterator[None]:
    """While the lead of a push is drawn and sent."""
    _leads.add(sent := asyncio.get_running_loop().create_future())
    try:
        yield
    finally:
        _leads.remove(sent)
        sent.set_result(None)


async def after_leads() -> None:
    """Those under way, and any that is about to begin."""
    await asyncio.sleep(0)
    if _leads:
        await asyncio.wait(_leads)


@contextmanager
def giving_way() -> Iterator[None]:
    """This thread now waits at each query, and wherever it calls `give_way`."""

    def before_query(execute: Callable[..., Any], *query: Any) -> Any:
        give_way()
        return execute(*query)

    _thread.patience = MOST_WAITING_SECONDS
    try:
        give_way()
        with connection.execute_wrapper(before_query):
            yield
    finally:
        _thread.patience = 0


def give_way() -> None:
    while _urgent and getattr(_thread, "patience", 0) > 0:
        with _ended:
            began = time.monotonic()
            wait = min(_thread.patience, max(_urgent.values(), default=0) - began)
            if wait <= 0:
                return
            _ended.wait(wait)
        _thread.patience -= time.monotonic() - began


async def give_way_until(deadline: float) -> None:
    """The same, for the event loop."""
    while _urgent and time.monotonic() < min(deadline, max(_urgent.values())):
        await asyncio.sleep(LOOK_SECONDS)
