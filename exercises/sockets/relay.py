"""Listens for changes once per process, and tells the audiences that they concern."""

import asyncio
import logging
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

logger = logging.getLogger(__name__)

BEAT_SECONDS = 5
ROLL_REST_SECONDS = 0.25
SWEEP_SECONDS = 2
SWEEPS_TO_A_FULL_ONE = 15


def _latest_events(exercises: set[str]) -> dict[str, int]:
    events = Event.objects.filter(exercise__in=[UUID(exercise) for exercise in exercises])
    latest = events.order_by().values_list("exercise").annotate(Max("pk"))
    return {str(exercise): event for exercise, event in latest}


class Relay:
    def __init__(self) -> None:
        # By exercise, and whether they are its groups: a slow console must not hold up an inject.
        self._audiences: dict[tuple[str, bool], Audience] = {}
        self._came_or_went = asyncio.Event()

    @staticmethod
    def _key(viewer: Viewer) -> tuple[str, bool]:
        return str(viewer.exercise_id), viewer.kind == Kind.GROUP

    def join(self, socket: Socket) -> None:
        key = self._key(socket.viewer)
        if key not in self._audiences:
            self._audiences[key] = Audience(of_groups=key[1])
        self._audiences[key].join(socket)
        self._came_or_went.set()

    def leave(self, socket: Socket) -> None:
        key = self._key(socket.viewer)
        if audience := self._audiences.get(key):
            audience.leave(socket)
            if not audience.showing:
                del self._audiences[key]
        self._came_or_went.set()

    def screens_of_group(self, viewer: Viewer) -> int:
        if (audience := self._audiences.get(self._key(viewer))) is None:
            return 0
        own = (each for other, each in audience.showing.items() if other.group_id == viewer.group_id)
        return sum(len(each.sockets) + len(each.newcomers) for each in own)

    async def listen(self) -> None:
        def hear(change: changes.Change) -> None:
            self._refresh(change["exercise"], change["groups"], change.get("answers_to"))

        await changes.follow(hear, self._refresh_all)

    def _refresh(self, exercise: str, named: list[str] | None = None, answers_to: int | None = None) -> None:
        groups, staff = self._audiences.get((exercise, True)), self._audiences.get((exercise, False))
        if named is None:
            for audience in filter(None, [groups, staff]):
                audience.refresh_all()
            return
        if groups and named:
            concerned = set(map(UUID, named))
            viewers = [viewer for viewer in groups.showing if viewer.group_id in concerned]
            if answers_to:
                groups.refresh_answers(viewers, answers_to)
            else:
                groups.refresh(viewers)
        if staff:
            staff.refresh(staff.showing)

    def _watched(self) -> set[str]:
        return {exercise for exercise, _ in self._audiences}

    def _refresh_all(self) -> None:
        for exercise in self._watched():
            self._refresh(exercise)

    async def sweep(self) -> None:
        """Poll the database for changes that were never announced.

        Another process can die between its commit and its announcement. A lost control is looked for most often.
        """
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
        """Send every socket a heartbeat, for ever.

        It lets a page tell a quiet exercise from a dead connection, and keeps its clock true.
        """
        while True:
            await asyncio.sleep(BEAT_SECONDS)
            pushes = Pushes()
            for showing in [each for audience in self._audiences.values() for each in audience.showing.values()]:
                await pushes.send(showing.sockets | showing.newcomers, encode_message(message({})))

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
