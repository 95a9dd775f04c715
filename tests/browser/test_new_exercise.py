"""A planner makes an exercise from the map, in local time, and mends a typo while it runs."""

from playwright.sync_api import expect

from tests.browser.room import PHONE, button, choose_scenario, is_usable, link, unfold


def test_from_a_tap_on_the_map_to_a_corrected_inject(room):
    page = room.first_facilitator()
    is_usable(page)
    assert page.evaluate("document.documentElement.scrollHeight") <= page.viewport_size["height"]
    expect(page.get_by_role("checkbox")).to_have_count(7)

    page.locator(".pin[data-offer=BZ] .disc:visible").click()
    expect(page.get_by_label("Belize", exact=True)).to_be_checked()
    find = page.get_by_label("Find a country")
    find.fill("CURACAO")
    find.press("Enter")
    find.fill("Coast guard")
    button(page, "Add it as another group").click()

    choose_scenario(page, "Venezuela (")
    expect(page.locator("#threatened")).to_contain_text("Puerto Rico")
    expect(page.locator("[data-chosen-names]")).to_have_text("Belize, Curaçao, Coast guard")
    page.context.set_offline(True)
    page.locator("#scenario").select_option(index=0)
    expect(page.locator("#scenario")).to_have_value("venezuela-2016")
    page.context.set_offline(False)
    choose_scenario(page, "Gulf of Honduras tabletop")

    unfold(page, "Name, date and time")
    page.get_by_label("Date", exact=True).fill("2027-03-28")
    page.get_by_label("Origin time").fill("2:30")
    zone = page.get_by_role("combobox", name="Time zone", exact=True)
    zone.fill("spain mad")
    expect(page.get_by_role("option", name="Spain, Madrid (UTC+1/+2)")).to_be_visible()
    is_usable(page)
    zone.press("Enter")
    expect(page.locator("[data-in-utc]")).to_contain_text("has no 02:30 on that day")
    zone.click()
    page.get_by_role("option", name="Jamaica (UTC−5)").click()
    expect(page.locator("[data-in-utc]")).to_contain_text("07:30 UTC")
    button(page, "Create exercise").click()
    room.read_join_sheet()
    assert set(room.links) == {"Belize", "Curaçao", "Coast guard"}

    belize = room.join("Belize", **PHONE)
    link(page, "Go to the console").click()
    room.step("Start the exercise")
    editor = page.context.new_page()
    editor.goto(room.exercise_url + "script/")
    link(editor, "Correct").first.click()
    is_usable(editor)
    title = editor.get_by_role("textbox", name="Title English", exact=True)
    title.fill("The ground is shaking")
    button(editor, "Save").click()
    link(editor, "Correct").first.click()
    title.fill("Too late")
    room.step("Release inject 1")
    expect(belize.inject).to_contain_text("The ground is shaking")
    button(editor, "Save").click()
    expect(editor.get_by_text("This inject is out")).to_be_visible()
    expect(title).to_have_value("Too late")
