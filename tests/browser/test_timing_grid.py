"""The timing grid on a phone."""

import re

from playwright.sync_api import expect

from tests.browser.room import PHONE, button, is_accessible


def test_a_phone_fills_in_the_grid_offline_and_a_push_wipes_nothing(room):
    room.prepare("Belize", "Cuba")
    belize = room.join("Belize", **PHONE)
    page = belize.page
    room.step("Start the exercise", "Release inject 1")
    belize.sees("Inject 1")
    belize.tab("Received")
    email, fax, phone = (page.locator(f"#timing-sheet td[data-key={key}]").last for key in ("email", "fax", "phone"))

    belize.go_offline()
    email.get_by_label("Received now").dblclick()
    expect(email).to_contain_text("Waiting to be sent")
    tapped = re.search(r"\d\d:\d\d:\d\d", email.inner_text())[0]
    phone.get_by_label("Received now").click()
    button(page, "Undo").click()
    fax.get_by_label("Other answers").click()
    button(page, "We do not have this channel").click()
    button(page, "Passed on").click()
    page.get_by_label("To anyone else").fill("Policía")
    is_accessible(page)
    button(page, "Save").click()
    belize.come_back()
    expect(email).to_contain_text(re.compile(f"{tapped}after"))
    expect(phone).to_contain_text("Received now")
    expect(page.locator(".passed li")).to_have_text(re.compile(r"^\d\d:\d\d to Policía$"))

    email.get_by_label(tapped).click()
    page.locator("#timing-comment").fill("In the spam folder")
    room.skip_to_round(2)
    expect(page.locator("#timing-sheet tbody tr")).to_have_count(2)
    page.reload()
    expect(page.locator("#timing-comment")).to_have_value("In the spam folder")
    button(page, "Save").click()
    belize.is_saved()
    expect(email).to_contain_text(re.compile(f"{tapped}after.*In the spam folder", re.DOTALL))
    expect(page.get_by_label("Fax: We do not have it. Inject 2")).to_be_visible()

    phone.get_by_label("Other answers").click()
    page.get_by_label("Time received").fill("noon-ish")
    page.locator("#timing-comment").fill("Line was busy")
    button(page, "Save").click()
    expect(page.locator("#timing-refused li")).to_contain_text("Not saved")
    button(page, "Cancel").click()
    phone.get_by_label("Received now").click()
    expect(phone).to_contain_text(re.compile("after.*Line was busy", re.DOTALL))
    expect(page.locator("#timing-refused li")).to_have_count(0)
    belize.is_saved()
    is_accessible(page)
