"""Sending fragments to sockets."""

import asyncio
from collections.abc import Awaitable, Callable, Collection
from dataclasses import dataclass
from json import dumps
from typing import Any

from exercises.screens.fragments import Fragments, message
from exercises.screens.viewers import Viewer

# The server holds a copy for each socket until it writes them, and writes only between one task's turn and the next.
LETTERS_AT_A_TIME = 500_000
# Sending a short text takes about as long as this many more letters would.
LETTERS_FOR_A_SOCKET = 4_000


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
        self._unwritten = 0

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
            self._unwritten += LETTERS_FOR_A_SOCKET + len(text)
            if self._unwritten > LETTERS_AT_A_TIME:
                self._unwritten = 0
                await flush()


async def flush() -> None:
    """Let the server write what was sent to the network, and take requests."""
    await asyncio.sleep(0)
    await asyncio.sleep(0)


def encode_message(push: dict[str, Any]) -> str:
    return dumps(push, separators=(",", ":"))
