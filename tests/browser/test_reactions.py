"""An author writes a condition, and the world answers one group without taking its place in the round."""

from playwright.sync_api import expect

from tests.browser.room import PHONE, button, is_usable, link
from tests.browser.test_editor import start


def test_a_reaction_is_written_in_words_sent_on_a_nod_and_waits_on_the_phone(room):
    page = room.first_facilitator()
    link(page, "Scenarios").click()
    page.get_by_text("From nothing").click()
    page.get_by_label("Title").fill("Trial")
    page.get_by_role("main").locator("button.primary").click()
    link(page, "Add an inject").click()
    page.get_by_label("Title").fill("Shaking")
    button(page, "Add a question").click()
    page.keyboard.insert_text("Do you evacuate?")
    page.locator(".question-row").get_by_label("Answer").select_option(label="Yes or no")
    button(page, "Add a question").click()
    page.keyboard.insert_text("Why?")
    button(page, "Save").click()

    link(page, "Add an inject").click()
    page.get_by_label("Title").fill("Jam in {zone}")
    page.get_by_label("When a group meets a condition").check()
    clause = page.locator(".clause-row").last
    clause.get_by_label("The group").select_option(label="has answered a question")
    clause.get_by_label("Question").select_option(label="Do you evacuate?")
    clause.get_by_label("Yes").check()
    button(page, "Add another condition").click()
    clause.get_by_label("The group").select_option(label="has an alert level in force")
    clause.get_by_label("Warning").check()
    page.get_by_label("Which must be true?").select_option(label="Any one of these")
    page.get_by_label("Then").select_option(label="Ask the facilitator first")
    sentence = (
        "Goes to a group when it has answered “Do you evacuate?” with “Yes”, or “Warning” is in force in any zone. "
        "The facilitator is asked first."
    )
    expect(page.locator("#condition-sentence")).to_have_text(sentence)
    is_usable(page)
    button(page, "Save").click()
    expect(page.get_by_text(sentence)).to_be_visible()

    link(page, "Play it in an exercise").click()
    start(room, "Belize", "Cuba")
    belize = room.join("Belize", **PHONE)
    belize.issue("Warning")
    expect(page.get_by_text("Ready for Belize")).to_be_visible()
    page.locator(".waiting-reaction").get_by_role("button", name="Read").click()
    expect(page.get_by_text("Ready to send")).to_be_visible()
    is_usable(page)
    belize.field(2).fill("Because")
    page.locator("#read").get_by_role("button", name="Send").click()
    expect(page.get_by_text("Sent at")).to_be_visible()

    notice = belize.page.locator("[data-reaction-notice]")
    expect(notice).to_contain_text("Jam in Corozal")
    expect(belize.field(2)).to_be_focused()
    belize.page.reload()
    belize.sees("Shaking")
    notice.get_by_role("button", name="Open").click()
    belize.sees("Jam in Corozal")
    expect(notice).to_be_hidden()
