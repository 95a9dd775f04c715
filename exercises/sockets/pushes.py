"""Sending fragments to sockets."""

import asyncio
import json
import time
from collections.abc import Awaitable, Callable, Collection
from dataclasses import dataclass
from typing import Any

from pydantic_core import PydanticSerializationError, to_json

from exercises.live.precedence import MOST_WAITING_SECONDS, give_way_until
from exercises.screens.fragments import Fragments, message
from exercises.screens.viewers import Viewer

# An ASGI extension of our own server's, which passes by the layers between a consumer and the network.
WRITE_NOW = "caribewave.write_now"


@dataclass(eq=False)
class Socket:
    viewer: Viewer
    send: Callable[[str], Awaitable[None]]
    shut_out: Callable[[], Awaitable[None]]
    loaded: frozenset[str] = frozenset()
    write_now: Callable[[bytes], bool] | None = None  # Where it says False, the text has still to be sent.


class Pushes:
    """One round of sending. Unless it is urgent, requests are let through between one screen and the next."""

    def __init__(self, *, urgent: bool = False) -> None:
        self._urgent, self._patient_until = urgent, time.monotonic() + MOST_WAITING_SECONDS
        self._texts: dict[tuple[tuple[str, int], ...], tuple[bytes, Fragments]] = {}

    def text_of(self, news: Fragments) -> bytes:
        """Return fragments as an encoded message, made once for all the screens that share these very objects.

        They are held, so that no id is reused.
        """
        key = tuple((name, id(fragment)) for name, fragment in news.items())
        if key not in self._texts:
            self._texts[key] = encode_message(message(news)), news
        return self._texts[key][0]

    async def send(self, sockets: Collection[Socket], text: bytes) -> None:
        sockets = list(sockets)
        if not self._urgent:
            await asyncio.sleep(0)
            await give_way_until(self._patient_until)
        for socket in sockets:
            if not (socket.write_now and socket.write_now(text)):
                await socket.send(text.decode())


def encode_message(push: dict[str, Any]) -> bytes:
    """Encode a message as JSON, in UTF-8."""
    try:
        return to_json(push)  # Several times as quick as json, on long HTML.
    except PydanticSerializationError:
        return json.dumps(push).encode()  # Half a surrogate pair can only be escaped.
