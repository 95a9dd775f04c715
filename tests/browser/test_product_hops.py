"""A product goes down a chain to a phone that is scrolled away, and then offline."""

from playwright.sync_api import expect

from tests.browser.room import PHONE, button, is_usable, link


def test_an_office_sees_a_product_at_once_and_passes_it_on_offline(room):
    page = room.prepare("Mexico")
    page.goto(room.exercise_url + "chain/")
    page.get_by_label("Offices", exact=True).fill("Mexico\n- Caribbean region\n-- Cozumel")
    button(page, "Save chain").click()
    link(page, "Groups").click()
    room.read_join_sheet()
    mexico, region, town = room.join("Mexico"), room.join("Caribbean region", **PHONE), room.join("Cozumel", **PHONE)
    link(page, "Console").click()
    room.step("Start the exercise", "Release inject 1")
    region.sees("Strong shaking")
    region.question(4).scroll_into_view_if_needed()

    mexico.issue("Warning", "Go to high ground now.")
    alert = region.page.locator("#alerts .notice")
    expect(alert).to_be_in_viewport()
    expect(alert).to_contain_text("from Mexico")
    alert.locator("summary").click()
    expect(alert.get_by_text("Go to high ground now.")).to_be_visible()
    is_usable(region.page)
    page.get_by_role("button", name="Chain").click()
    expect(page.locator("#chain")).to_contain_text("Caribbean region is holding 1 message")

    region.go_offline()
    button(alert, "Acknowledge and pass on").click()
    expect(alert).to_be_hidden()
    expect(region.page.locator("#notices").get_by_text("Waiting to be sent")).to_be_visible()
    region.come_back()
    button(town.page, "Acknowledge").click()
    mexico.tab("Alert")
    expect(mexico.page.locator("#products")).to_contain_text("1 of 1 has acknowledged")
    region.tab("Alert")
    expect(region.page.locator("#from-above")).to_contain_text("1 of 1 has acknowledged")

    button(mexico.page, "Withdraw").click()
    expect(town.page.locator("#alerts")).to_contain_text("Mexico has withdrawn its “Warning”")
    button(town.page, "Got it").click()
    town.page.reload()
    town.sees("Strong shaking")
    expect(town.page.locator("#alerts .notice")).to_be_hidden()
