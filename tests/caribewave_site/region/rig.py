"""A region of real processes on loopback, and the ways a test reaches into it."""

import json
import time
from http.client import HTTPConnection
from urllib.parse import urlencode

import psycopg
from redis import Redis

from caribewave_site.region.local import LocalRegion
from caribewave_site.region.processes import free_ports
from tests.support.server import called, caribewave, environment

PATIENCE = 180
CSRF = "c" * 32


def until(condition):
    deadline = time.monotonic() + PATIENCE
    while not (result := condition()):
        assert time.monotonic() < deadline, "It never happened."
        time.sleep(0.1)
    return result


def fetch(port, path, form=None, *, session="", **headers):
    """The response, with its body as `content`."""
    headers |= {"Cookie": f"caribewave_session={session}; caribewave_csrf={CSRF}", "X-CSRFToken": CSRF}
    headers["Content-Type"] = "application/x-www-form-urlencoded"
    connection = HTTPConnection("127.0.0.1", port, timeout=PATIENCE)
    try:
        connection.request("GET" if form is None else "POST", path, form and urlencode(form), headers)
        response = connection.getresponse()
        response.content = response.read()
        return response
    finally:
        connection.close()


def down(port):
    """The parts that /healthz says are down."""
    response = fetch(port, "/healthz")
    parts = json.loads(response.content)
    assert (response.status, parts.pop("status")) == ((503, "down") if "down" in parts.values() else (200, "ok"))
    assert list(parts) == ["database", "redis", "worker", "tick"]
    assert set(parts.values()) <= {"ok", "down", "unused"}
    return {name for name, state in parts.items() if state == "down"}


class Steps:
    def run(self, step, *arguments):
        """Calls a function of tests/caribewave_site/region/steps.py in a command's process."""
        return called(self.caribewave, "tests.caribewave_site.region.steps", step, *arguments)


class Region(LocalRegion, Steps):
    def __init__(self, folder, smtp):
        self.home, self.smtp, self.ports = folder, smtp, free_ports(2)
        self.extra = {"CARIBEWAVE_URL": f"http://127.0.0.1:{self.ports[0]}", "CARIBEWAVE_EMAIL_URL": smtp.url}
        super().__init__(folder / "data", "127.0.0.1", self.ports, environment(folder / "data", **self.extra))

    def mend(self):
        for processes in ([self.postgresql, self.redis], self.ours):
            stopped = [process for process in processes if not process.running]
            for process in stopped:
                process.launch()
            for process in stopped:
                process.wait_until_ready()
        until(lambda: not any(map(down, self.ports)))

    def caribewave(self, *arguments, **extra):
        return caribewave(self.home, *arguments, **self.extra | self.addresses | extra)

    def database(self):
        return psycopg.connect(self.postgresql.url)

    def sql(self, query, *parameters):
        """The first column."""
        with self.database() as database:
            rows = database.execute(query, parameters)
            return [row[0] for row in rows] if rows.description else None

    def ask_redis(self, *command):
        with Redis.from_url(self.redis.url) as redis:
            return redis.execute_command(*command)

    def waiting_tasks(self, queue="caribewave"):
        """The task that each message in the queue names."""
        return [json.loads(message)["headers"]["task"] for message in self.ask_redis("LRANGE", queue, 0, -1)]
