"""The queues for a whole room's requests, as plain semaphores."""

import asyncio
from collections.abc import Mapping
from contextlib import AbstractAsyncContextManager, nullcontext
from typing import Any

POST_SECONDS = 0.1
TURN_SECONDS = 0.5


class Turnstile:
    def __init__(self, at_once: int) -> None:
        self._places = asyncio.Semaphore(at_once)

    def turn(self) -> AbstractAsyncContextManager[None]:
        return self._places


entries, polls = Turnstile(at_once=1), Turnstile(at_once=2)


def in_turn(scope: Mapping[str, Any]) -> AbstractAsyncContextManager[None]:
    if scope.get("method") == "POST" and scope["path"].startswith("/groups/"):
        return entries.turn()
    return polls.turn() if scope.get("method") == "GET" and scope["path"].startswith("/live/group/") else nullcontext()
