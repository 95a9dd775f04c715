"""Each page in the route table, and the live screens at each stage of a run."""

import json
import subprocess
import sys

import pytest

from tests.browser.room import LAPTOP, PHONE, Room, is_accessible
from tests.support.server import MANAGE, Server, environment, give_database

NARROWEST = {"width": 320, "height": 640}
ZOOMED = {"width": 683, "height": 384}  # A laptop at 200 %.
TOO_WIDE = "document.documentElement.scrollWidth > document.documentElement.clientWidth"


def showcase(folder, groups, language):
    give_database(folder)
    command = [sys.executable, "-m", "tests.browser.showcase", str(groups), language]
    subprocess.run(command, cwd=MANAGE.parent, env=environment(folder / "data"), check=True)
    return json.loads((folder / "data" / "pages.json").read_text())


@pytest.mark.parametrize(
    ("language", "device", "other_sizes"),
    [
        ("es", PHONE | {"viewport": NARROWEST, "color_scheme": "dark"}, []),
        ("fr", LAPTOP | {"color_scheme": "light"}, [ZOOMED, NARROWEST]),
    ],
    ids=["spanish-dark-phone", "french-light-laptop"],
)
def test_every_page_passes_axe_fits_and_asks_no_other_host(browser, tmp_path, language, device, other_sizes):
    shown, faults = showcase(tmp_path, 6, language), []
    with Server(tmp_path) as server:
        room = Room(browser, server)
        page = room.device(locale=language, **device)
        page.context.add_cookies([{"name": n, "value": v, "url": server.url} for n, v in shown["cookies"].items()])
        page.on("request", lambda request: request.url.startswith(server.url) or faults.append(request.url))
        for name, path in shown["pages"].items():
            page.set_viewport_size(device["viewport"])
            assert page.goto(server.url + path).status == (404 if name in ("missing", "spent-link") else 200), name
            assert page.locator("html").get_attribute("lang") == language, name
            try:
                is_accessible(page)
            except AssertionError as fault:
                faults.append(f"{name}: {fault}")
            for size in (device["viewport"], *other_sizes):
                page.set_viewport_size(size)
                if page.evaluate(TOO_WIDE):
                    faults.append(f"{name} is wider than {size['width']} px")
        room.close()
    assert faults + room.script_errors == []
    assert "Traceback" not in server.output, server.output
