"""The threads that Django serves requests in: a few for each kind that a crowd sends, so that staff never wait.

Left alone, Django starts a thread and opens the database for each request. A whole room's would each crawl, and so
would the one that has the database locked.
"""

from asyncio import LifoQueue
from concurrent.futures import ThreadPoolExecutor
from typing import Any

from asgiref.sync import ThreadSensitiveContext
from django.conf import settings

from injects.common.http import Application

THREADS = {
    # SQLite has one writer at a time, and the others would only sleep.
    "entries": 4 if settings.REGION else 1,
    "screens": 2,
    "pictures": 2,
    "contacts": 2,
    "files": 2,
    # Far more than are ever busy, so that slow imports and sign-ins keep no control waiting.
    "others": 128,
}


def kind_of(method: str, path: str) -> str:
    if path.startswith(("/live/group/", "/m/", "/feeds/")) and path.endswith(("/graphics/", "/gauges/")):
        return "pictures"
    if path.startswith("/groups/") and path.endswith(("/outcome/", "/arrivals/")):
        return "pictures"  # These too may wait for the waves to be fitted.
    if path.startswith("/groups/") and method == "POST":
        return "entries"
    if path.startswith("/live/group/"):
        return "screens"
    if path.startswith(("/m/", "/feeds/")):
        return "contacts"
    return "files" if path.startswith(settings.STATIC_URL) else "others"


class InThreads:
    """An ASGI application that runs another in a free thread of the request's kind, and waits if there is none."""

    def __init__(self, application: Application) -> None:
        self.application = application
        # A thread starts when it is first used, and the last one freed is the next one taken.
        self._free: dict[str, LifoQueue[ThreadPoolExecutor]] = {kind: LifoQueue() for kind in THREADS}
        for kind, count in THREADS.items():
            for _ in range(count):
                self._free[kind].put_nowait(ThreadPoolExecutor(1, kind))

    async def __call__(self, scope: dict[str, Any], receive: Any, send: Any) -> None:
        free = self._free[kind_of(scope["method"], scope["path"])]
        thread = await free.get()
        try:
            async with ThreadSensitiveContext(executor=thread):
                await self.application(scope, receive, send)
        finally:
            free.put_nowait(thread)
