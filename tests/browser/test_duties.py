from playwright.sync_api import expect

from tests.browser.room import PHONE, button, is_usable

SIRENS = "Have sirens and alarms sounded"


def open_duties(table):
    table.tab("Log")
    table.page.get_by_text("Evacuation duties").click()
    return table.page.get_by_role("group", name=SIRENS)


def test_two_devices_plan_and_tick_duties_through_a_lost_connection(room):
    console = room.prepare("Belize")
    phone = room.join("Belize", **PHONE | {"viewport": {"width": 320, "height": 640}})
    laptop = room.join("Belize")
    phone.tab("Log")
    expect(phone.page.get_by_label("What did you do?")).to_be_in_viewport()
    sirens, same = open_duties(phone), open_duties(laptop)
    for table in (phone, laptop):
        button(table.page, "Edit the plan").click()

    phone.go_offline()
    sirens.get_by_label("Who").press_sequentially("Police")
    sirens.get_by_label("Minutes").fill("5")
    same.get_by_label("Who").fill("Fire service")
    laptop.is_saved()
    phone.come_back()
    expect(sirens).to_contain_text("This one shows “Police”; the other wrote “Fire service”")
    is_usable(phone.page)
    button(sirens, "Keep the first").click()
    button(phone.page, "Back to the checklist").click()
    button(laptop.page, "Finish editing").click()
    expect(same.locator("[data-planned]")).to_have_text("Police, by 14:05 UTC · 08:05 local")

    room.step("Start the exercise", "Release inject 1")
    room.skip_to_round(2)
    button(console, "Pause").click()
    expect(phone.page.get_by_text("The exercise is paused")).to_be_visible()
    phone.tab("Log")
    expect(sirens.get_by_text("Overdue")).to_be_visible()
    is_usable(phone.page)
    phone.go_offline()
    button(sirens, "Mark done").click()
    expect(sirens.locator("[data-done-at]")).to_have_text("14:07 UTC · 08:07 local")
    room.move_clock("14:20")
    phone.come_back()
    expect(laptop.page.locator("[data-key=sirens] [data-done-at]")).to_have_text("14:07 UTC · 08:07 local")

    button(sirens, "Change time").click()
    sirens.get_by_label("Done at").fill("8:06")
    button(sirens, "Save time").click()
    expect(sirens.get_by_role("alert")).to_contain_text("type 14:06")
    sirens.get_by_label("Done at").fill("14:06")
    button(sirens, "Save time").click()
    phone.is_saved()
    console.get_by_role("link", name="Evaluation").click()
    console.get_by_role("main").get_by_role("link", name="Duties").click()
    expect(console.get_by_role("row", name=SIRENS)).to_contain_text("14:06 typed 1 min late", use_inner_text=True)
    is_usable(console)
