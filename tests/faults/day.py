"""An exercise open in browsers, which notes what was typed and confirmed so that it can be checked at the end."""

import json
from contextlib import suppress
from urllib.parse import parse_qs
from uuid import UUID

from playwright.sync_api import TimeoutError, expect

from tests.browser.room import Room, Table
from tests.caribewave_site.region.rig import PATIENCE, fetch, until

LONG = {"timeout": PATIENCE * 1000}
# Each time that an inject enters the page, so that one which leaves and returns counts twice.
NOTE_ARRIVALS = """
window.arrivals = [];
new MutationObserver((changes) => {
  const added = changes.flatMap((change) => [...change.addedNodes]);
  arrivals.push(...added.filter((node) => node.matches?.(".inject")).map((node) => Number(node.dataset.release)));
}).observe(document, { childList: true, subtree: true });
"""


class Device(Table):
    def __init__(self, page, group):
        super().__init__(page)
        self.group, self.confirmed = group, []
        page.on("response", self._note)

    def _note(self, response):
        if response.url.endswith("/answers/") and response.status == 200:
            self.confirmed.append(parse_qs(response.request.post_data))

    def box(self, inject):
        """The first box for free text, in the inject that came in that place."""
        return self.page.locator(".inject").nth(inject - 1).locator("textarea[data-typed]").first

    def type(self, inject, words):
        """Key by key, after what is there."""

        def has_the_keyboard():
            # An inject that arrives just then takes the screen.
            with suppress(TimeoutError):
                if not box.is_visible():
                    self.page.locator("[data-view]").nth(inject - 1).click(timeout=2000)
                box.press("Control+End", timeout=2000)
            return box.evaluate("(box) => box === document.activeElement")

        box = self.box(inject)
        expect(box).to_be_attached(**LONG)
        until(has_the_keyboard)
        text = box.input_value() + words
        self.page.keyboard.type(words)
        self.group["typed"][inject] = text

    def says(self, words):
        expect(self.page.locator("header").get_by_text(words).locator("visible=true").first).to_be_visible(**LONG)

    def is_saved(self):
        self.says("All saved")

    def has_injects(self, count):
        expect(self.page.locator(".inject")).to_have_count(count, **LONG)

    @property
    def clock(self):
        """Scenario time on its screen, in minutes from midnight."""
        hours, minutes, _ = self.page.locator("[data-clock=utc]").first.inner_text().split(":")
        return int(hours) * 60 + int(minutes)


class Day(Room):
    """`site` is a laptop or a region, and `prepared` comes from tests/caribewave_site/region/steps.py."""

    def __init__(self, browser, site, prepared):
        super().__init__(browser, site)
        self.site, self.id, self.session = site, UUID(prepared["id"]), prepared["session"]
        self.groups = [group | {"typed": {}} for group in prepared["groups"]]
        self.devices = []

    def __enter__(self):
        return self

    def __exit__(self, *problem):
        self.close()

    def _open(self, page, port, path, session):
        origin = f"http://127.0.0.1:{port or self.site.ports[0]}"
        page.set_default_timeout(LONG["timeout"])
        page.context.add_cookies([{"name": "caribewave_session", "value": session, "url": origin}])
        assert page.goto(origin + path).ok
        return page

    def staff(self, path="", port=None):
        return self._open(self.device(), port, f"/exercises/{self.id}/{path}", self.session)

    def table(self, number, port=None, page=None):
        """One more device for the group."""
        group, page = self.groups[number], page or self.device()
        page.add_init_script(NOTE_ARRIVALS)
        self.devices.append(Device(page, group))
        self._open(page, port, f"/groups/{group['id']}/", group["session"])
        return self.devices[-1]

    def control(self, action, **form):
        path, form = f"/exercises/{self.id}/control/", {"action": action, **form}
        response = fetch(self.site.ports[0], path, form, session=self.session)
        assert (response.status, response.content) == (200, b"")

    def release(self, number):
        self.control("next-round", round=number - 1)
        self.control("release", round=number)

    def releases(self, column="release.id"):
        query = f"SELECT {column} FROM exercises_release release JOIN exercises_round round USING (inject_id)"
        query += " JOIN exercises_inject inject ON inject.id = round.inject_id"
        return self.site.sql(f"{query} WHERE round.exercise_id = %s ORDER BY round.number", self.id.hex)

    def stored(self, device, condition="TRUE", *parameters):
        """The values of the group's revisions, oldest first."""
        query = f'SELECT CAST("values" AS TEXT) FROM exercises_answerrevision WHERE group_id = %s AND {condition}'
        rows = self.site.sql(f"{query} ORDER BY id", UUID(device.group["id"]).hex, *parameters)
        return [json.loads(row) for row in rows]

    def check_nothing_is_lost(self, *, injects):
        """Every confirmed answer is present, and every inject was shown once, on pages that were left to themselves."""
        until(lambda: len(self.releases()) >= injects)
        releases = self.releases()
        assert (len(releases), releases) == (injects, sorted(releases))
        for device in self.devices:
            device.has_injects(injects)
            device.is_saved()
            assert device.page.evaluate("arrivals") == releases
            assert device.confirmed
            for answer in device.confirmed:
                assert self.stored(device, "uid = %s", UUID(answer["uid"][0]).hex) == [answer.get("values", [])]
            receipts = "SELECT release_id FROM exercises_receipt WHERE group_id = %s ORDER BY release_id"
            assert self.site.sql(receipts, UUID(device.group["id"]).hex) == releases
            # The last word stands alone: a replay has not turned into a rival.
            typed = device.group["typed"]
            assert sorted(self.stored(device, "stands")) == sorted([text] for text in typed.values())
            for inject, text in typed.items():
                expect(device.box(inject)).to_have_value(text, **LONG)
        assert self.script_errors == []
