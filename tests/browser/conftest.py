import pytest
from playwright.sync_api import sync_playwright

from tests.browser import chromium
from tests.browser.room import Room
from tests.support.server import Server


# Not for the whole session: while Playwright's event loop runs, Django refuses database calls.
@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield chromium.launch(playwright)


@pytest.fixture
def room(browser, tmp_path):
    with Server(tmp_path) as server:
        room = Room(browser, server)
        yield room
        room.close()
    assert room.script_errors == []
    assert "Traceback" not in server.output, server.output
