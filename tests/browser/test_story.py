"""On a phone: a group's own shaking, questions that go and come back offline, and its outcome at the end."""

from playwright.sync_api import expect

from tests.browser.room import PHONE, button, is_usable


def test_a_group_has_its_own_shaking_questions_and_outcome(room):
    room.prepare("Mexico", "Belize")
    mexico = room.join("Mexico", **PHONE)
    room.step("Start the exercise", "Release inject 1")
    expect(mexico.inject).to_contain_text("strongest in your country: V (moderate)")

    mexico.go_offline()
    mexico.question(6).get_by_label("Siren").check()
    mexico.question(4).get_by_label("No", exact=True).check()
    expect(mexico.question(5)).to_be_hidden()
    expect(mexico.question(6)).to_be_visible()
    mexico.question(4).get_by_label("Yes", exact=True).check()
    expect(mexico.question(5)).to_be_visible()
    mexico.question(4).get_by_label("No", exact=True).check()
    mexico.come_back()
    expect(room.tile("Mexico")).to_contain_text("2 of 6 answered")
    mexico.page.reload()
    expect(mexico.question(6)).to_be_visible()
    expect(mexico.question(5)).to_be_hidden()

    room.skip_to_round(2)
    room.skip_to_round(3)
    mexico.sees("Forecast")
    expect(mexico.question(6)).to_be_hidden()
    mexico.question(1).get_by_label("1 to 3 m").check()
    expect(mexico.question(6)).to_be_visible()
    mexico.issue("Warning")
    mexico.is_saved()

    outcome = mexico.page.locator("#outcome")
    room.console.locator("#end").click()
    expect(outcome).to_contain_text("There was time to get out")
    expect(outcome).to_contain_text("Evacuated, but no dangerous wave came")
    is_usable(mexico.page)
    mexico.tab("Log")
    expect(outcome.locator(".outcome")).to_be_hidden()
    button(room.console, "Ended by mistake: carry on").click()
    expect(outcome).to_be_hidden()
