"""The public's pages, in a process of their own. They do what static/js/public.js does, on bare sockets.

It reads its orders as lines: the registrants, then the moment of a release, then a last one to report and stop.
"""

import asyncio
import gc
import gzip
import json
import re
import sys
import time
from collections import Counter
from functools import cache
from random import Random
from urllib.parse import urlencode

from caribewave_site.capacity import allow_open_files

chance = Random(0)
LANGUAGES = ("en", "es", "fr")
EVERY, LONGEST_WAIT = 20, 60
RUSH_SECONDS = 5
# What a page's own HTML does not name.
IMPORTED = [f"/static/{name}" for name in ("js/double-clicks.js", "js/language.js", "js/csrf.js")]
counts = Counter()


class Exchange(asyncio.Protocol):
    """One request on a connection of its own, since the server asks for each to be closed."""

    def __init__(self, request, done):
        self.request, self.done, self.received = request, done, b""

    def connection_made(self, transport):
        self.transport = transport
        transport.write(self.request)

    def data_received(self, data):
        self.received += data
        head, ended, body = self.received.partition(b"\r\n\r\n")
        length = re.search(rb"content-length: (\d+)", head.lower())
        if ended and len(body) >= int(length[1] if length else 0):
            self.transport.close()
            if not self.done.cancelled():
                self.done.set_result((int(head[9:12]), head.lower(), body))

    def connection_lost(self, error):
        if not self.done.done():
            self.done.set_exception(ConnectionError(error))


async def get(port, path):
    """Returns the status, the seconds that the reply asks it to wait, and the body."""
    loop = asyncio.get_running_loop()
    request, done = f"GET {path} HTTP/1.1\r\nHost: 127.0.0.1\r\nAccept-Encoding: gzip\r\n\r\n", loop.create_future()
    await loop.create_connection(lambda: Exchange(request.encode(), done), "127.0.0.1", port)
    status, head, body = await done
    assert status in (200, 503), (status, path)
    told = re.search(rb"retry-after: (\d+)", head)
    return status, int(told[1]) if told else 0, body


@cache
def versions_in(body):
    parts = json.loads(gzip.decompress(body)) if body != b"{}" else {}
    return {name: part["version"] for name, part in parts.items()}


def unevenly(seconds):
    return seconds * chance.uniform(0.75, 1.25)


class Page:
    def __init__(self, port, token, country, language):
        self.port, self.token, self.audience = port, token, (country, language)
        self.versions = {"real-events": "", "messages": "", "language": language}
        self.changed_at = None

    async def poll(self):
        status, told, body = await get(self.port, f"/registered/{self.token}/refresh/?{urlencode(self.versions)}")
        counts["polls" if status == 200 else "polls refused"] += 1
        if status == 200 and (changed := versions_in(body)):
            self.versions |= changed
            self.changed_at = time.time()
        return told

    async def stay_open(self, first_wait):
        await asyncio.sleep(first_wait)
        failures = 0
        while True:
            told = await self.poll()
            failures = failures + 1 if told else 0
            await asyncio.sleep(max(told, unevenly(min(EVERY / 4 * 2**failures, LONGEST_WAIT) if told else EVERY)))

    async def open(self):
        """Loads the page and its files, with nothing cached."""
        await asyncio.sleep(chance.uniform(0, RUSH_SECONDS))
        while True:
            path = f"/registered/{self.token}/messages/?language={self.audience[1]}"
            status, told, body = await get(self.port, path)
            counts["loads" if status == 200 else "loads refused"] += 1
            if status == 200:
                break
            await asyncio.sleep(told)
        page = gzip.decompress(body).decode()
        await asyncio.gather(*(get(self.port, file) for file in [*re.findall(r'"(/static/[^"]+)"', page), *IMPORTED]))
        self.versions |= re.findall(r'id="(real-events|messages)"[^>]* data-version="(\w+)"', page)
        await self.stay_open(unevenly(EVERY))


async def main():
    allow_open_files()
    orders = json.loads(await asyncio.to_thread(input))
    pages = [Page(orders["port"], *each, chance.choice(LANGUAGES)) for each in orders["registrants"]]
    already_open, newcomers = pages[: orders["open"]], pages[orders["open"] :]
    # Each starts with what its page would have been loaded with.
    samples = {page.audience: page for page in already_open}
    await asyncio.gather(*(page.poll() for page in samples.values()))
    for page in already_open:
        page.versions, page.changed_at = dict(samples[page.audience].versions), None
    counts.clear()
    gc.freeze()
    async with asyncio.TaskGroup() as group:
        tasks = [group.create_task(page.stay_open(chance.uniform(0, EVERY))) for page in already_open]
        print("Polling", flush=True)
        released_at = float(await asyncio.to_thread(input))
        tasks += [group.create_task(page.open()) for page in newcomers]
        await asyncio.to_thread(input)
        while time.time() < released_at + LONGEST_WAIT and not all(page.changed_at for page in already_open):
            await asyncio.sleep(0.5)
        for task in tasks:
            task.cancel()
    waits = sorted(page.changed_at - released_at for page in already_open if page.changed_at)
    json.dump({"waits": waits, "counts": counts}, sys.stdout)


if __name__ == "__main__":
    asyncio.run(main())
