"""The one way to tell open screens that something changed, and to hear of it."""

import asyncio
import logging
from collections.abc import Callable, Iterable
from concurrent.futures import wait
from contextlib import suppress
from typing import Any, NoReturn
from uuid import UUID

from asgiref.sync import async_to_sync
from channels.layers import get_channel_layer
from django.conf import settings
from django.db import transaction

from exercises.live.precedence import after_leads

logger = logging.getLogger(__name__)
Change = dict[str, Any]

CHANGES = "changes"
SEND_SECONDS = 2
GATHER_SECONDS = 0.2
MAX_HELD_SECONDS = 0.1
# The Redis layer takes a second to reconnect, so even the shortest break swallows one of these.
PROBE_SECONDS = 0.5
ECHO_SECONDS = 3
RETRY_SECONDS = 2

# Set in a process that serves screens.
server_loop: asyncio.AbstractEventLoop | None = None
_on_change: Callable[[Change], None]
_publishing: set[asyncio.Task[None]] = set()  # The loop holds its tasks only weakly.
_gathered: dict[tuple[str, int], Change] = {}


def announce(exercise_id: UUID, groups: Iterable[UUID] | None = None, *, answers_to: int | None = None) -> None:
    """After commit, refresh the staff's screens and those of `groups`: by default, of every group.

    With `answers_to`, nothing on the groups' own screens has changed but their answers to that inject.
    """
    concerned = None if groups is None else [str(group) for group in groups]
    change = {"type": "change", "exercise": str(exercise_id), "groups": concerned, "answers_to": answers_to}

    def send() -> None:
        if server_loop is not None and concerned is None:
            # The rest of this request would take the processor from the inject, so it waits a moment.
            wait([asyncio.run_coroutine_threadsafe(_dispatch_and_wait(change), server_loop)], MAX_HELD_SECONDS)
        elif server_loop is not None:
            server_loop.call_soon_threadsafe(_gather if answers_to and concerned else _dispatch, change)
        elif settings.REGION:
            async_to_sync(_publish)(change)

    # The write has been made, so nothing that goes wrong here may report it as failed.
    transaction.on_commit(send, robust=True)


def _gather(change: Change) -> None:
    """Merge changes to answers for a moment, so that a room that is typing makes one message, not one a save."""
    key, loop = (change["exercise"], change["answers_to"]), asyncio.get_running_loop()
    if key in _gathered:
        _gathered[key]["groups"] += change["groups"]
    else:
        _gathered[key] = change
        loop.call_later(GATHER_SECONDS, lambda: _dispatch(_gathered.pop(key)))


async def _dispatch_and_wait(change: Change) -> None:
    _dispatch(change)
    await after_leads()


def _dispatch(change: Change) -> None:
    if settings.REGION:
        _publishing.add(task := asyncio.create_task(_publish(change)))
        task.add_done_callback(_publishing.discard)
    else:
        _on_change(change)


async def _publish(change: Change) -> None:
    # Relays notice an outage for themselves, log it once and catch up from the database.
    with suppress(Exception):
        async with asyncio.timeout(SEND_SECONDS):
            await get_channel_layer().group_send(CHANGES, change)


async def follow(on_change: Callable[[Change], None], on_gap: Callable[[], None]) -> None:
    """Call `on_change` for each change, and `on_gap` when some may have been missed.

    On a laptop this process makes every change itself, and hears of it directly.
    """
    global server_loop, _on_change
    _on_change, server_loop = on_change, asyncio.get_running_loop()
    if settings.REGION:
        await _follow_redis(on_change, on_gap)


async def _follow_redis(on_change: Callable[[Change], None], on_gap: Callable[[], None]) -> NoReturn:
    """Listen for changes on Redis, reconnecting for ever.

    Redis drops what it cannot deliver. `on_gap` is called now and then during a break, and once it is mended.
    """
    layer, echo, broken = get_channel_layer(), asyncio.Event(), False

    async def receive(channel: str) -> None:
        # With no timeout: the Redis layer takes a cancelled receive as the end of the subscription.
        while True:
            message = await layer.receive(channel)
            if message["type"] == "probe":
                echo.set()
            else:
                on_change(message)

    async def probe(channel: str) -> None:
        echo.clear()
        async with asyncio.timeout(ECHO_SECONDS):
            await layer.group_add(CHANGES, channel)
            await layer.send(channel, {"type": "probe"})
            await echo.wait()

    while True:
        try:
            channel = await layer.new_channel()
            async with asyncio.TaskGroup() as tasks:
                tasks.create_task(receive(channel))
                await probe(channel)
                broken = False
                on_gap()
                while True:
                    await asyncio.sleep(PROBE_SECONDS)
                    await probe(channel)
        except Exception:
            if not broken:
                logger.warning("Changes are not arriving. Screens follow the database until they do.", exc_info=True)
            broken = True
        with suppress(Exception):
            await layer.flush()
        on_gap()
        await asyncio.sleep(RETRY_SECONDS)
