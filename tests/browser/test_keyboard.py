"""Without a pointer, and without sight of the screen."""

import re

from playwright.sync_api import expect

from tests.browser.room import button, issue_button

LIVE = "[aria-live]:not([aria-live=off]), [role=alert], [role=status], [role=log]"
# What a screen reader would say: whatever enters a live region.
LISTEN = """(live) => {
  window.heard = [];
  new MutationObserver((changes) => {
    for (const { target, addedNodes } of changes)
      if (target.closest?.(live)) heard.push(...[...addedNodes].map((node) => node.textContent.trim()).filter(Boolean));
  }).observe(document.body, { subtree: true, childList: true });
}"""


def tab_to(control, key="Tab"):
    expect(control).to_be_visible()
    for _ in range(120):
        if control.evaluate("(element) => element === document.activeElement"):
            return
        control.page.keyboard.press(key)
    raise AssertionError(f"Tab never reaches {control}")


def press(control, *keys):
    tab_to(control)
    for key in keys:
        control.page.keyboard.press(key)


def type_in(control, text):
    tab_to(control)
    control.page.keyboard.type(text)


def step(console, *names):
    """The large button is redrawn at each step, and must still have the focus."""
    large = console.locator("#next")
    for name in names:
        expect(large).to_have_text(name)
        expect(large).to_be_enabled()
        expect(large).to_be_focused()
        console.keyboard.press("Enter")
        expect(large).not_to_have_text(name)


def test_rounds_are_run_and_every_kind_of_question_is_answered_by_keyboard_alone(room):
    console = room.prepare("Belize")
    belize = room.join("Belize")
    page = belize.page

    def choice(number):
        return belize.question(number).locator(".choice input").first

    def open_new_inject(title):
        expect(page.locator("#arrival")).to_contain_text(title)
        tab_to(button(page, "Open"), "Shift+Tab")
        page.keyboard.press("Enter")
        expect(belize.inject.locator("h2")).to_be_focused()

    tab_to(console.locator("#next"))
    step(console, "Start the exercise", "Release inject 1")
    belize.sees("Inject 1")
    press(page.get_by_role("link", name="Skip to the content"), "Enter")
    type_in(belize.field(1), "Long shaking")
    press(choice(2), "ArrowRight")
    press(choice(3), "Space")
    step(console, "Open report-back", "Next round", "Release inject 2")

    expect(page.locator("#arrival")).to_be_visible()
    expect(choice(3)).to_be_focused()
    open_new_inject("Inject 2")
    type_in(belize.field(1), "1545")
    press(choice(3), "Space")
    press(button(page, "Issue it now"), "Enter")
    expect(page.locator("#product-tab")).to_be_focused()
    form = page.locator("#product-form")
    press(form.locator("[data-fold=recipients] summary"), "Enter")
    press(form.get_by_label("Media", exact=True), "Space")
    press(form.locator("[data-fold=channels] summary"), "Enter")
    press(form.get_by_label("Siren"), "Space")
    press(issue_button(page), "Enter")
    expect(room.tile("Belize")).to_contain_text("Warning")
    press(button(page, "Alert"), "ArrowLeft", "ArrowLeft")
    expect(button(page, "Injects")).to_have_attribute("aria-pressed", "true")
    step(console, "Open report-back", "Next round", "Release inject 3")

    belize.sees("Inject 3")
    expect(button(page, "Injects")).to_be_focused()
    press(choice(1), "ArrowDown")
    type_in(belize.field(2), "80")
    belize.is_saved()
    page.reload()
    expect(belize.field(2)).to_have_value("80")
    answers = (
        "(page) => [...page.querySelectorAll('#injects input:checked')]"
        ".map((box) => box.parentElement.textContent.trim())"
    )
    assert page.locator("main").evaluate(answers)[::2] == ["No", "Warning"]
    expect(page.locator("#injects input:checked")).to_have_count(4)
    expect(page.locator("#injects [data-state=saved]")).to_have_count(7)


def test_news_is_read_out_once_in_the_readers_language_and_no_clock_ever_is(room):
    console = room.prepare("Cuba")
    cuba, projector = room.join("Cuba", locale="es-CU"), room.projector()
    page = cuba.page
    page.wait_for_load_state()
    page.evaluate(LISTEN, LIVE)
    room.step("Start the exercise", "Release inject 1")
    cuba.sees("Inyecto 1")
    title = cuba.inject.locator("h2").inner_text()

    button(console, "Send a note or inject").click()
    console.locator("#compose [name=text]").fill("Coffee at ten")
    console.locator("#compose button.primary").click()
    dismiss = page.locator("[data-read]")
    dismiss.focus()
    expect(page.locator("[data-tab=messages-tab]")).to_have_attribute("data-unread", "")
    button(console, "Pause").click()
    expect(page.locator("#news")).to_contain_text("en pausa")
    room.step("Resume")
    expect(page.locator("#announcer")).to_contain_text("El ejercicio se reanudó.")
    expect(dismiss).to_be_focused()

    heard = page.evaluate("heard")
    for news in (f"Nuevo: {title}", "Coffee at ten", "en pausa", "se reanudó"):
        assert sum(news in each for each in heard) == 1, (news, heard)
    for screen in (page, console, projector):
        expect(screen.locator("[data-clock=utc]")).to_be_visible()
        expect(screen.locator(f":is({LIVE}) [data-clock], [data-clock]:is({LIVE})")).to_have_count(0)

    page.locator("[data-tab=log-tab]").click()
    page.locator("#log-form button.primary").click()
    expect(page.locator("#log-form [role=alert]").first).to_have_text("Primero complete este campo.")
    page.locator("#log-form textarea").fill(" ")
    page.locator("#log-form button.primary").click()
    expect(page.locator("#log-form textarea")).to_be_focused()
    expect(page.locator("#log-form textarea")).to_have_accessible_description(re.compile("Primero escriba"))
