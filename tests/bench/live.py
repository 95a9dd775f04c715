"""The figures of a running exercise."""

import asyncio
import sqlite3
from contextlib import closing
from statistics import mean, median
from uuid import uuid4

from tests.bench import endurance, reports
from tests.bench.crowd import Screen, post, until, watching
from tests.bench.figures import Figure
from tests.bench.polling import POLL_SECONDS, PollingScreen, time_polled_release
from tests.bench.releases import time_release, time_releases, time_releases_and_broadcasts, time_stop, typical
from tests.bench.saves import ANSWER, ONE_ROW, slow_end, type_answers
from tests.bench.venue import Play, laptop, region

MOST_MEGABYTES = 300
MOST_GROWTH = 1.01
RETURN_SECONDS = 30
SAVING_SECONDS = 10
SAVING_TURNS = 3
# For each group, late in a long run.
LOG_ENTRIES, PRODUCTS = 200, 30
STOPS = 5
# For its process to start and be at work.
REPORT_HEAD_START = 2


async def beside_broadcast(name, play, target):
    timings, broadcasts = await time_releases_and_broadcasts(play)
    print(f"  {name}: {typical(timings, 'size'):.0f} bytes; the console by {typical(timings, 'console_ms'):.0f} ms")
    print(f"  {name}: each whole page", *(f"{each.page_ms:.0f}" for each in timings), "ms")
    print(f"  {name}: each release", *(f"{each.inject_ms:.0f}" for each in timings), "ms")
    print(f"  {name}: each broadcast", *(f"{each:.0f}" for each in broadcasts), "ms")
    return Figure(name, typical(timings), median(broadcasts), target, "ms"), typical(timings, "page_ms")


async def time_saves(play):
    """By turns, so that a busy spell of the computer falls on both."""
    spans = {ONE_ROW: [], ANSWER: []}
    for path in [*spans] * SAVING_TURNS:
        spans[path] += await type_answers(play, path, play.rounds[0], SAVING_SECONDS)
    print(f"  save-answer: median {median(spans[ANSWER]):.1f} ms, beside {median(spans[ONE_ROW]):.1f} ms")
    return Figure("save-answer", slow_end(spans[ANSWER]), slow_end(spans[ONE_ROW]), 3, "ms")


async def time_releases_during_reports(venue):
    finished = reports.fill(venue.folder)["exercise"]
    session, play = venue.run("evaluator_of", finished), Play(venue, 5)

    def is_working():
        with closing(sqlite3.connect(venue.folder / "data" / "caribewave.sqlite3")) as database:
            return database.execute("SELECT count(*) FROM evaluations_report WHERE state = 'working'").fetchone()[0]

    def still_working():
        assert is_working(), "The report was done before the release."

    async def release(play, round):
        form = {"uid": uuid4(), "language": "en", "paper": "A4"}
        await post(venue.ports[0], f"/exercises/{finished}/reports/", session, expect=302, **form)
        await asyncio.sleep(REPORT_HEAD_START)
        timed = await time_release(play, round, then=still_working)
        await until(lambda: not is_working(), every=0.5)
        return timed

    async with watching([play.console, *play.screens]):
        return await time_releases(play, release)


def late_play(venue, screens_each, screen=Screen):
    play = Play(venue, screens_each, screen)
    venue.run("write_much", play.id, LOG_ENTRIES, PRODUCTS)
    return play


async def late_in_a_run(venue, release, whole_page):
    play = late_play(venue, 5)
    async with watching([play.console, *play.screens]):
        timings = await time_releases(play)
        stops = [await time_stop(play) for _ in range(STOPS)]
    print("  whole-page-late: each", *(f"{each.page_ms:.0f}" for each in timings), "ms")
    print("  stop-late: each", *(f"{each:.0f}" for each in stops), "ms")
    play = late_play(venue, 3, PollingScreen)
    async with watching([play.console, *play.screens]):
        await play.control("start")
        polled = [await time_polled_release(play, round) for round in play.rounds]
    print("  poll-144: each", *(f"{each:.2f}" for each in polled), "s")
    return [
        Figure("whole-page-late", typical(timings, "page_ms"), whole_page.ours, 1.5, "ms"),
        Figure("stop-late", median(stops), release.ours, 3, "ms"),
        Figure("poll-144", median(polled), POLL_SECONDS, 1.5, "s"),
    ]


async def workshop(folder):
    with laptop(folder) as venue:
        play = Play(venue, 5)
        async with watching([play.console, *play.screens]):
            alone, page_ms = await beside_broadcast("release-240", play, 6)
            saving = await time_saves(play)
        whole_page = Figure("whole-page-240", page_ms, alone.baseline, 15, "ms")
        late = await late_in_a_run(venue, alone, whole_page)
        during = await time_releases_during_reports(venue)
    return [alone, whole_page, *late, saving, Figure("release-during-report", typical(during), alone.ours, 2, "ms")]


async def crowd(folder):
    with laptop(folder) as venue:
        play = Play(venue, 50)
        async with watching([play.console, *play.screens]):
            release, _ = await beside_broadcast("release-2400", play, 2)
            laps = await endurance.memory_by_lap(venue, play)
            print("  memory-2400: after each lap", *(f"{size:.0f}" for size in laps), "MB")
            most = venue.megabytes("VmHWM")
            seconds = await endurance.time_return(venue, play)
            most = max(most, venue.megabytes("VmHWM"))
    return [
        release,
        Figure("memory-2400", most, MOST_MEGABYTES, 1, "MB"),
        Figure("memory-long-run", mean(laps[-4:]), mean(laps[4:8]), MOST_GROWTH, "MB"),
        Figure("reconnect-2400", seconds, RETURN_SECONDS, 1, "s"),
    ]


async def regional(folder):
    with region(folder) as venue:
        play = Play(venue, 50)
        async with watching([play.console, *play.screens]):
            release, _ = await beside_broadcast("release-2400-region", play, 2.5)
    return [release]
