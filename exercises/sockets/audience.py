"""Keep an exercise's open screens current. One task serves them all, so pushes arrive in the order they were drawn."""

import asyncio
import logging
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from contextvars import Context
from functools import partial

from channels.db import database_sync_to_async

from exercises.live.changes import Change
from exercises.screens.fragments import whole_message
from exercises.screens.rendering import Drawing, Wanted, concerned_by, reached_by, subject_of, warm_cache, whole_screen
from exercises.screens.viewers import Kind, Viewer
from exercises.sockets.pushes import Pushes, Socket, encode_message, flush
from exercises.sockets.showing import Showing

logger = logging.getLogger(__name__)

# With every group typing, screens would otherwise be drawn without a break.
REST_SECONDS = 0.5
LONGEST_REST_SECONDS = 1
RETRY_SECONDS = 1
# In a row. However many controls follow one another, the rest of the page must still get its turn.
MAX_INTERRUPTIONS = 5

_in_thread = partial(database_sync_to_async, thread_sensitive=False)


class Audience:
    """The open screens of one exercise in this process."""

    def __init__(self) -> None:
        self.showing: dict[Viewer, Showing] = {}
        self._urgent = asyncio.Event()
        self._interruptions = 0
        self._is_warm = False
        self._task: asyncio.Task[None] | None = None

    def join(self, socket: Socket) -> None:
        """Subscribe a socket before its first screen is drawn, so that no change can fall between the two."""
        self.showing.setdefault(socket.viewer, Showing()).newcomers.add(socket)
        self._is_warm = False
        self.refresh([socket.viewer])

    def leave(self, socket: Socket) -> None:
        if showing := self.showing.get(socket.viewer):
            showing.sockets.discard(socket)
            showing.newcomers.discard(socket)
            if not showing.is_watched:
                del self.showing[socket.viewer]

    def refresh(self, viewers: Iterable[Viewer]) -> None:
        """Draw these screens afresh, when nothing is more pressing."""
        for viewer in viewers:
            self.showing[viewer].mark_stale(whole_screen(viewer.kind))
        self._start()

    def hear(self, change: Change) -> None:
        """Redraw what a change concerns."""
        wanted = {kind: concerned_by(change, kind) for kind in Kind}
        for viewer in reached_by(change, self.showing):
            self.showing[viewer].mark_stale(wanted[viewer.kind])
        if change["groups"] is None or any(subject_of(renderer).first for renderer in wanted[Kind.GROUP]):
            self._urgent.set()
            self._is_warm = False
        self._start()

    def _start(self) -> None:
        if self._task is None or self._task.done():
            # It outlives the request that prompted it, and must keep nothing of it.
            self._task = asyncio.create_task(self._catch_up(), context=Context())

    def _should_stop(self) -> bool:
        return self._urgent.is_set() and self._interruptions < MAX_INTERRUPTIONS

    async def _catch_up(self) -> None:
        while any(showing.is_owed for showing in self.showing.values()):
            self._urgent.clear()
            began = time.monotonic()
            try:
                await self._redraw()
                rest = min(max(REST_SECONDS, 3 * (time.monotonic() - began)), LONGEST_REST_SECONDS)
                if not (self._is_warm or self._urgent.is_set()):
                    self._is_warm = True
                    await _in_thread(warm_cache)({each for each in self.showing if each.group_id}, self._urgent.is_set)
            except Exception:
                logger.exception("Could not redraw %d screens; trying again", len(self.showing))
                self.refresh(self.showing)
                rest = RETRY_SECONDS
            with suppress(TimeoutError):
                await asyncio.wait_for(self._urgent.wait(), rest)

    async def _redraw(self) -> None:
        """Draw and push in three steps: what nobody may wait for, the rest of the groups' screens, then the staff's."""
        taken = {viewer: showing for viewer, showing in self.showing.items() if showing.is_owed}
        first: dict[Viewer, Wanted] = {}
        of_groups: dict[Viewer, Wanted] = {}
        of_staff: dict[Viewer, Wanted] = {}
        for viewer, showing in taken.items():
            stale, showing.stale = showing.stale, {}
            if showing.parts and (leading := [renderer for renderer in stale if subject_of(renderer).first]):
                first[viewer] = {renderer: stale.pop(renderer) for renderer in leading}
            if stale or showing.newcomers:
                (of_groups if viewer.kind == Kind.GROUP else of_staff)[viewer] = stale
        # Not those who join meanwhile: the page they loaded may be newer than this drawing.
        newcomers = {viewer: set(showing.newcomers) for viewer, showing in taken.items()}
        drawing = Drawing({viewer: showing.parts for viewer, showing in taken.items()})
        await self._draw_and_push(drawing, first, taken, {}, lambda: False)
        await self._draw_and_push(drawing, of_groups, taken, newcomers, self._should_stop)
        await self._draw_and_push(drawing, of_staff, taken, newcomers, self._should_stop)
        self._interruptions = self._interruptions + 1 if self._should_stop() else 0

    async def _draw_and_push(
        self,
        drawing: Drawing,
        wanted: dict[Viewer, Wanted],
        taken: dict[Viewer, Showing],
        newcomers: dict[Viewer, set[Socket]],
        should_stop: Callable[[], bool],
    ) -> None:
        drawn = await _in_thread(drawing.draw)(wanted, should_stop) if wanted and not should_stop() else {}
        pushes = Pushes()
        for viewer in wanted:
            showing = taken[viewer]
            if viewer not in drawn:
                showing.mark_stale(wanted[viewer])
            elif (fragments := drawn[viewer]) is None:
                await self._shut_out(viewer)
            else:
                if (news := showing.update(wanted[viewer], fragments)) and showing.sockets:
                    await pushes.send(showing.sockets, pushes.text_of(news))
                await _welcome(showing, newcomers.get(viewer, set()) & showing.newcomers, pushes)
        await flush()

    async def _shut_out(self, viewer: Viewer) -> None:
        if showing := self.showing.pop(viewer, None):
            showing.version = ""
            for socket in (*showing.sockets, *showing.newcomers):
                await socket.shut_out()


async def _welcome(showing: Showing, joining: set[Socket], pushes: Pushes) -> None:
    """Send newcomers the whole screen."""
    showing.sockets |= joining
    showing.newcomers -= joining
    for loaded in {socket.loaded for socket in joining}:
        alike = [socket for socket in joining if socket.loaded == loaded]
        await pushes.send(alike, encode_message(whole_message(showing.parts, loaded)))
