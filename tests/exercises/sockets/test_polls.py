"""A page whose network blocks websockets asks for the news since the version that it has."""

import asyncio
import json
import sqlite3
from contextlib import closing

import pytest

from tests.bench.crowd import exchange, post, until, watching
from tests.bench.polling import PollingScreen
from tests.bench.venue import Play, laptop
from tests.exercises.sockets.test_pushes import is_as_drawn_afresh

pytestmark = pytest.mark.process


async def news_for(screen):
    async with asyncio.timeout(20):
        while not (message := await screen.poll())["parts"]:
            await asyncio.sleep(0.1)
    return message


async def status_of(screen, session, seen):
    port, path, _ = screen.address
    return int((await exchange(port, f"GET {path}&seen={seen}", session, []))[0].split()[1])


async def poll_through_a_round(venue):
    play = Play(venue, 1, PollingScreen)
    [screen, other], group = play.screens[:2], play.groups[0]
    async with watching([play.console]):
        assert (await screen.poll())["whole"]
        await until(lambda: "<b>1</b> of 48 connected" in play.console.read()["tally-content"]["html"])
        assert (await screen.poll())["parts"] == {}

        await play.control("start")
        await play.control("release", round=1)
        while "release-1" not in screen.read():
            assert not (await news_for(screen))["whole"]
        await play.post(group, "/groups/{id}/log/", text="Called the port")
        while "Called the port" not in str(last := (await news_for(screen))["parts"]):
            pass
        assert "release-1" not in last
        await play.control("recall", release=1)
        while "release-1" in screen.read() or "timing-1" in screen.parts:
            await news_for(screen)
        await is_as_drawn_afresh(screen)

        # A version that this server never handed out, as after a restart.
        screen.seen = "0" * 24
        assert (await screen.poll())["whole"]
        assert await status_of(other, group["session"], screen.seen[::-1]) == 404
        assert await status_of(screen, "", "") == 404

        # With nothing new it is answered from memory: the session's row is not read.
        with closing(sqlite3.connect(venue.folder / "data" / "caribewave.sqlite3")) as database, database:
            database.execute("DELETE FROM django_session WHERE session_key = ?", [group["session"]])
        head, body = await exchange(play.ports[0], f"GET {screen.address[1]}&seen={screen.seen}", group["session"], [])
        assert (b"no-store" in head, json.loads(body)["parts"]) == (True, {})

        await other.poll()
        path = f"/exercises/{play.id}/groups/{play.groups[1]['id']}/change/"
        await post(play.ports[0], path, play.session, expect=302, action="revoke")
        async with asyncio.timeout(20):
            while await status_of(other, other.address[2], other.seen) != 404:
                await asyncio.sleep(0.1)


def test_a_poll_brings_only_what_has_changed_and_only_to_those_who_may_look(tmp_path):
    with laptop(tmp_path / "venue") as venue:
        asyncio.run(poll_through_a_round(venue))
