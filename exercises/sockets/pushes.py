"""Sending fragments to sockets."""

import asyncio
from collections.abc import Awaitable, Callable, Collection
from dataclasses import dataclass
from itertools import count
from json import dumps
from typing import Any

from exercises.screens.fragments import Fragments, message
from exercises.screens.viewers import Viewer

SOCKETS_AT_A_TIME = 250


@dataclass(eq=False)
class Socket:
    viewer: Viewer
    send: Callable[[str], Awaitable[None]]
    shut_out: Callable[[], Awaitable[None]]
    loaded: frozenset[str] = frozenset()


class Pushes:
    """One round of sending."""

    def __init__(self) -> None:
        self._texts: dict[tuple[tuple[str, int], ...], tuple[str, Fragments]] = {}
        self._sent = count(1)

    def text_of(self, news: Fragments) -> str:
        """Return fragments as an encoded message, made once for all the screens that share these very objects.

        They are held, so that no id is reused.
        """
        key = tuple((name, id(fragment)) for name, fragment in news.items())
        if key not in self._texts:
            self._texts[key] = encode_message(message(news)), news
        return self._texts[key][0]

    async def send(self, sockets: Collection[Socket], text: str) -> None:
        for socket in list(sockets):
            await socket.send(text)
            if next(self._sent) % SOCKETS_AT_A_TIME == 0:
                await flush()


async def flush() -> None:
    """Let the server write what was sent to the network, and take requests, which it does only between tasks' turns."""
    await asyncio.sleep(0)
    await asyncio.sleep(0)


def encode_message(push: dict[str, Any]) -> str:
    return dumps(push, separators=(",", ":"))
