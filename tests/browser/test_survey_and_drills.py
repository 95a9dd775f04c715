from playwright.sync_api import expect

from tests.browser.room import PHONE, button, is_accessible, link

NARROW = PHONE | {"viewport": {"width": 320, "height": 640}}


def open_form(table, name):
    table.page.wait_for_load_state()
    table.tab("Survey")
    link(table.page, name).click()
    expect(link(table.page, "Back to the exercise")).to_be_visible()
    table.page.wait_for_load_state()


def test_two_devices_answer_the_survey_through_a_lost_connection_and_a_reload(room):
    console = room.prepare("Belize")
    phone, laptop = room.join("Belize", **NARROW), room.join("Belize")
    for table in (phone, laptop):
        open_form(table, "Your group's reply")
    console.goto(room.exercise_url + "survey/")
    button(console, "Open it now").click()
    for table in (phone, laptop):
        expect(table.page.locator("[data-count]")).to_have_text("10")

    phone.page.route("**/survey/answer/", lambda route: route.abort())
    plan = phone.page.locator("[data-item=plan]")
    plan.get_by_label("No", exact=True).check()
    phone.page.get_by_label("What went well?").fill("The radio")
    laptop.page.get_by_label("What went well?").fill("The sirens")
    laptop.is_saved()
    phone.page.reload()
    expect(plan.get_by_label("No", exact=True)).to_be_checked()
    expect(phone.page.get_by_label("What went well?")).to_have_value("The radio")
    phone.page.unroute("**/survey/answer/")
    phone.is_saved()
    is_accessible(phone.page)
    button(phone.page, "Keep both").click()
    expect(laptop.page.get_by_label("What went well?")).to_have_value("The radio\nThe sirens")

    button(console, "Close the survey").click()
    expect(console.get_by_text("Answered no: Belize.")).to_be_visible()
    expect(plan.get_by_label("Yes")).to_be_disabled()
    is_accessible(console)


def test_a_drill_is_recorded_offline_mended_corrected_and_removed(room):
    room.prepare("Belize")
    phone = room.join("Belize", **NARROW)
    page = phone.page
    open_form(phone, "Record a drill")
    phone.go_offline()
    page.get_by_label("Site").fill("Harbour school")
    page.get_by_label("People").fill("120")
    page.get_by_label("Time to the safe area").fill("7.30")
    button(page, "Add the drill").click()
    expect(page.get_by_text("Waiting to be sent")).to_be_visible()
    phone.come_back()
    expect(page.get_by_text("For seconds, type 7 min 30.")).to_be_visible()
    page.get_by_label("Time to the safe area").fill("7:30")
    button(page, "Add the drill").click()
    expect(page.locator("#drills")).to_contain_text("7 min 30 s")

    button(page, "Correct").click()
    page.get_by_label("People").fill("125")
    button(page, "Save the correction").click()
    expect(page.locator("[data-drill]")).to_contain_text("125")
    expect(button(page, "Add the drill")).to_be_visible()
    is_accessible(page)
    button(page, "Remove").click()
    expect(button(page, "Restore")).to_be_visible()
