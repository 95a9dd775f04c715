from playwright.sync_api import expect

from tests.browser.room import PHONE, button, is_usable, issue_button, link


def test_zones_are_picked_offline_and_the_choice_outlives_a_merge(room):
    console = room.prepare("Mexico")
    mexico = room.join("Mexico", **PHONE | {"viewport": {"width": 360, "height": 740}})
    room.step("Start the exercise", "Release inject 1")
    phone, picker = mexico.page, mexico.page.locator(".zone-picker")
    summary = picker.locator("[data-summary]")
    expect(mexico.inject).to_be_visible()
    mexico.tab("Alert")
    expect(summary).to_have_text("All 11 zones")

    mexico.go_offline()
    summary.tap()
    button(picker, "Tick none").tap()
    picker.locator(".zone-badge[data-zone=mx-cozumel]").tap()
    picker.get_by_label("Riviera Maya", exact=True).press("Space")
    expect(summary).to_have_text("2 of 11 zones: Riviera Maya, Cozumel")
    expect(picker.locator(".zone-badge.picked text")).to_have_text(["9", "10"])
    is_usable(phone)

    editor = console.context.new_page()
    editor.goto(room.exercise_url + "groups/")
    link(editor, "Edit").click()
    link(editor, "Rename, merge or import").click()

    def merge(name, *zones):
        for zone in zones:
            editor.get_by_role("checkbox", name=zone, exact=True).check()
        editor.get_by_label("Name of the merged zone").fill(name)
        editor.get_by_label("Name of the merged zone").press("Enter")
        expect(editor.get_by_role("checkbox", name=name, exact=True)).to_be_visible()

    merge("Caribe", "Riviera Maya", "Cozumel")
    mexico.come_back()
    expect(summary).to_have_text("1 of 10 zones: Caribe")
    expect(picker.get_by_text("The facilitator has changed your zones.")).to_be_visible()

    # Its draft has the keys from before the next change.
    address = phone.url
    phone.goto("about:blank")
    merge("Quintana Roo", "Caribe", "Cancún–Isla Mujeres")
    phone.goto(address)
    mexico.tab("Alert")
    expect(summary).to_have_text("1 of 9 zones: Quintana Roo")

    phone.locator("#product-form").get_by_label("Warning", exact=True).check()
    issue_button(phone).click()
    expect(phone.locator("#standing")).to_contain_text("Warning 1 of 9 zones")
    expect(room.tile("Mexico")).to_contain_text("1 of 9 zones")
    is_usable(phone)
