"""Many screens in one process. They note when each message came, and read it only once the clock is stopped."""

import asyncio
import ctypes
import gc
import json
import sys
import time
from contextlib import asynccontextmanager, suppress
from random import Random
from urllib.parse import urlencode

from websockets.asyncio.client import connect
from websockets.exceptions import WebSocketException

from tests.caribewave_site.region.rig import CSRF

chance = Random(0)
PATIENCE = 180
HEARTBEAT_BYTES = 100
# As in static/js/live.js.
SILENCE, SOONEST_RETRY, LATEST_RETRY = 12, 0.5, 3
M_TRIM_THRESHOLD, M_MMAP_THRESHOLD = -1, -3
MEGABYTE = 2**20


def open_socket(port, path, session=""):
    host, cookie = f"127.0.0.1:{port}", {"Cookie": f"caribewave_session={session}"}
    options = {"compression": None, "ping_interval": None, "max_size": None, "proxy": None, "open_timeout": SILENCE}
    return connect(f"ws://{host}{path}", origin=f"http://{host}", additional_headers=cookie, **options)


async def exchange(port, request, session, headers, body=""):
    """The reply's head and body. By hand, since a client library would take processor time from what is measured."""
    cookies = f"Cookie: caribewave_session={session}; caribewave_csrf={CSRF}"
    lines = [f"{request} HTTP/1.0", f"Host: 127.0.0.1:{port}", cookies, *headers, "", body]
    reader, writer = await asyncio.open_connection("127.0.0.1", port)
    try:
        writer.write("\r\n".join(lines).encode())
        head, _, reply = (await reader.read()).partition(b"\r\n\r\n")
    finally:
        writer.close()
    return head, reply


async def post(port, path, session, expect=200, **form):
    """The reply's body."""
    body = urlencode(form, doseq=True)
    headers = [
        f"X-CSRFToken: {CSRF}",
        "Content-Type: application/x-www-form-urlencoded",
        f"Content-Length: {len(body)}",
    ]
    status, reply = await exchange(port, f"POST {path}", session, headers, body)
    assert int(status.split()[1]) == expect, (path, status, reply[:500])
    return reply


async def until(condition, every=0.05):
    async with asyncio.timeout(PATIENCE):
        while not condition():
            await asyncio.sleep(every)


def _reserve_memory():
    """The screens keep every message. Whichever server sent first would be charged for the memory that they take."""
    libc = ctypes.CDLL(None)
    libc.mallopt(M_TRIM_THRESHOLD, 1024 * MEGABYTE)
    libc.mallopt(M_MMAP_THRESHOLD, 16 * MEGABYTE)
    reserve = [b"x" * MEGABYTE for _ in range(100)]
    reserve.clear()


@asynccontextmanager
async def undisturbed():
    """A collection among thousands of sockets, or the pings that pile up meanwhile, would be charged to the server."""
    gc.collect()
    _reserve_memory()
    gc.disable()
    try:
        await asyncio.sleep(0.5)
        yield
    finally:
        gc.enable()


def _shared(part):
    """Thousands of copies of each inject would slow the screens' process as it grew."""
    return part | {"html": sys.intern(part["html"])} if "html" in part else part


class Screen:
    def __init__(self, port, path, session=""):
        self.address = port, path, session
        self.unread, self.parts, self.socket = [], {}, None

    async def watch(self):
        """Like a page, it connects again when its socket closes."""
        while True:
            with suppress(OSError, WebSocketException):
                async with open_socket(*self.address) as self.socket:
                    while True:
                        text = await self.socket.recv(decode=False)
                        if len(text) > HEARTBEAT_BYTES or b"true" in text:
                            self.unread.append((time.perf_counter(), text))
            await asyncio.sleep(chance.uniform(SOONEST_RETRY, LATEST_RETRY))

    def has_had(self, mark):
        return any(mark in text for _, text in self.unread)

    def arrival(self, mark):
        """When the message with that mark came, and its size."""
        return next((at, len(text)) for at, text in self.unread if mark in text)

    def read(self):
        for _, text in self.unread:
            message = json.loads(text, object_hook=_shared)
            parts = message["parts"] if message["whole"] else self.parts | message["parts"]
            self.parts = {name: part for name, part in parts.items() if part is not None}
        self.unread = []
        return self.parts


async def all_have(screens, mark):
    for screen in screens:
        await until(lambda screen=screen: screen.has_had(mark))


@asynccontextmanager
async def watching(screens):
    tasks = [asyncio.create_task(screen.watch()) for screen in screens]
    try:
        await all_have(screens, b'"whole":true')
        yield screens
    finally:
        for screen in screens:
            if screen.socket:
                screen.socket.transport.abort()
        for task in tasks:
            task.cancel()
        await asyncio.gather(*tasks, return_exceptions=True)
