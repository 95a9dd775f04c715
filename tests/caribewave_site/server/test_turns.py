"""A crowd's requests and handshakes wait their turn, and the staff's do not."""

import asyncio

from caribewave_site.server import handshakes
from caribewave_site.server.threads import THREADS, InThreads, kind_of


async def settle():
    for _ in range(5):
        await asyncio.sleep(0)


def test_a_control_passes_the_groups_entries_and_one_that_is_given_up_frees_its_thread():
    async def run():
        begun = []

        async def slow(scope, receive, send):
            begun.append(scope["path"])
            await asyncio.Event().wait()

        serve, paths = InThreads(slow), [*(f"/groups/{n}/log/" for n in range(9)), "/exercises/1/control/"]
        requests = [asyncio.create_task(serve({"method": "POST", "path": path}, None, None)) for path in paths]
        await settle()
        assert begun == [*paths[: THREADS["entries"]], paths[-1]]
        requests[0].cancel()
        await settle()
        assert begun[-1] == paths[THREADS["entries"]]

    asyncio.run(run())


def test_a_socket_that_has_opened_makes_room_for_the_next():
    async def run():
        may_open = []

        async def consumer(scope, receive, send):
            may_open.append(answer := asyncio.Event())
            await answer.wait()
            await send({"type": "websocket.accept"})
            await send({"type": "websocket.close"})
            await asyncio.Event().wait()

        async def send(event):
            pass

        connect = handshakes.a_few_at_a_time(consumer)
        sockets = [asyncio.create_task(connect({}, None, send)) for _ in range(handshakes.AT_ONCE + 5)]
        await settle()
        assert len(may_open) == handshakes.AT_ONCE
        may_open[0].set()
        sockets[1].cancel()
        await settle()
        assert len(may_open) == handshakes.AT_ONCE + 2

    asyncio.run(run())


def test_a_feeds_pictures_do_not_take_the_threads_in_which_contacts_confirm():
    paths = ["/feeds/group/token/3/graphics/", "/m/token/graphics/", "/feeds/group/token/rss.xml", "/m/token/"]
    assert [kind_of("GET", path) for path in paths] == ["pictures", "pictures", "contacts", "contacts"]
