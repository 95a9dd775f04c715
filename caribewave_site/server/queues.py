"""Limits on how many of the groups' requests run at once. The others wait their turn, and staff never wait.

Django gives each request a thread. A whole room's would each crawl, and so would the one with the database locked.
"""

from asyncio import Semaphore
from collections.abc import Mapping
from contextlib import AbstractAsyncContextManager, nullcontext
from typing import Any

# Apart, so that no entry waits behind a map, and no map behind pictures.
entries, screens, pictures = Semaphore(2), Semaphore(2), Semaphore(2)


def queue_for(scope: Mapping[str, Any]) -> AbstractAsyncContextManager[None]:
    method, path = scope["method"], scope["path"]
    if method == "POST" and path.startswith("/groups/"):
        return entries
    if path.startswith("/live/group/"):
        return pictures if path.endswith(("/graphics/", "/gauges/")) else screens
    return nullcontext()
