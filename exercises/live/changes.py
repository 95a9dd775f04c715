"""The one way to tell open screens that something changed, and to hear of it."""

import asyncio
import logging
from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import Any, NoReturn
from uuid import UUID, uuid4

from asgiref.sync import async_to_sync
from channels.layers import get_channel_layer
from django.conf import settings
from django.db import transaction

from exercises.topics import Topic

logger = logging.getLogger(__name__)
Change = dict[str, Any]

CHANGES = "changes"
SEND_SECONDS = 2
# The Redis layer takes a second to reconnect, so even the shortest break swallows one of these.
PROBE_SECONDS = 0.5
ECHO_SECONDS = 3
RETRY_SECONDS = 2

# Set in a process that serves screens.
server_loop: asyncio.AbstractEventLoop | None = None
_on_change: Callable[[Change], None]
_publishing: set[asyncio.Task[None]] = set()  # The loop holds its tasks only weakly.
_this_process = uuid4().hex


def announce(
    exercise_id: UUID,
    groups: Iterable[UUID] | None = None,
    *,
    about: Iterable[Topic] | None = None,
    injects: Iterable[int] | None = None,
    answers_to: int | None = None,
) -> None:
    """After commit, refresh the staff's screens and those of `groups`: by default, of every group.

    With `about`, only fragments that show those topics are redrawn, and with `injects` none of another inject's.
    `answers_to` is short for a change to the answers to one inject.
    """
    if answers_to:
        about, injects = [Topic.ANSWERS], [answers_to]
    change = describe(exercise_id, groups, about, injects)

    def send() -> None:
        if server_loop is not None:
            server_loop.call_soon_threadsafe(_dispatch, change)
        elif settings.REGION:
            async_to_sync(_publish)(change)

    # The write has been made, so nothing that goes wrong here may report it as failed.
    transaction.on_commit(send, robust=True)


def describe(
    exercise_id: UUID | str,
    groups: Iterable[UUID] | None = None,
    about: Iterable[Topic] | None = None,
    injects: Iterable[int] | None = None,
) -> Change:
    """Return a change as the message that tells of it. None always means all."""
    return {
        "type": "change",
        "exercise": str(exercise_id),
        "groups": None if groups is None else [str(group) for group in groups],
        "about": None if about is None else [str(topic) for topic in about],
        "injects": None if injects is None else list(injects),
    }


def _dispatch(change: Change) -> None:
    _on_change(change)
    if settings.REGION:
        _publishing.add(task := asyncio.create_task(_publish(change | {"heard_by": _this_process})))
        task.add_done_callback(_publishing.discard)


async def _publish(change: Change) -> None:
    # Relays notice an outage for themselves, log it once and catch up from the database.
    with suppress(Exception):
        async with asyncio.timeout(SEND_SECONDS):
            await get_channel_layer().group_send(CHANGES, change)


async def follow(on_change: Callable[[Change], None], on_gap: Callable[[], None]) -> None:
    """Call `on_change` for each change, and `on_gap` when some may have been missed.

    A process hears of its own changes directly, and on a laptop there are no others.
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
            elif message.get("heard_by") != _this_process:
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
