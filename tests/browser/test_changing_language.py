"""Three languages in one room, and a recorder who changes theirs halfway."""

from playwright.sync_api import expect

from tests.browser.room import PHONE, button, fits_its_screen

NARROW = PHONE | {"viewport": {"width": 320, "height": 640}}


def choose(page, language):
    page.locator(".language-menu summary").click()
    button(page, language).click()


def test_one_release_reaches_three_languages_and_changing_one_loses_nothing(room):
    room.prepare("Cuba")
    tables = [room.join("Cuba", locale=locale, **NARROW) for locale in ("en-JM", "es-DO", "fr-HT")]
    room.step("Start the exercise", "Release inject 1")
    for table, name in zip(tables, ("Inject 1: ", "Inyecto 1: ", "Inject 1\N{NO-BREAK SPACE}: "), strict=True):
        table.sees(name)
        fits_its_screen(table.page)
        assert len({tab.bounding_box()["y"] for tab in table.page.locator("[data-tab]:visible").all()}) == 1

    cuba, page = tables[0], tables[0].page
    room.skip_to_round(2)
    cuba.sees("Inject 2")
    page.locator("[data-view]").first.click()
    cuba.tab("Received")
    page.get_by_label("Fax: Other answers and comment. Inject 2").click()
    page.get_by_label("Time received").fill("10:15")
    page.keyboard.press("Escape")
    cuba.tab("Injects")
    cuba.go_offline()
    cuba.answer("Typed while offline")
    choose(page, "Español")
    expect(page.get_by_text("This needs a connection.")).to_be_visible()
    expect(cuba.field(1)).to_have_value("Typed while offline")
    page.keyboard.press("Escape")
    cuba.come_back()

    # This entry is still unsent when the language changes.
    page.route("**/log/", lambda route: route.abort())
    cuba.log("Called the port")
    cuba.tab("Log")
    page.get_by_label("What did you do?").fill("Half a senten")
    choose(page, "Español")
    expect(button(page, "Bitácora")).to_have_attribute("aria-pressed", "true")
    expect(page.get_by_label("¿Qué hizo?")).to_have_value("Half a senten")
    page.unroute("**/log/")
    expect(page.locator("#log").get_by_text("Called the port")).to_have_count(1)
    page.locator("[data-tab=injects-tab]").click()
    cuba.sees("Inyecto 1")
    expect(cuba.field(1)).to_have_value("Typed while offline")
