"""Listens for changes once per process, redraws the screens they concern, and sends each socket what differs."""

import asyncio
import json
import logging
from collections import defaultdict
from collections.abc import Awaitable, Callable, Iterable
from dataclasses import dataclass, field
from itertools import count
from uuid import UUID, uuid4

from channels.db import database_sync_to_async
from django.db.models import Max

from exercises import presence
from exercises.live import changes
from exercises.live.parts import Parts, difference, message, whole_message
from exercises.live.screens import draw
from exercises.live.viewers import Kind, Viewer
from exercises.models import Event

logger = logging.getLogger(__name__)

BEAT_SECONDS = 5
# With every group typing, a console would otherwise be redrawn without a break.
STAFF_REST_SECONDS = 0.25
RETRY_SECONDS = 1
SWEEP_SECONDS = 2
SWEEPS_TO_A_FULL_ONE = 15


@dataclass(eq=False)
class Socket:
    viewer: Viewer
    send: Callable[[str], Awaitable[None]]
    shut_out: Callable[[], Awaitable[None]]
    loaded: frozenset[str] = frozenset()
    screen_id: UUID = field(default_factory=uuid4)
    showing: Parts | None = None


class Audience:
    """Sockets served by one task, so that each gets its screens in the order they were drawn."""

    def __init__(self, rest: float) -> None:
        self.sockets: set[Socket] = set()
        self._stale: set[Socket] = set()
        self._rest = rest
        self._task: asyncio.Task[None] | None = None

    def refresh(self, sockets: Iterable[Socket]) -> None:
        self._stale.update(sockets)
        if self._stale and (self._task is None or self._task.done()):
            self._task = asyncio.create_task(self._catch_up())

    async def _catch_up(self) -> None:
        while stale := self._stale & self.sockets:
            self._stale = set()
            try:
                await self._redraw(stale)
                await asyncio.sleep(self._rest)
            except Exception:
                logger.exception("Could not redraw %d screens; trying again", len(stale))
                self._stale |= stale
                await asyncio.sleep(RETRY_SECONDS)
        self._stale = set()

    async def _redraw(self, sockets: set[Socket]) -> None:
        screens = await database_sync_to_async(draw, thread_sensitive=False)({socket.viewer for socket in sockets})
        for socket in sockets & self.sockets:
            parts = screens[socket.viewer]
            if parts is None:
                self.sockets.discard(socket)
                await socket.shut_out()
            elif news := difference(socket.showing or {}, parts):
                said = whole_message(parts, socket.loaded) if socket.showing is None else message(news)
                await socket.send(json.dumps(said))
                socket.showing = parts


def _latest_events(exercises: set[str]) -> dict[str, int]:
    events = Event.objects.filter(exercise__in=[UUID(exercise) for exercise in exercises])
    latest = events.order_by().values_list("exercise").annotate(Max("pk"))
    return {str(exercise): event for exercise, event in latest}


class Relay:
    def __init__(self) -> None:
        # Groups and staff apart: a slow console must not hold up an inject.
        self._groups: dict[str, Audience] = defaultdict(lambda: Audience(rest=0))
        self._staff: dict[str, Audience] = defaultdict(lambda: Audience(rest=STAFF_REST_SECONDS))

    def _audience(self, viewer: Viewer) -> Audience:
        return (self._groups if viewer.group_id else self._staff)[str(viewer.exercise_id)]

    def join(self, socket: Socket) -> None:
        """Subscribed before its first screen is drawn, so no change can fall between the two."""
        audience = self._audience(socket.viewer)
        audience.sockets.add(socket)
        audience.refresh([socket])

    def leave(self, socket: Socket) -> None:
        self._audience(socket.viewer).sockets.discard(socket)

    async def listen(self) -> None:
        await changes.follow(lambda change: self._refresh(change["exercise"], change["groups"]), self._refresh_all)

    def _refresh(self, exercise: str, named: list[str] | None = None) -> None:
        if staff := self._staff.get(exercise):
            staff.refresh(staff.sockets)
        if groups := self._groups.get(exercise):
            groups.refresh(
                socket
                for socket in groups.sockets
                if named is None or socket.viewer.user_id or str(socket.viewer.group_id) in named
            )

    def _watched(self) -> set[str]:
        return {exercise for exercise, audience in (*self._groups.items(), *self._staff.items()) if audience.sockets}

    def _refresh_all(self) -> None:
        for exercise in self._watched():
            self._refresh(exercise)

    async def sweep(self) -> None:
        """Another process can die between its commit and its announcement. A lost control is looked for most often."""
        known: dict[str, int] = {}
        for turn in count(1):
            await asyncio.sleep(SWEEP_SECONDS)
            try:
                latest = await database_sync_to_async(_latest_events, thread_sensitive=False)(self._watched())
            except Exception:
                logger.exception("Could not look for missed changes")
                continue
            for exercise in self._watched():
                if latest.get(exercise) != known.get(exercise) or turn % SWEEPS_TO_A_FULL_ONE == 0:
                    self._refresh(exercise)
            known = latest

    async def beat(self) -> None:
        """Lets a page tell a quiet exercise from a dead connection, and keeps its clock true."""
        while True:
            await asyncio.sleep(BEAT_SECONDS)
            sockets = [socket for each in (*self._groups.values(), *self._staff.values()) for socket in each.sockets]
            try:
                pulse = json.dumps(message({}))
                for socket in sockets:
                    await socket.send(pulse)
                await self._vouch_for([socket for socket in sockets if socket.viewer.kind == Kind.GROUP])
            except Exception:
                logger.exception("The heartbeat failed")

    async def _vouch_for(self, sockets: list[Socket]) -> None:
        screens = [socket.screen_id for socket in sockets]
        forgotten = await database_sync_to_async(presence.vouch_for, thread_sensitive=False)(screens)
        for socket in sockets:
            viewer = socket.viewer
            if socket.screen_id in forgotten and socket in self._audience(viewer).sockets:
                arrive = database_sync_to_async(presence.arrive, thread_sensitive=False)
                await arrive(viewer.exercise_id, viewer.group_id, socket.screen_id)


relay = Relay()
