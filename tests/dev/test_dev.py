import re
import shutil
import signal
import sys

import pytest
from websockets.sync.client import connect

from caribewave_site.region.processes import Process, free_ports
from tests.caribewave_site.region.rig import PATIENCE, down, fetch, until
from tests.support.server import ROOT, environment, give_database

SOURCES = ["caribewave_site", "docs", "evaluations", "exercises", "injects", "static", "templates", "tests"]
BROKEN_PAGE = '\nurlpatterns.append(path("broken/", lambda request: 1 / 0))\n'


@pytest.mark.process
def test_it_serves_a_rehearsal_with_sockets_and_reloads_to_show_an_error_page(tmp_path):
    copy = tmp_path / "checkout"
    for folder in SOURCES:
        shutil.copytree(ROOT / folder, copy / folder)
    shutil.copy(ROOT / "manage.py", copy)
    give_database(tmp_path)
    (tmp_path / "data").rename(copy / ".dev-data")
    (port,) = free_ports(1)
    # Neither the data nor the database of a real installation may be touched.
    variables = environment(tmp_path / "real", DATABASE_URL="postgresql://nobody@127.0.0.1:1/real")
    command = [sys.executable, "-m", "tests.dev", "--port", str(port)]
    with Process(command, tmp_path / "log", stop_signal=signal.SIGINT, env=variables, cwd=copy) as dev:
        until(lambda: not down(port))
        signed_in = fetch(port, "/sign-in/", {"username": "dev", "password": "dev"})
        session = re.search("caribewave_session=(\\w+)", signed_in.getheader("Set-Cookie"))[1]
        home = fetch(port, "/", session=session).content.decode()
        exercise = re.search(r'/exercises/([\w-]+)/">Rehearsal', home)[1]
        url, cookie = f"127.0.0.1:{port}", {"Cookie": f"caribewave_session={session}"}
        options = {"origin": f"http://{url}", "additional_headers": cookie, "proxy": None, "open_timeout": PATIENCE}
        with connect(f"ws://{url}/live/console/{exercise}/", **options) as console:
            assert '"clock"' in console.recv(PATIENCE)

        with (copy / "caribewave_site/urls.py").open("a") as urls:
            urls.write(BROKEN_PAGE)
        until(lambda: dev.output.count("is running at") == 2)
        page = fetch(port, "/broken/")
        assert (page.status, b"ZeroDivisionError" in page.content) == (500, True)
        assert page.getheader("Content-Security-Policy") is None  # Or it would have no styles.
    assert not (tmp_path / "real").exists()
