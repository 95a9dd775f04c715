"""Screens whose network blocks websockets, and how long the last of them waits for an inject."""

import asyncio
import gzip
import json
import time
from random import Random

from tests.bench.crowd import Screen, all_have, exchange
from tests.bench.releases import INJECT

POLL_SECONDS = 2  # As in static/js/live.js.

chance = Random(0)


class PollingScreen(Screen):
    seen = ""

    async def poll(self):
        port, path, session = self.address
        head, body = await exchange(port, f"GET {path}&seen={self.seen}", session, ["Accept-Encoding: gzip"])
        assert head.split()[1] == b"200", head
        text = gzip.decompress(body) if b"gzip" in head else body
        message = json.loads(text)
        self.seen = message["version"]
        if message["parts"]:
            self.unread.append((time.perf_counter(), text))
        return message

    async def watch(self):
        """Like a page, it lets a turn go by while its last poll is unanswered."""
        offset = chance.uniform(0, POLL_SECONDS)
        while True:
            await asyncio.sleep((offset - time.perf_counter()) % POLL_SECONDS)
            await self.poll()


async def time_polled_release(play, round):
    """In seconds."""
    began = time.perf_counter()
    await play.control("release", round=round["number"])
    await all_have(play.screens, INJECT)
    last = max(screen.arrival(INJECT)[0] for screen in play.screens)
    play.screens[0].read()
    await play.confirm(play.latest_release)
    await play.settle(quiet=POLL_SECONDS + 0.5)
    await play.control("next-round", round=round["number"])
    return last - began
