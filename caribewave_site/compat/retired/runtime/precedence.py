"""The scheduler that made redraws wait for saves. Redraws are now small, so nothing waits."""

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext

MOST_WAITING_SECONDS = 0.5
LOOK_SECONDS = 0.002


def going_first(seconds: float) -> AbstractContextManager[None]:
    return nullcontext()


def leading() -> AbstractContextManager[None]:
    return nullcontext()


@contextmanager
def giving_way() -> Iterator[None]:
    yield


def give_way() -> None:
    """Return at once."""


async def after_leads() -> None:
    """Return at once."""


async def give_way_until(deadline: float) -> None:
    """Return at once."""
