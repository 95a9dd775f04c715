"""The polls of open pages, answered in rounds: one thread and one query serve all who asked since the last."""

import asyncio
import logging
import time
from collections.abc import Callable, Iterator, Sequence
from contextvars import Context
from itertools import islice

from channels.db import database_sync_to_async
from django.http import HttpRequest, HttpResponse

from caribewave_site.server.gate.resting import rest

logger = logging.getLogger(__name__)
Poll = tuple[HttpRequest, str]  # With the secret from its address.

REST_SECONDS = 0.1
# Of the processor. After a release every country's page is rendered again, and those not reached wait a round.
WORK_SECONDS = 0.04
MAX_WAITING = 400
MAX_WAIT_SECONDS = 5
LOG_EVERY_SECONDS = 60


class PollQueue:
    """A queue of polls for `answer`, which yields a reply to each of those that it is given, in order."""

    def __init__(self, answer: Callable[[Sequence[Poll]], Iterator[HttpResponse]], *, per_round: int) -> None:
        self.answer, self.per_round = answer, per_round
        self._waiting: dict[asyncio.Future[HttpResponse | None], Poll] = {}
        self._rounds: asyncio.Task[None] | None = None
        self._quiet_until = 0.0

    async def ask(self, request: HttpRequest, token: str) -> HttpResponse | None:
        """Return the reply to a poll, or None if it should come back later."""
        if len(self._waiting) >= MAX_WAITING:
            return None
        reply: asyncio.Future[HttpResponse | None] = asyncio.Future()
        self._waiting[reply] = request, token
        if not self._rounds or self._rounds.done():
            # It outlives this request, so it takes nothing from its context.
            self._rounds = asyncio.create_task(self._answer_in_rounds(), context=Context())
        try:
            return await asyncio.wait_for(reply, MAX_WAIT_SECONDS)
        except TimeoutError:
            return None
        finally:
            self._waiting.pop(reply, None)

    async def _answer_in_rounds(self) -> None:
        while self._waiting:
            batch = dict(islice(self._waiting.items(), self.per_round))
            responses = await database_sync_to_async(self._round, thread_sensitive=False)(list(batch.values()))
            for reply, response in zip(batch, responses, strict=False):
                if not reply.done():
                    reply.set_result(response)
            await rest(REST_SECONDS)

    def _round(self, polls: list[Poll]) -> list[HttpResponse | None]:
        """Return the replies to as many of the polls as there is time for."""
        responses: list[HttpResponse | None] = []
        deadline = time.thread_time() + WORK_SECONDS
        try:
            for response in self.answer(polls):
                responses.append(response)
                if time.thread_time() > deadline:
                    break
        except Exception:
            # Only the one that failed is sent away, so that one exercise's fault does not silence another.
            responses.append(None)
            if time.monotonic() >= self._quiet_until:
                self._quiet_until = time.monotonic() + LOG_EVERY_SECONDS
                logger.exception("A public page's poll failed.")
        return responses
