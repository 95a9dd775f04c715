"""A room's releases while the public follows another exercise on the same server, through a new message of its own."""

import asyncio
import json
import sys
import time
from collections import Counter
from contextlib import asynccontextmanager, suppress
from functools import partial
from statistics import median

from tests.bench.crowd import post, watching
from tests.bench.figures import Figure
from tests.bench.releases import time_release, typical
from tests.bench.venue import Play, laptop
from tests.support.server import called, caribewave

OPEN_PAGES = 5_000
NEWCOMERS = 500  # They open theirs in the five seconds after the message.
RELEASES = 6
MOST_MEGABYTES = 400


async def time_releases(play):
    """The first round, released and recalled again and again."""
    timings = []
    for _ in range(RELEASES):
        timings.append(await time_release(play, play.rounds[0]))
        await play.control("recall", release=play.latest_release)
        await play.settle(quiet=1)
    return timings


@asynccontextmanager
async def public_pages(port, registrants):
    pipes = {"stdin": asyncio.subprocess.PIPE, "stdout": asyncio.subprocess.PIPE}
    pages = await asyncio.create_subprocess_exec(sys.executable, "-m", "tests.bench.public_pages", **pipes)
    try:
        pages.stdin.write(json.dumps({"port": port, "open": OPEN_PAGES, "registrants": registrants}).encode() + b"\n")
        assert await pages.stdout.readline() == b"Polling\n"
        yield pages
    finally:
        with suppress(ProcessLookupError):
            pages.kill()
        await pages.wait()


def describe(name, timings):
    print(f"  release-with-public: each release {name}", *(f"{each.inject_ms:.0f}" for each in timings), "ms")


async def measure(folder):
    with laptop(folder) as venue:
        command, [port] = partial(caribewave, folder, **venue.variables), venue.ports
        theirs = called(command, "tests.bench.public_steps", "prepare", OPEN_PAGES + NEWCOMERS)
        control = partial(post, port, f"/exercises/{theirs['id']}/control/", theirs["session"])
        assert not await control(action="next-round", round=theirs["coming"] - 1)
        play = Play(venue, 5)
        async with watching([play.console, *play.screens]):
            await play.control("start")
            await play.settle()
            alone = await time_releases(play)
            async with public_pages(port, theirs["registrants"]) as pages:
                await asyncio.sleep(2)
                pages.stdin.write(f"{time.time()}\n".encode())
                assert not await control(action="release", round=theirs["coming"])
                crowded = await time_releases(play)
                report = json.loads((await pages.communicate(b"\n"))[0])
        most = venue.megabytes("VmHWM")
    waits, counts = report["waits"], Counter(report["counts"])
    describe("alone", alone)
    describe("with the public", crowded)
    print(
        f"  release-with-public: {len(waits)} of {OPEN_PAGES} pages had the new message,",
        f"half within {median(waits):.0f} s and the last after {waits[-1]:.0f} s",
    )
    print(f"  release-with-public: {counts['polls']} polls answered, and {counts['polls refused']} turned away")
    print(
        f"  release-with-public: {counts['loads']} of {NEWCOMERS} newcomers let in; {counts['loads refused']} refusals"
    )
    return [
        Figure("release-with-public", typical(crowded), typical(alone), 3, "ms"),
        Figure("public-memory", most, MOST_MEGABYTES, 1, "MB"),
    ]
