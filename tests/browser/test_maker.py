"""From a click on the sea to a scenario, through the model's own process."""

from playwright.sync_api import expect

from tests.browser.room import button, is_usable, link


def test_a_click_on_the_sea_becomes_a_scenario(room):
    page = room.first_facilitator()
    link(page, "Scenarios").click()
    link(page, "Make a tsunami scenario").click()
    page.wait_for_load_state()
    page.get_by_role("application").click()
    expect(page.get_by_text("magnitude 8.2.")).to_be_visible()
    expect(page.get_by_label("Where")).to_have_value("16.14, -72.00")

    page.get_by_label("Landslide").check()
    page.get_by_text("Your own places").click()
    button(page, "Add a place on the map").click()
    for key in ("ArrowUp", "Enter"):
        page.keyboard.press(key)
    page.keyboard.insert_text("Cabo Falso")
    page.reload()
    expect(page.get_by_label("Name", exact=True)).to_have_value("Cabo Falso")

    button(page, "Compute").click()
    expect(page.get_by_role("rowheader", name="Cabo Falso").first).to_be_visible(timeout=120_000)
    page.get_by_label("Title").fill("Slide off Pedernales")
    page.get_by_role("combobox", name="Time zone").fill("dominican")
    page.keyboard.press("Tab")
    page.get_by_label("Volcano").check()
    expect(button(page, "Make the scenario")).to_be_disabled()
    button(page, "Put the form back").click()
    expect(button(page, "Make the scenario")).to_be_enabled()
    page.locator("summary", has_text="Your own places").click()  # Or Compute would half cover its list.
    is_usable(page)
    expect(page.get_by_role("combobox", name="Time zone")).to_have_value("Dominican Republic (UTC−4)")
    expect(page.locator("[data-in-utc]")).to_contain_text("18:00 UTC")
    button(page, "Make the scenario").dblclick()
    expect(page.get_by_role("heading", name="Slide off Pedernales")).to_be_visible()
    expect(page.get_by_text("Travel-time map").first).to_be_visible()
    link(page, "Scenarios").click()
    expect(link(page, "Slide off Pedernales")).to_have_count(1)
