"""A real server with an exercise under way, and a session for each role."""

import time
from contextlib import contextmanager
from functools import partial

from websockets.exceptions import ConnectionClosed
from websockets.sync.client import connect

from tests.caribewave_site.region.rig import PATIENCE, fetch
from tests.support.server import Server, called, caribewave, give_database


class Site:
    def __init__(self, server, facts):
        self.server, self.port, self.facts = server, server.port, facts

    def session(self, role):
        return self.facts["sessions"][role]

    def ask(self, role, path, form=None, **headers):
        return fetch(self.port, path, form, session=self.session(role), **headers)

    def socket(self, role, path, **options):
        cookie = {"Cookie": f"caribewave_session={self.session(role)}"}
        usual = {
            "origin": self.server.url,
            "proxy": None,
            "open_timeout": PATIENCE,
            "max_size": None,
            "max_queue": None,
        }
        return connect(f"ws://127.0.0.1:{self.port}{path}", additional_headers=cookie, **usual | options)

    def screen(self, role, kind, subject=None, **options):
        subject = subject or ("exercise" if kind in ("staff", "console", "projector") else "group")
        return self.socket(role, f"/live/{kind}/{self.facts[subject]}/", **options)


def is_closed(screen):
    deadline = time.monotonic() + PATIENCE
    try:
        while time.monotonic() < deadline:
            screen.recv(PATIENCE)
    except ConnectionClosed:
        return True
    return False


@contextmanager
def running(folder, module="tests.access.seeding"):
    give_database(folder)
    seeded = called(partial(caribewave, folder), module, "seed")
    with Server(folder) as server:
        yield Site(server, seeded)
