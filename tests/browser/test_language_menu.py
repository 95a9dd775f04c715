from playwright.sync_api import expect

from tests.browser.room import button, is_accessible, link, tick_countries, unfold


def choose(page, name):
    page.wait_for_load_state()
    page.locator(".language-menu summary").click()
    button(page, name).click()


def test_a_half_filled_form_survives_a_change_of_language(room):
    page = room.first_facilitator()
    page.wait_for_load_state()
    unfold(page, "Name, date and time")
    page.get_by_label("Name of the exercise").fill("Ola grande")
    tick_countries(page, "Haiti")
    choose(page, "Español")
    expect(page.get_by_role("heading", name="Nuevo ejercicio")).to_be_visible()
    expect(page.get_by_label("Nombre del ejercicio")).to_have_value("Ola grande")
    expect(page.get_by_label("Haití", exact=True)).to_be_checked()
    expect(page.get_by_label("Cuba", exact=True)).not_to_be_checked()

    page.context.set_offline(True)
    choose(page, "Français")
    expect(page.get_by_text("Hace falta conexión")).to_be_visible()
    is_accessible(page)
    page.keyboard.press("Escape")
    expect(button(page, "Français")).to_be_hidden()
    expect(page.locator(".language-menu summary")).to_be_focused()


def test_the_projector_has_a_language_of_its_own_on_the_facilitators_laptop(room):
    console = room.prepare("Belize")
    projector = console.context.new_page()
    projector.goto(room.exercise_url + "projector/")
    choose(projector, "Français")
    expect(projector.locator(".top-band")).to_contain_text("EXERCICE")
    console.reload()
    expect(link(console, "Prepare")).to_be_visible()
    console.wait_for_load_state()
    room.step("Start the exercise", "Release inject 1")
    expect(projector.locator("#phase")).to_contain_text("Tour 1 sur 5")


def test_the_editor_asks_to_save_before_a_change_of_language(room):
    page = room.first_facilitator()
    page.goto(f"{room.server.url}/scenarios/mount-pelee-2023/")
    button(page, "Copy to edit").click()
    link(page, "Add an inject").click()
    expect(page.get_by_role("heading", name="New inject")).to_be_visible()
    page.wait_for_load_state()
    button(page, "Add a question").click()
    choose(page, "Français")
    expect(page.get_by_text("Save this page first")).to_be_visible()
    expect(page.locator(".question-row")).to_have_count(1)
