"""The real server, on a laptop's set-up or a region's, and an exercise on it as the benchmark plays it."""

import asyncio
import json
import time
from contextlib import contextmanager
from functools import partial
from uuid import uuid4

from caribewave_site.region.local import LocalRegion
from caribewave_site.region.processes import free_ports
from tests.bench.crowd import Screen, post
from tests.bench.figures import megabytes
from tests.support.server import MANAGE, Server, called, caribewave, environment

LANGUAGES = ("en", "es", "fr")
# As in exercises/sockets/consumer.py: so many of a group's screens send a receipt.
PROMPT_SCREENS = 3


class Venue:
    def __init__(self, folder, ports, variables, server=None):
        self.folder, self.ports, self.variables, self.server = folder, ports, variables, server

    def run(self, step, *arguments):
        """Calls a function of tests/bench/steps.py in a command's process."""
        return called(partial(caribewave, self.folder, **self.variables), "tests.bench.steps", step, *arguments)

    def megabytes(self, field):
        return megabytes(self.server.process.pid, field)


@contextmanager
def laptop(folder):
    folder.mkdir()
    variables = {"DJANGO_SETTINGS_MODULE": "tests.bench.settings", "PYTHONPATH": str(MANAGE.parent)}
    with Server(folder, **variables) as server:
        yield Venue(folder, [server.port], variables, server)
        assert "Traceback" not in server.output, server.output


@contextmanager
def region(folder):
    ports = free_ports(2)
    with LocalRegion(folder / "data", "127.0.0.1", ports, environment(folder / "data")) as running:
        yield Venue(folder, ports, running.addresses)


class Play:
    def __init__(self, venue, screens_each, screen=Screen):
        self.ports = venue.ports
        vars(self).update(venue.run("prepare"))
        self.console = Screen(self.ports[0], f"/live/console/{self.id}/", self.session)
        self.screens = [screen(*self._address(group, place)) for group in self.groups for place in range(screens_each)]

    def _address(self, group, place):
        path = f"/live/group/{group['id']}/?language={LANGUAGES[place % len(LANGUAGES)]}"
        return self.ports[place % len(self.ports)], path, group["session"]

    async def control(self, action, **form):
        refusal = await post(self.ports[0], f"/exercises/{self.id}/control/", self.session, action=action, **form)
        assert not refusal, refusal

    async def real_event(self, action, **form):
        await post(self.ports[0], f"/exercises/{self.id}/real-event/", self.session, action=action, **form)

    async def post(self, group, path, uid=None, **form):
        """With what a page's outbox adds."""
        clock = self.screens[0].parts.get("clock")
        form |= {
            "uid": uid or uuid4(),
            "at": round(time.time() * 1000),
            "anchor": clock["data"]["anchor"] if clock else "",
        }
        reply = await post(self.ports[-1], path.format(**group), group["session"], **form)
        return json.loads(reply)["saved"]

    @property
    def latest_release(self):
        return max(int(name.removeprefix("release-")) for name in self.screens[0].parts if name.startswith("release-"))

    async def confirm(self, release):
        groups = self.groups * PROMPT_SCREENS
        await asyncio.gather(*(self.post(group, "/groups/{id}/receipts/", release=release) for group in groups))

    async def settle(self, quiet=1.2):
        """Waits until nothing more comes, and reads it. Returns when the last came to a group and to the console."""
        everyone, began = [self.console, *self.screens], time.perf_counter()

        def last(screens):
            return max((at for each in screens for at, _ in each.unread[-1:]), default=0)

        while time.perf_counter() - max(began, last(everyone)) < quiet:
            await asyncio.sleep(0.1)
        came = last(self.screens), last([self.console])
        for screen in everyone:
            screen.read()
            await asyncio.sleep(0)
        return came
