import json
import re
import signal
import socket
import sqlite3
import subprocess
import sys
from contextlib import ExitStack, closing
from urllib.parse import urlsplit

import pytest
from websockets.exceptions import InvalidStatus
from websockets.sync.client import connect

from caribewave_site.region.processes import Process, free_ports
from caribewave_site.region.services import PostgreSQL
from exercises.models import Exercise
from injects.models import SavedScenario
from injects.scenarios.scenario import library
from injects.storage import scenario_store
from tests.caribewave_site.region.rig import PATIENCE, down, fetch, until
from tests.support.server import MANAGE, Server, caribewave, environment, give_database
from tests.support.tabletop import Tabletop

pytestmark = pytest.mark.process

PUBLIC = "https://wave.example"
FORWARDED = {"Host": "wave.example", "X-Forwarded-Proto": "https"}


def prepared(folder, *steps):
    """A laptop's data, with one exercise."""
    give_database(folder)
    code = (
        "import json, tests.caribewave_site.region.steps as steps; run = steps.prepare(1, 3600); print(json.dumps(run))"
    )
    code += "".join(f"; steps.{step}(run['id'])" for step in steps)
    return json.loads(caribewave(folder, "shell", "-v0", "-c", code).stdout)


def is_open(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


@pytest.mark.parametrize(
    ("command", "variables", "line"),
    [
        ("serve", {"REDIS_URL": "redis://:hunter2@127.0.0.1:{port}"}, "REDIS_URL needs DATABASE_URL too"),
        ("serve", {"DATABASE_URL": "mysql://me:hunter2@127.0.0.1:{port}/x"}, "DATABASE_URL should look like"),
        ("serve", {"DATABASE_URL": "postgres://me:hunter2/@127.0.0.1:{port}/x"}, "percent-encoded"),
        ("serve", {"DATABASE_URL": "postgres://me:hunter2@127.0.0.1:{port}"}, "the name of a database"),
        ("serve --port 0", {"DATABASE_URL": "postgres://me:hunter2@127.0.0.1:{port}/x"}, "Connection refused"),
        ("worker", {}, "set DATABASE_URL and REDIS_URL"),
        ("beat", {}, "set DATABASE_URL and REDIS_URL"),
    ],
)
def test_a_wrong_set_up_gets_one_clear_line_without_the_password(tmp_path, command, variables, line):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        filled = {name: url.format(port=closed.getsockname()[1]) for name, url in variables.items()}
        done = caribewave(tmp_path, *command.split(), **filled)
    (said,) = done.stderr.splitlines()
    assert (done.returncode, line in said, "hunter2" in said) == (1, True, False)


def test_a_laptop_keeps_its_schedule_unvisited_and_imports_none_of_a_regions_libraries(tmp_path):
    prepared(tmp_path, "start")
    with Server(tmp_path, PYTHONPROFILEIMPORTTIME="1") as server:
        with closing(sqlite3.connect(tmp_path / "data/caribewave.sqlite3")) as database:
            until(lambda: database.execute("SELECT id FROM exercises_release").fetchall())
        until(lambda: not down(server.port))
        health = json.loads(fetch(server.port, "/healthz").content)
    assert health == {"status": "ok", "database": "ok", "redis": "unused", "worker": "unused", "tick": "ok"}
    imported = set(re.findall(r"\| +(\w+)$", server.output, re.MULTILINE))
    assert imported & {"daphne", "celery", "kombu", "redis", "psycopg", "environ"} == {"daphne"}


def test_where_nothing_ticks_healthz_fails(db, client):
    response = client.get("/healthz")
    assert (response.status_code, response.json()["database"], response.json()["tick"]) == (503, "ok", "down")


def test_servers_on_several_machines_migrate_one_database_once(tmp_path):
    database_port, *ports = free_ports(3)
    with ExitStack() as stack:
        database = stack.enter_context(PostgreSQL(tmp_path, database_port, "fsync=off"))
        servers = [
            Process(
                [sys.executable, MANAGE, "serve", "--port", str(port)],
                tmp_path / f"{port}.log",
                env=environment(tmp_path / str(port), DATABASE_URL=database.url),
            )
            for port in ports
        ]
        for server in servers:
            stack.callback(server.kill)
            server.launch()
        for server in servers:
            server.wait_until_ready()
        assert [fetch(port, "/sign-in/").status for port in ports] == [200, 200]


def test_the_region_command_starts_everything_and_ctrl_c_stops_everything(tmp_path):
    command = [sys.executable, MANAGE, "region", "--port", "0"]
    with Process(command, tmp_path / "log", stop_signal=signal.SIGINT, env=environment(tmp_path / "data")) as region:
        servers = [int(port) for port in re.findall(r"at http://127.0.0.1:(\d+)/", region.output)]
        until(lambda: not any(map(down, servers)))
        services = [
            urlsplit(url).port for url in re.findall(r"=(.+)", (tmp_path / "data/region/environment").read_text())
        ]
        assert [is_open(port) for port in servers + services] == [True] * 4
        assert "already serving" in caribewave(tmp_path, "region", "--port", "0").stderr
        region.ask_to_stop()
        until(lambda: not region.running)
        assert not any(map(is_open, servers + services))
        assert "Traceback" not in region.output


def test_behind_a_tls_proxy_cookies_are_secure_and_sockets_take_only_the_public_origin(tmp_path):
    (group,) = prepared(tmp_path)["groups"]
    assert caribewave(tmp_path, "check", "--deploy", "--fail-level=WARNING", CARIBEWAVE_URL=PUBLIC).returncode == 0
    (port,) = free_ports(1)
    variables = environment(tmp_path / "data", CARIBEWAVE_URL=PUBLIC)
    with Process([sys.executable, MANAGE, "serve", "--port", str(port)], tmp_path / "log", env=variables):
        assert fetch(port, "/sign-in/").getheader("Location") == f"{PUBLIC}/sign-in/"
        until(lambda: not down(port))
        page = fetch(port, "/sign-in/", **FORWARDED)
        assert (page.status, "Secure" in page.getheader("Set-Cookie")) == (200, True)
        assert page.getheader("Strict-Transport-Security")

        def first_message(origin):
            url, cookie = f"ws://127.0.0.1:{port}/live/group/{group['id']}/", f"caribewave_session={group['session']}"
            with connect(
                url, origin=origin, additional_headers={"Cookie": cookie}, proxy=None, open_timeout=PATIENCE
            ) as live:
                return json.loads(live.recv(PATIENCE))

        assert "parts" in first_message(PUBLIC)
        for origin in ("http://wave.example", f"http://127.0.0.1:{port}", None):
            with pytest.raises(InvalidStatus):
                first_message(origin)


def test_a_link_with_a_nul_in_it_is_not_found(db, client):
    assert client.get("/g/%00/").status_code == 404


def test_a_questions_choices_keep_their_order_in_the_database(facilitator):
    def choices(injects):
        return [list(question.choices) for inject in injects for question in inject.questions]

    scenario = library()["south-carolina-2012"]
    assert any(keys != sorted(keys, key=lambda key: (len(key), key)) for keys in choices(scenario.injects))
    exercise = Exercise.objects.get(pk=Tabletop(facilitator, scenario=scenario).exercise.pk)
    saved = SavedScenario.objects.get(pk=scenario_store.save_new(facilitator, scenario).pk)
    played = [inject.content for inject in exercise.injects.order_by("position")]
    assert choices(exercise.scenario.injects) == choices(saved.scenario.injects) == choices(scenario.injects)
    assert choices(played) == choices(scenario.injects)


@pytest.mark.parametrize("name", ["worker", "beat"])
def test_celerys_own_command_says_that_it_is_for_a_region(tmp_path, name):
    command = [sys.executable, "-m", "celery", "-A", "caribewave_site", name]
    done = subprocess.run(command, cwd=tmp_path, env=environment(tmp_path), capture_output=True, text=True, timeout=120)
    assert (done.returncode, "set DATABASE_URL and REDIS_URL" in done.stderr) == (1, True)
