"""The server's memory over a long run, and how soon every screen is current after a restart."""

import asyncio
import os
import time

from tests.bench.crowd import all_have
from tests.bench.saves import ANSWER, type_answers

LAPS = int(os.environ.get("LAPS", 16))
TYPING_SECONDS = 3
# Of the screens, in each lap.
RECONNECTING = 4


async def memory_by_lap(venue, play):
    """In MB. In each lap the last inject is recalled and released, every group types, and screens drop and return."""
    sizes, round = [], play.rounds[-1]
    for lap in range(LAPS):
        await play.control("recall", release=play.latest_release)
        await play.control("release", round=round["number"])
        await play.settle()
        await play.confirm(play.latest_release)
        await type_answers(play, ANSWER, play.rounds[0], TYPING_SECONDS)
        dropped = play.screens[lap % RECONNECTING :: RECONNECTING]
        for screen in dropped:
            screen.socket.transport.abort()
        await all_have(dropped, b'"whole":true')
        await play.settle()
        sizes.append(venue.megabytes("VmRSS"))
    return sizes


async def time_return(venue, play):
    """Seconds from a killed server's being started again until the last screen has its whole page."""
    before = [screen.parts for screen in play.screens]
    venue.server.kill()
    began = time.perf_counter()
    await asyncio.to_thread(venue.server.start)
    await all_have(play.screens, b'"whole":true')
    seconds = max(screen.arrival(b'"whole":true')[0] for screen in play.screens) - began
    await play.settle()
    assert [screen.parts for screen in play.screens] == before
    return seconds
