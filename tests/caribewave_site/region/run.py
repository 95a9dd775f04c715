"""An exercise being played in a region, as its facilitator, its screens and its inboxes see it."""

import json
from contextlib import suppress
from threading import Event, Thread
from uuid import uuid4

from websockets.exceptions import WebSocketException
from websockets.sync.client import connect

from tests.caribewave_site.region.rig import PATIENCE, fetch, until
from tests.exercises.delivery.mail_server import text_of


class Screen(Thread):
    """Like a group's page, it connects again when its socket closes. Unlike it, it never polls."""

    def __init__(self, group, port):
        super().__init__(daemon=True)
        self.group, self.port = group, port
        self.parts, self.releases, self.connections = {}, [], 0
        self.closing = Event()

    def run(self):
        host, cookie = f"127.0.0.1:{self.port}", {"Cookie": f"caribewave_session={self.group['session']}"}
        options = {"origin": f"http://{host}", "additional_headers": cookie, "proxy": None, "ping_interval": None}
        while not self.closing.wait(0.2):
            with (
                suppress(OSError, WebSocketException),
                connect(
                    f"ws://{host}/live/group/{self.group['id']}/", open_timeout=PATIENCE, max_size=None, **options
                ) as socket,
            ):
                while not self.closing.is_set():
                    with suppress(TimeoutError):
                        self.receive(json.loads(socket.recv(timeout=0.2)))

    def receive(self, message):
        """Every push of an inject is noted, so that a repeat or a removal shows."""
        known = self.parts if message["whole"] else {}
        news = [name for name in message["parts"] if name.startswith("release-") and name not in known]
        news.sort(key=lambda name: message["parts"][name]["order"] if message["parts"][name] else 0)
        self.parts = message["parts"] if message["whole"] else self.parts | message["parts"]
        self.releases += [int(name.removeprefix("release-")) for name in news]
        self.connections += message["whole"]

    def shows(self, text):
        return text in json.dumps(self.parts)


class Run:
    def __init__(self, region, groups, speed):
        self.region = region
        vars(self).update(region.run("prepare", groups, speed))
        self.screens = [Screen(group, region.ports[number % 2]) for number, group in enumerate(self.groups)]

    def __enter__(self):
        for screen in self.screens:
            screen.start()
        until(lambda: all(screen.connections for screen in self.screens))
        return self

    def __exit__(self, *problem):
        for screen in self.screens:
            screen.closing.set()
        for screen in self.screens:
            screen.join()

    def post(self, page, **form):
        return fetch(self.region.ports[0], f"/exercises/{self.id}/{page}/", form, session=self.session)

    def control(self, action):
        response = self.post("control", action=action)
        assert (response.status, response.content) == (200, b"")

    def log(self, number, text):
        """The status with which the second server answers a group's entry."""
        group, form = self.groups[number], {"uid": uuid4(), "text": text}
        return fetch(self.region.ports[1], f"/groups/{group['id']}/log/", form, session=group["session"]).status

    def releases(self):
        """In the order of the script."""
        return self.region.sql(
            "SELECT release.id FROM exercises_release release JOIN exercises_round round USING (inject_id)"
            " WHERE round.exercise_id = %s ORDER BY round.number",
            self.id,
        )

    def mail_is_out(self):
        waiting = "SELECT id FROM exercises_mail WHERE exercise_id = %s AND state = 'waiting'"
        return not self.region.sql(waiting, self.id)

    def pdfs(self, kind):
        return self.region.sql(f"SELECT state FROM evaluations_{kind} WHERE exercise_id = %s ORDER BY id", self.id)

    def check_all_arrived_once_and_in_order(self, *, on_screens=True):
        until(lambda: len(self.releases()) >= len(self.titles) and self.mail_is_out())
        releases = self.releases()
        assert (len(releases), releases) == (14, sorted(releases))
        mailed = (
            "SELECT token FROM exercises_mail WHERE contact_id IN (SELECT id FROM exercises_contact WHERE email = %s)"
        )
        for group in self.groups:
            inbox = self.region.smtp.inbox(group["email"])
            tokens = self.region.sql(f"{mailed} ORDER BY release_id", group["email"])
            assert len(inbox) == len(tokens) == 14
            for mail, title, token in zip(inbox, self.titles, tokens, strict=True):
                assert title in mail["Subject"]
                assert token in text_of(mail)
        if on_screens:
            until(lambda: all(releases[-1] in screen.releases for screen in self.screens))
            assert [screen.releases for screen in self.screens] == [releases] * len(self.groups)
