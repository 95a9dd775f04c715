from playwright.sync_api import expect

from tests.browser.room import button, fits_its_screen, is_accessible, link


def test_an_evaluator_on_a_phone_loses_nothing_to_the_wifi(room):
    room.prepare("Belize", "Cuba")
    room.step("Start the exercise", "Release inject 1")
    page = room.evaluator()
    page.set_viewport_size({"width": 320, "height": 640})
    link(page, "Note an observation").click()
    expect(page.locator("html")).to_have_attribute("data-link", "online")

    page.context.set_offline(True)
    page.get_by_label("What did you see?").fill("No list of numbers")
    page.get_by_role("radio", name="Area for improvement").check()
    button(page, "Add observation").click()
    expect(page.get_by_text("Waiting to be sent")).to_be_visible()
    room.skip_to_round(2)
    page.context.set_offline(False)
    expect(page.locator("#observation-list")).to_contain_text("Inject 1")
    is_accessible(page)

    link(page, "Make it a finding").click()
    button(page, "Save and accept").click()
    button(page, "Add to the plan").click()
    expect(page.get_by_label("Issue")).to_have_value("No list of numbers")
    is_accessible(page)

    link(page, "Ratings").click()
    expect(page.get_by_role("heading", name="In summary")).to_be_visible()
    page.wait_for_load_state()
    summary, letter = page.get_by_label("Summary", exact=True), page.get_by_label("some challenges").first
    letter.check()
    summary.fill("A long account.")
    page.context.set_offline(True)
    button(page, "Save").click()
    expect(page.get_by_text("Your text is kept on this device")).to_be_visible()
    page.context.set_offline(False)

    room.console.goto(room.exercise_url + "objectives/")
    room.console.get_by_label("Summary", exact=True).fill("The facilitator's account.")
    button(room.console, "Save").click()
    expect(room.console.get_by_text("are saved")).to_be_visible()

    page.reload()
    expect(summary).to_have_value("A long account.")
    expect(letter).to_be_checked()
    button(page, "Save").click()
    expect(page.get_by_text("changed this to “The facilitator's account.”")).to_be_visible()
    is_accessible(page)
    button(page, "Save").click()
    expect(page.get_by_text("are saved")).to_be_visible()
    fits_its_screen(page)

    room.console.reload()
    expect(room.console.get_by_label("Summary", exact=True)).to_have_value("A long account.")


def test_a_finding_is_put_first_from_a_fold_that_stays_open(room):
    room.prepare("Belize", "Cuba")
    page = room.evaluator()
    page.set_viewport_size({"width": 320, "height": 640})
    for text in ("Phones were dead", "No maps", "No torches", "No list of numbers", "Nobody had the key"):
        page.goto(room.exercise_url + "findings/add/")
        page.get_by_role("textbox", name="Finding").fill(text)
        page.get_by_role("radio", name="Area for improvement").check()
        button(page, "Save and accept").click()
        expect(page.get_by_text("The finding is saved")).to_be_visible()
    expect(page.get_by_text("Nobody had the key")).to_be_hidden()
    page.locator("summary", has_text="Seen by the evaluators").click()
    page.get_by_role("listitem").filter(has_text="Nobody had the key").get_by_role("button", name="Put first").click()
    expect(page.locator(".leading .finding-text")).to_have_text(["Nobody had the key", "Phones were dead", "No maps"])
    expect(page.get_by_text("No torches")).to_be_visible()
    fits_its_screen(page)
    is_accessible(page)
