"""A run by the clock, passed down a chain, on the real server's own tick."""

from playwright.sync_api import expect

from tests.browser.room import PHONE, button, choose_scenario, is_accessible, link


def test_a_bulletin_goes_out_by_the_clock_and_down_the_chain(room):
    page = room.first_facilitator()
    choose_scenario(page, "Venezuela (")
    expect(page.locator("#threatened")).to_contain_text("Puerto Rico")
    page.get_by_label("US Virgin Islands", exact=True).check()
    button(page, "Create exercise").click()
    link(page, "Prepare").click()
    link(page, "Chain").click()
    link(page, "Start from Puerto Rico's").click()
    button(page, "Save chain").click()
    is_accessible(page)
    link(page, "Prepare").click()
    link(page, "Schedule").click()
    page.get_by_label("Functional").check()
    page.get_by_label("By the clock").check()
    page.get_by_label("Speed").fill("60")
    button(page, "Save").click()
    is_accessible(page)
    link(page, "Groups").click()
    room.read_join_sheet()
    network, control = room.join("Seismic network"), room.join("State control", **PHONE)
    link(page, "Console").click()

    for number in (3, 4):
        step = page.locator(".step", has=page.get_by_text(f"{number}. Bulletin {number - 1},"))
        button(step, "Hold").click()
        expect(step).to_contain_text("Held")
    room.step("Start now")
    network.sees("Bulletin 1")
    page.get_by_label("Speed").select_option(label="Real time")
    expect(network.page.get_by_text("In real time")).to_be_visible()
    page.get_by_role("button", name="Chain").click()
    expect(page.locator("#chain")).to_contain_text("Seismic network is holding 2 messages")
    expect(control.page.get_by_text("The first inject will appear here")).to_be_visible()
    is_accessible(page)

    network.go_offline()
    button(network.inject, "Pass it on").click()
    expect(network.inject.locator(".passing").get_by_text("Waiting to be sent")).to_be_visible()
    network.come_back()
    control.sees("Bulletin 1")
    expect(network.inject.get_by_text("Passed on: State control")).to_be_visible()
    button(network.page.locator("#unpassed"), "Dummy message").click()
    button(network.inject, "Pass it on").click()
    expect(control.page.locator("#arrival")).to_contain_text("Dummy message")
    control.sees("Bulletin 1")
    expect(page.locator("#chain")).to_contain_text("State control is holding 2 messages")
    is_accessible(control.page)

    button(page.locator(".step", has_text="3. Bulletin 2,"), "Send now").click()
    network.sees("Bulletin 2")
    expect(control.page.get_by_text("Bulletin 2,")).to_have_count(0)
