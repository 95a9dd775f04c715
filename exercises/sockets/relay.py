"""Listens for changes once per process, and tells the audiences that they concern."""

import asyncio
import logging
import time
from contextlib import suppress
from itertools import count
from uuid import UUID, uuid4

from channels.db import database_sync_to_async
from django.db.models import Max

from exercises.live import changes, presence
from exercises.models import Event
from exercises.screens.fragments import message
from exercises.screens.viewers import Kind, Viewer
from exercises.sockets.audience import Audience
from exercises.sockets.pushes import Pushes, Socket, encode_message
from exercises.sockets.showing import Showing
from exercises.topics import CONTROLS

logger = logging.getLogger(__name__)

BEAT_SECONDS = 5
POLLERS_STAY_SECONDS = 12
ROLL_REST_SECONDS = 0.25
SWEEP_SECONDS = 2
SWEEPS_TO_A_FULL_ONE = 15


def _latest_events(exercises: set[str]) -> dict[str, int]:
    events = Event.objects.filter(exercise__in=[UUID(exercise) for exercise in exercises])
    latest = events.order_by().values_list("exercise").annotate(Max("pk"))
    return {str(exercise): event for exercise, event in latest}


class Relay:
    def __init__(self) -> None:
        self._audiences: dict[str, Audience] = {}
        self._came_or_went = asyncio.Event()

    def join(self, socket: Socket) -> None:
        self._audiences.setdefault(str(socket.viewer.exercise_id), Audience()).join(socket)
        self._came_or_went.set()

    def leave(self, socket: Socket) -> None:
        if audience := self._audiences.get(str(socket.viewer.exercise_id)):
            audience.leave(socket)
        self._came_or_went.set()

    def showing(self, viewer: Viewer) -> Showing | None:
        audience = self._audiences.get(str(viewer.exercise_id))
        return audience.showing.get(viewer) if audience else None

    def screens_of_group(self, viewer: Viewer) -> int:
        if (audience := self._audiences.get(str(viewer.exercise_id))) is None:
            return 0
        alike = (viewer.kind, viewer.group_id)
        own = (each for other, each in audience.showing.items() if (other.kind, other.group_id) == alike)
        return sum(len(each.sockets) + len(each.newcomers) for each in own)

    async def listen(self) -> None:
        await changes.follow(self._hear, self._catch_up)

    def _hear(self, change: changes.Change) -> None:
        if audience := self._audiences.get(change["exercise"]):
            audience.hear(change)

    def _catch_up(self) -> None:
        for audience in self._audiences.values():
            audience.refresh(audience.showing)

    async def sweep(self) -> None:
        """Poll the database for changes that were never announced.

        Another process can die between its commit and its announcement. A lost control is looked for most often.
        """
        known: dict[str, int] = {}
        for turn in count(1):
            await asyncio.sleep(SWEEP_SECONDS)
            try:
                latest = await database_sync_to_async(_latest_events, thread_sensitive=False)(set(self._audiences))
            except Exception:
                logger.exception("Could not look for missed changes")
                continue
            for exercise, event in latest.items():
                if event != known.get(exercise):
                    self._hear(changes.describe(exercise, about=CONTROLS))
            if turn % SWEEPS_TO_A_FULL_ONE == 0:
                self._catch_up()
            known = latest

    async def beat(self) -> None:
        """Send every socket a heartbeat, for ever.

        It lets a page tell a quiet exercise from a dead connection, and keeps its clock true.
        """
        while True:
            await asyncio.sleep(BEAT_SECONDS)
            self._forget_the_gone()
            pushes = Pushes()
            for showing in [each for audience in self._audiences.values() for each in audience.showing.values()]:
                await pushes.send(showing.sockets | showing.newcomers, encode_message(message({})))

    def _forget_the_gone(self) -> None:
        """Stop drawing screens whose pages have stopped polling, and drop the exercises that nobody watches."""
        for exercise, audience in list(self._audiences.items()):
            for viewer, showing in list(audience.showing.items()):
                if showing.polled_at and time.monotonic() - showing.polled_at > POLLERS_STAY_SECONDS:
                    showing.polled_at, showing.version, showing.versions = None, "", {}
                if not showing.is_watched:
                    del audience.showing[viewer]
            if not audience.showing:
                del self._audiences[exercise]

    async def take_roll(self) -> None:
        """Record, for the consoles, which groups have a screen on this server. It runs for ever."""
        server = uuid4()
        report = database_sync_to_async(presence.report, thread_sensitive=False)
        reported: set[UUID] = set()
        while True:
            with suppress(TimeoutError):
                await asyncio.wait_for(self._came_or_went.wait(), BEAT_SECONDS)
            self._came_or_went.clear()
            viewers = [viewer for audience in self._audiences.values() for viewer in audience.showing]
            here = {viewer.group_id for viewer in viewers if viewer.group_id and viewer.kind == Kind.GROUP}
            try:
                await report(server, here, gone=reported - here)
                reported = here
            except Exception:
                logger.exception("Could not record which groups are connected")
            await asyncio.sleep(ROLL_REST_SECONDS)


relay = Relay()
