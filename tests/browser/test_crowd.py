"""A page among many other screens."""

from contextlib import ExitStack
from itertools import product

from playwright.sync_api import expect
from websockets.sync.client import connect

TAGS = ["en", "es", "fr", "es-x-ft", "fr-x-ft"]


def test_a_late_screen_in_a_crowd_gets_the_inject_and_says_so_when_no_other_does(room):
    console = room.prepare("Belize", "Honduras", "Cuba")
    tables = [room.join(country) for country in ("Belize", "Honduras")]
    with ExitStack() as silent:
        for table, tag in product(tables, TAGS):
            address = table.page.url.replace("http", "ws", 1).replace("/groups/", "/live/group/")
            cookies = "; ".join(f"{each['name']}={each['value']}" for each in table.page.context.cookies())
            options = {"origin": room.server.url, "additional_headers": {"Cookie": cookies}, "max_queue": None}
            socket = silent.enter_context(connect(f"{address}?language={tag}", proxy=None, **options))
            while '"whole":true' not in socket.recv(timeout=60):
                pass
        tables[1].page.close()
        belize = tables[0]
        with belize.page.expect_websocket() as opening:
            belize.page.reload()
        opening.value.wait_for_event("framereceived")

        room.step("Start the exercise", "Release inject 1")
        belize.sees("Inject 1")
        expect(belize.page.locator("[data-view]")).to_have_attribute("aria-pressed", "true")
        belize.field(1).fill("Move inland")
        expect(console.locator("#answer-rows")).to_contain_text("Move inland")
        expect(console.locator("#tally")).to_contain_text("2 of 3 connected · 1 received")
