"""What a phone downloads on following its join link, with nothing cached."""

import json

from playwright.sync_api import expect

from tests.browser.room import PHONE, Room
from tests.support.server import Server, caribewave, give_database

LARGEST = "south-carolina-2012"  # By the weight of a group's page.
RELEASE_EVERYTHING = """
from django.db import transaction
from django.urls import reverse
from django.utils import timezone
from evaluations.rehearsal.play import prepare, step
from injects.scenarios.scenario import library

with transaction.atomic():
    now = timezone.now()
    exercise = prepare(library()[{scenario!r}], {groups}, None, now)
    while exercise.rounds.filter(phase="ready").exists():
        now += step(exercise, now)
print(reverse("group-link", args=[exercise.groups.first().token]))
"""


def first_load(page, address):
    """Bytes by address, headers included, until the socket has given its first screen."""
    sizes, addresses, frames = {}, {}, []
    network = page.context.new_cdp_session(page)
    network.send("Network.enable")

    def asked(event):
        addresses[event["requestId"]] = event["request"]["url"]
        if redirect := event.get("redirectResponse"):
            sizes[redirect["url"]] = redirect["encodedDataLength"]

    network.on("Network.requestWillBeSent", asked)
    network.on("Network.loadingFinished", lambda e: sizes.update({addresses[e["requestId"]]: e["encodedDataLength"]}))
    page.on("websocket", lambda socket: socket.on("framereceived", lambda frame: frames.append(frame)))
    page.goto(address)
    expect(page.locator(".inject:visible h2")).to_be_visible()
    for _ in range(300):
        if any(json.loads(frame)["whole"] for frame in frames):
            return sizes | {"socket": sum(len(frame.encode()) for frame in frames)}
        page.wait_for_timeout(100)
    raise AssertionError("The socket sent no screen.")


def test_a_late_first_load_of_the_largest_scenario_is_under_150_kb(browser, tmp_path):
    # Of the other groups its page holds only their names, and 48 take minutes to play.
    give_database(tmp_path)
    played = caribewave(tmp_path, "shell", "-c", RELEASE_EVERYTHING.format(scenario=LARGEST, groups=3))
    assert played.returncode == 0, played.stderr
    with Server(tmp_path) as server:
        room = Room(browser, server)
        sizes = first_load(room.device(locale="es-DO", **PHONE), server.url + played.stdout.split()[-1])
        room.close()

    assert [address for address in sizes if "/map/" in address] == []
    assert sum(sizes.values()) <= 150_000, sizes
    assert room.script_errors == []
