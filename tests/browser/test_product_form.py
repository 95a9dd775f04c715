"""Writing a product on a phone: from the answers, with a text that follows the form, and with no connection."""

import re

from playwright.sync_api import expect

from tests.browser.room import PHONE, button, is_usable, issue_button


def test_a_group_decides_once_and_its_text_follows_until_it_is_edited(room):
    console = room.prepare("Mexico")
    mexico = room.join("Mexico", **PHONE)
    page = mexico.page
    form, issued = page.locator("#product-form"), page.locator("#products .lines > li")
    text = form.get_by_label("Text of the alert")
    room.step("Start the exercise", "Release inject 1")
    room.skip_to_round(2)
    mexico.sees("Inject 2")

    mexico.inject.locator("[data-fills=level]").get_by_label("Advisory").check()
    mexico.inject.locator("[data-fills=recipients]").get_by_label("The public").check()
    mexico.inject.locator("[data-fills=channels]").get_by_label("Public radio and television").check()
    button(page, "Issue it now").last.click()
    expect(form.locator("[data-picked]")).to_have_text(["The public", "Public radio and television"])
    expect(text).to_have_value(re.compile("Cozumel"))
    expect(issue_button(page)).to_be_in_viewport()
    is_usable(page)

    page.context.set_offline(True)
    form.locator("[data-fold=zones] summary").click()
    button(page, "Tick none").click()
    expect(text).not_to_have_value(re.compile("Cozumel"))
    issue_button(page).click()
    expect(form.locator("[data-doubts]")).to_contain_text("No zone.")
    form.locator("[name=zones][value=mx-cozumel]").check()
    expect(form.locator("[data-doubts]")).to_be_hidden()
    expect(text).to_have_value(re.compile(r": Cozumel\."))
    issue_button(page).click()
    page.context.set_offline(False)
    expect(issued).to_contain_text([re.compile("Advisory.*Areas: Cozumel.*By: Public radio", re.S)])

    room.skip_to_round(3)
    mexico.sees("Inject 3")
    room.step("Open report-back")
    mexico.inject.locator("[data-fills=change]").get_by_label("Raise it").check()
    button(page, "Issue it now").click()
    expect(form.get_by_label("Warning", exact=True)).to_be_checked()
    expect(form.locator("[name=zones]:checked")).to_have_count(1)
    expect(form.locator("details[open]")).to_have_count(0)
    form.locator("[data-fold=zones] summary").click()
    expect(text).to_have_value(re.compile("09:57 – Cozumel"))
    form.locator("[name=zones][value=mx-costa-maya-chetumal]").check()
    expect(text).to_have_value(re.compile(r"09:\d\d \((calculada|computed)\) – Costa Maya"))
    typed = text.input_value() + " Go and watch."
    text.fill(typed)
    form.get_by_label("Watch", exact=True).check()
    page.reload()
    expect(text).to_have_value(typed)
    issue_button(page).click()
    expect(form.get_by_text("You changed the level or zones after editing")).to_be_visible()
    form.get_by_label("Warning", exact=True).check()
    form.locator("[data-fold=channels] summary").click()
    form.get_by_label("Public radio and television").uncheck()
    issue_button(page).click()
    button(page, "Issue anyway").click()
    expect(issued.first).to_contain_text("No channel. It reached nobody")
    expect(text).to_have_value("")

    # The server composes each text again, so this also shows that it and the browser agree.
    console.goto(room.exercise_url + "products/")
    expect(console.get_by_text("The text offered, unchanged")).to_have_count(1)
    expect(console.locator(".changes :is(ins, del)")).to_have_text(["Go and watch."])
    button(console, "Mark the text as unsafe").last.click()
    expect(console.get_by_text("An evaluator marked its text as unsafe")).to_be_visible()
    is_usable(console)


def test_a_level_taken_from_an_answer_has_its_text_and_a_reload_keeps_the_news(room):
    room.prepare("Belize")
    belize = room.join("Belize", **PHONE)
    page, text = belize.page, belize.page.get_by_label("Text of the alert")
    room.step("Start the exercise", "Release inject 1")
    room.skip_to_round(2)
    belize.sees("Inject 2")
    belize.inject.locator("[data-fills=level]").get_by_label("Warning").check()
    belize.tab("Alert")
    expect(text).to_have_value(re.compile("TSUNAMI WARNING"))

    # Emptied by hand, it stays empty. The draft also keeps the next inject from opening by itself.
    text.fill("")
    room.skip_to_round(3)
    expect(page.locator("#arrival")).to_contain_text("Inject 3")
    page.reload()
    expect(page.locator("#arrival")).to_be_visible()
    expect(text).to_have_value("")
    button(page.locator("#arrival"), "Open").click()
    belize.sees("Inject 3")
    belize.tab("Map")
    page.reload()
    expect(page.locator("#map-tab .map-chart")).to_be_visible()
    expect(page.locator("#arrival")).to_be_hidden()


def test_no_tab_is_offered_before_the_scripts_have_come(room):
    room.prepare("Belize")
    page, held = room.device(**PHONE), []
    page.route("**/js/decision*.js", lambda route: held.append(route))
    with page.expect_request("**/js/decision*.js"):
        page.goto(room.links["Belize"], wait_until="commit")
    expect(page.locator("#starting")).to_be_visible()
    expect(page.locator("#to-product")).to_be_hidden()
    held[0].continue_()
    page.locator("#to-product").tap()
    expect(page.locator("#product-form")).to_be_visible()
    expect(page.locator("#starting")).to_be_hidden()
