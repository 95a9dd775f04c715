"""Sockets and audiences as they were called when texts were bytes, and groups and staff had an audience each."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass
from typing import Any, TypeVar

from exercises.screens.fragments import Fragments, message
from exercises.screens.viewers import Viewer
from exercises.sockets import audience, pushes

Drawn = TypeVar("Drawn")
WRITE_NOW = "caribewave.write_now"
GATHER_SECONDS, MOST_HELD_SECONDS = 0.2, 0.1
LEAD_SECONDS, HEAD_START_SECONDS, FEW_VIEWERS = 1, 0.0002, 8


@dataclass(eq=False)
class Socket(pushes.Socket):
    write_now: Callable[[bytes], bool] | None = None


def written(push: dict[str, Any]) -> bytes:
    return pushes.encode_message(push).encode()


class Pushes:
    def __init__(self, *, urgent: bool = False) -> None:
        self._pushes = pushes.Pushes()

    def text_of(self, news: Fragments) -> bytes:
        return written(message(news))

    async def send(self, sockets: Collection[pushes.Socket], text: bytes) -> None:
        await self._pushes.send(sockets, text.decode())


class Audience(audience.Audience):
    def __init__(self, *, of_groups: bool) -> None:
        super().__init__()

    def refresh_all(self) -> None:
        self.refresh(self.showing)

    def refresh_answers(self, viewers: Iterable[Viewer], inject_id: int) -> None:
        self.refresh(viewers)
