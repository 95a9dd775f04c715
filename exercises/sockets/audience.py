"""Keep a set of open screens current. One task serves them all, so pushes arrive in the order they were rendered."""

import asyncio
import logging
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from typing import TypeVar

from channels.db import database_sync_to_async

from exercises.live.precedence import after_leads, giving_way, going_first, leading
from exercises.screens import rendering
from exercises.screens.fragments import Fragments, changed, difference, whole_message
from exercises.screens.injects import newest_release
from exercises.screens.viewers import Viewer
from exercises.sockets.pushes import Pushes, Socket, encode_message

logger = logging.getLogger(__name__)
Rendered = TypeVar("Rendered")

# With every group typing, screens would otherwise be rendered without a break.
REST_SECONDS = 0.25
LONGEST_REST_SECONDS = 1
RETRY_SECONDS = 1
LEAD_SECONDS = 1
# For each socket. The rest of the pages would share the network with priority pushes that are still on their way.
HEAD_START_SECONDS = 0.0002
# So few are rendered whole about as soon as their priority push would be.
FEW_VIEWERS = 8


@dataclass
class Showing:
    """One viewer's screen, the sockets that show it, and those that have yet to be sent it."""

    parts: Fragments = field(default_factory=dict)
    sockets: set[Socket] = field(default_factory=set)
    newcomers: set[Socket] = field(default_factory=set)


class Audience:
    """The open screens of one exercise in this process: either its groups', or all the others."""

    def __init__(self, *, of_groups: bool) -> None:
        self.showing: dict[Viewer, Showing] = {}
        self._of_groups = of_groups
        self._stale: set[Viewer] = set()
        self._answered: set[tuple[Viewer, int]] = set()
        self._newest_release = 0
        self._all_stale = asyncio.Event()
        self._task: asyncio.Task[None] | None = None

    def join(self, socket: Socket) -> None:
        """Subscribe a socket before its first screen is rendered, so that no change can fall between the two."""
        self.showing.setdefault(socket.viewer, Showing()).newcomers.add(socket)
        self.refresh([socket.viewer])

    def leave(self, socket: Socket) -> None:
        if showing := self.showing.get(socket.viewer):
            showing.sockets.discard(socket)
            showing.newcomers.discard(socket)
            if not (showing.sockets or showing.newcomers):
                del self.showing[socket.viewer]

    def refresh(self, viewers: Iterable[Viewer]) -> None:
        self._stale.update(viewers)
        if (self._stale or self._answered) and (self._task is None or self._task.done()):
            self._task = asyncio.create_task(self._catch_up())

    def refresh_all(self) -> None:
        """Refresh every screen with no rest first, as after a control."""
        self._all_stale.set()
        self.refresh(self.showing)

    def refresh_answers(self, viewers: Iterable[Viewer], inject_id: int) -> None:
        self._answered.update((viewer, inject_id) for viewer in viewers)
        self.refresh([])

    async def _catch_up(self) -> None:
        while self._stale or self._answered:
            stale, answered, is_all = self._stale & self.showing.keys(), self._answered, self._all_stale.is_set()
            self._stale, self._answered, began = set(), set(), time.monotonic()
            self._all_stale.clear()
            try:
                if stale:
                    await self._render_and_push(stale, is_all)
                if answered := {each for each in answered if each[0] in self.showing and each[0] not in stale}:
                    viewers, injects = {viewer for viewer, _ in answered}, {inject for _, inject in answered}
                    await self._amend(
                        await _in_background(partial(rendering.render_answers, viewers, injects)), Pushes()
                    )
                rest = min(max(REST_SECONDS, 3 * (time.monotonic() - began)), LONGEST_REST_SECONDS)
            except Exception:
                logger.exception("Could not redraw %d screens; trying again", len(self.showing))
                self._stale.update(self.showing)
                rest = RETRY_SECONDS
            with suppress(TimeoutError):
                await asyncio.wait_for(self._all_stale.wait(), rest)

    async def _render_and_push(self, viewers: set[Viewer], is_all: bool) -> None:
        # Not those who join meanwhile: the page they loaded may be newer than this rendering.
        newcomers = {viewer: set(self.showing[viewer].newcomers) for viewer in viewers}
        is_large = self._of_groups and len(self.showing) > FEW_VIEWERS
        if is_all and is_large:
            with going_first(LEAD_SECONDS):
                render_priority = database_sync_to_async(rendering.render_priority, thread_sensitive=False)
                with leading():
                    await self._amend(await render_priority(viewers, self._newest_release), Pushes(urgent=True))
                await asyncio.sleep(HEAD_START_SECONDS * sum(len(each.sockets) for each in self.showing.values()))
        await self._replace(await _in_background(partial(rendering.render_screens, viewers)), newcomers)
        if is_all:
            self._newest_release = max((newest_release(each.parts) for each in self.showing.values()), default=0)
        if is_large and (is_all or any(newcomers.values())) and not self._all_stale.is_set():
            await _in_background(partial(rendering.warm_cache, set(self.showing)))

    async def _amend(self, rendered: dict[Viewer, Fragments | None], pushes: Pushes) -> None:
        """Push those of these fragments that have changed, and leave the rest of each screen alone."""
        for viewer, fragments in rendered.items():
            if fragments and (showing := self.showing.get(viewer)) and (news := changed(showing.parts, fragments)):
                showing.parts |= news
                await pushes.send(showing.sockets, pushes.text_of(news))

    async def _replace(self, rendered: dict[Viewer, Fragments | None], newcomers: dict[Viewer, set[Socket]]) -> None:
        """Push what differs in each whole screen, send newcomers all of it, and close those who may no longer look."""
        pushes = Pushes()
        for viewer, fragments in rendered.items():
            if (showing := self.showing.get(viewer)) is None:
                continue
            if fragments is None:
                del self.showing[viewer]
                for socket in (*showing.sockets, *showing.newcomers):
                    await socket.shut_out()
                continue
            news, showing.parts = difference(showing.parts, fragments), fragments
            watching, joining = set(showing.sockets), newcomers[viewer] & showing.newcomers
            showing.sockets |= joining
            showing.newcomers -= joining
            if news and watching:
                await pushes.send(watching, pushes.text_of(news))
            for loaded in {socket.loaded for socket in joining}:
                alike = [socket for socket in joining if socket.loaded == loaded]
                await pushes.send(alike, encode_message(whole_message(fragments, loaded)))


async def _in_background(render: Callable[[], Rendered]) -> Rendered:
    await after_leads()
    rendered: Rendered = await database_sync_to_async(giving_way()(render), thread_sensitive=False)()
    return rendered
