"""A group's network or device fails, or its devices disagree."""

import re
import time

import pytest
from playwright.sync_api import expect

from tests.browser.room import PHONE, button
from tests.caribewave_site.region.rig import until
from tests.faults.day import LONG

HOUR = 3600


def test_websockets_are_blocked(day, wifi):
    wifi.blocks_websockets = True
    table, console = day.table(0, wifi.port), day.staff(port=wifi.port)
    table.type(1, "Sent with no socket.")
    button(console, "Next round").click()
    day.console = console
    day.step("Release inject 2")
    table.sees("Inject 2")
    table.type(2, "And so was this.")
    expect(console.locator(".tile").first).to_contain_text(re.compile("Connected.*✓ Received", re.S), **LONG)
    # Both pages have tried, and tried again.
    until(lambda: wifi.websockets_blocked > 2)
    day.check_nothing_is_lost(injects=2)


def test_a_connection_dies_without_a_word(day, wifi):
    table, console = day.table(0, wifi.port), day.staff()
    tile = console.locator(".tile").first
    table.type(1, "On a good line.")
    table.is_saved()
    expect(tile).to_contain_text("Connected", **LONG)

    wifi.fall_silent()
    table.type(1, " Into the void.")
    day.release(2)
    table.says("Offline.")
    table.says("Not saved yet")
    expect(tile).to_contain_text("Not connected", **LONG)
    until(lambda: b"/answers/" in wifi.lost)
    assert (day.stored(table, "stands"), table.page.locator(".inject").count()) == ([["On a good line."]], 1)

    lost_in_the_outage = len(wifi.lost)
    wifi.come_back()
    day.check_nothing_is_lost(injects=2)
    # It did not go on to try each of the browser's dead connections in turn, for 15 seconds each.
    assert wifi.lost.count(b"/answers/", lost_in_the_outage) <= 1
    expect(tile).to_contain_text("Connected", **LONG)


def set_clock(page, error):
    page.clock.set_system_time(time.time() + error)
    assert page.evaluate("Date.now() / 1000") - time.time() == pytest.approx(error, abs=HOUR / 4)


def test_a_browsers_clock_is_an_hour_wrong(day):
    # Here the scenario's clock has three hours to run before it holds, so an hour's error would show.
    day.release(2)
    day.release(3)
    tables = []
    for number, error in enumerate([HOUR, -HOUR]):
        page = day.device(timezone_id="Asia/Tokyo")
        set_clock(page, error)
        tables.append(day.table(number, page=page))
        tables[-1].type(3, f"Wrong by {error} seconds.")
        tables[-1].is_saved()

    # Somebody puts it right, while no message from the server can make up for that.
    fast = tables[0]
    fast.go_offline()
    set_clock(fast.page, 0)
    fast.type(3, " Now set back.")
    fast.come_back()

    for table in tables:
        assert 14 * 60 + 25 <= table.clock < 14 * 60 + 40
        for answer in table.confirmed:
            assert int(answer["at"][0]) / 1000 == pytest.approx(time.time(), abs=HOUR / 4)
    fast.issue("Advisory")
    expect(fast.page.locator("#products")).to_contain_text(re.compile(r"14:[23]\d UTC · 10:[23]\d local"), **LONG)
    day.check_nothing_is_lost(injects=3)


def test_two_devices_edit_one_answer(day):
    desk = day.table(0)
    desk.type(1, "Shaking")
    desk.is_saved()
    phone = day.table(0, page=day.device(**PHONE))
    expect(phone.box(1)).to_have_value("Shaking")

    phone.go_offline()
    phone.type(1, " in the south")
    desk.type(1, " on the cayes")
    desk.is_saved()
    phone.come_back()
    assert day.stored(desk, "stands") == [["Shaking on the cayes"], ["Shaking in the south"]]
    for device, own, other in [(desk, "on the cayes", "in the south"), (phone, "in the south", "on the cayes")]:
        expect(device.question(1).locator("[data-rivals]")).to_contain_text(f"Shaking {other}", **LONG)
        expect(device.box(1)).to_have_value(f"Shaking {own}")

    button(desk.page, "Keep both").click()
    desk.group["typed"][1] = "Shaking on the cayes\nShaking in the south"
    expect(phone.question(1).locator("[data-rivals] li")).to_have_count(0, **LONG)
    button(phone.question(1), "History").click()
    expect(phone.page.locator("#history li").first).to_contain_text("Shaking on the cayes Shaking in the south")
    day.release(2)
    day.check_nothing_is_lost(injects=2)
