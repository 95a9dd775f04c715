"""The public's pages and forms: a short queue, served one at a time, with a rest after each for the room's sake."""

import asyncio
import time

from caribewave_site.server.gate.replies import Receive, Scope, Send
from caribewave_site.server.gate.resting import rest
from injects.common.http import Application

MAX_PAGES = 30
# Counting the pages, so the last places are kept for people who have typed something.
MAX_FORMS = 60
MAX_WAIT_SECONDS = 5
PROCESSOR_SHARE = 1 / 4
MAX_REST_SECONDS = 0.5


class PageQueue:
    def __init__(self, application: Application) -> None:
        self.application = application
        self.admitted = 0
        self._turn = asyncio.Lock()
        self._rested_at = 0.0

    async def serve(self, scope: Scope, receive: Receive, send: Send) -> bool:
        """Serve a request in its turn. Return False, with nothing read or sent, if there is no room for it."""
        if self.admitted >= (MAX_FORMS if scope["method"] == "POST" else MAX_PAGES):
            return False
        self.admitted += 1
        try:
            if not await self._wait_for_turn():
                return False
            try:
                await self._run(scope, receive, send)
            finally:
                self._turn.release()
            return True
        finally:
            self.admitted -= 1

    async def _wait_for_turn(self) -> bool:
        try:
            async with asyncio.timeout(MAX_WAIT_SECONDS):
                return await self._turn.acquire()
        except TimeoutError:
            return False

    async def _run(self, scope: Scope, receive: Receive, send: Send) -> None:
        await rest(self._rested_at - time.monotonic())
        # The whole process's time: a wait for the disk is not counted, and a busy room makes the rest longer.
        began = time.process_time()
        try:
            await self.application(scope, receive, send)
        finally:
            seconds = (time.process_time() - began) * (1 / PROCESSOR_SHARE - 1)
            self._rested_at = time.monotonic() + min(seconds, MAX_REST_SECONDS)
