"""The rest between two pieces of work for the public."""

import asyncio
import time

LOOK_SECONDS = 0.02
# So that the public still hears of a real event from a server that is never quiet.
MAX_LOOKS = 10


async def rest(seconds: float) -> None:
    """Wait so long, and then until this process is at least half idle.

    Python runs one thread at a time, so work begun during a release would hold it up.
    """
    await asyncio.sleep(seconds - LOOK_SECONDS)
    for _ in range(MAX_LOOKS):
        before = time.process_time()
        await asyncio.sleep(LOOK_SECONDS)
        if time.process_time() - before < LOOK_SECONDS / 2:
            return
