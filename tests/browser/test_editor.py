"""From a handbook's text or a planner's sheet to groups' screens, as a facilitator would."""

from playwright.sync_api import expect

from injects.bulletins.writers.text import write_text
from tests.browser.room import PHONE, button, is_accessible, link, tick_countries, unfold
from tests.support.attachments import picture
from tests.support.tabletop import SCENARIO

SHEET = "Drill,,\nWhen,Xyz,Unit\nT+0,Shaking,All\nT+10,Road blocked,Police\n,A rumour,All\nsoon,A slip,All\n"


def chosen(name, content):
    return {"name": name, "mimeType": "application/octet-stream", "buffer": content}


def start(room, *groups):
    tick_countries(room.console, *groups)
    button(room.console, "Create exercise").click()
    room.read_join_sheet()
    link(room.console, "Console").click()
    room.step("Start the exercise", "Release inject 1")


def test_pasted_bulletins_are_mended_edited_and_played_on_another_date(room):
    page = room.first_facilitator()
    link(page, "Scenarios").click()
    is_accessible(page)
    page.get_by_text("From bulletins").click()
    text = "\n".join(map(write_text, SCENARIO.bulletins[:2]))
    page.get_by_label("Paste one message").fill(text.replace("1545 03/23", "15?5 03/23", 1))
    button(page, "Read them").click()
    expect(page.get_by_text("1 line needs a look")).to_be_visible()
    is_accessible(page)
    page.get_by_role("button", name="Line").click()
    page.keyboard.insert_text("BELIZE CITY  BELIZE  17.5N 88.2W  1545 03/23")
    button(page, "Read it again").click()
    expect(page.get_by_text("Every row was read")).to_be_visible()
    button(page, "Make injects of the ticked messages").click()
    is_accessible(page)

    link(page, "Edit").first.click()
    page.wait_for_load_state()
    page.get_by_label("What groups read").fill("The ground shook at {OT}.")
    button(page, "Add a question").click()
    page.keyboard.insert_text("Which shelter opens?")
    added = page.locator(".question-row").last
    added.get_by_label("Answer").select_option(label="One choice")
    added.get_by_label("Choices").fill("School\nChurch")
    added.get_by_role("button", name="Move up").click()
    page.locator("#files").set_input_files(chosen("huge.png", bytes(26 * 2**20)))
    expect(page.get_by_text("over the limit of 25 MB")).to_be_visible()
    page.locator("#files").set_input_files(chosen("zone.png", picture()))
    is_accessible(page)
    button(page, "Save and edit its figures").click()
    is_accessible(page)
    button(page, "Save and preview").click()
    expect(page.get_by_text("5. Which shelter opens?")).to_be_visible()
    is_accessible(page)

    link(page, "← North Of Honduras, 2023").click()
    link(page, "Play it in an exercise").click()
    unfold(page, "Name, date and time")
    page.get_by_label("Date", exact=True).fill("2027-03-18")
    page.get_by_label("Origin time").fill("15:00")
    start(room, "Belize")
    belize = room.join("Belize", **PHONE)
    expect(belize.inject).to_contain_text("The ground shook at 15:00 UTC.")
    expect(belize.inject).to_contain_text("1645 03/18")
    belize.inject.get_by_alt_text("zone.png").scroll_into_view_if_needed()
    expect(belize.inject.get_by_alt_text("zone.png")).to_have_js_property("naturalWidth", 400)


def test_a_spreadsheet_is_corrected_in_its_preview_and_its_recipients_become_groups(room):
    page = room.first_facilitator()
    link(page, "Scenarios").click()
    page.get_by_text("From a spreadsheet").click()
    page.get_by_label("File").set_input_files(chosen("drill.csv", SHEET.encode()))
    button(page, "Read it").click()
    page.wait_for_load_state()
    page.get_by_label("Title", exact=True).select_option(label="B: Xyz")
    expect(page.get_by_role("heading", name="3 injects")).to_be_visible()
    page.wait_for_load_state()
    page.get_by_label("Title of the new scenario").fill("Harbour drill")
    page.get_by_label("What do you do about this?").uncheck()
    page.get_by_label("Import without the 1 faulty row").check()
    page.get_by_label("To", exact=True).select_option(label="C: Unit")
    expect(page.get_by_role("heading", name="Recipients")).to_be_visible()
    expect(page.get_by_label("Title of the new scenario")).to_have_value("Harbour drill")
    expect(page.get_by_label("What do you do about this?")).not_to_be_checked()
    expect(page.get_by_label("Import without the 1 faulty row")).to_be_checked()
    is_accessible(page)
    button(page, "Import").click()

    link(page, "Exercises").click()
    link(page, "New exercise").click()
    page.get_by_label("Cuba", exact=True).check()
    page.get_by_label("Scenario", exact=True).select_option(
        label=page.locator("optgroup[label=Yours] option").inner_text()
    )
    expect(page.get_by_label("Police", exact=True)).to_be_visible()
    start(room, "Police")
    police, cuba = room.join("Police"), room.join("Cuba")
    room.skip_to_round(2)
    police.sees("Road blocked")
    button(page, "Send now").click()
    cuba.sees("A rumour")
    expect(cuba.page.get_by_text("Road blocked")).to_have_count(0)
    link(page, "Prepare").click()
    link(page.get_by_role("main"), "Script").click()
    is_accessible(page)
