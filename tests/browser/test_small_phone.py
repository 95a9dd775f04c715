"""A group's page on a 360 by 640 screen: what fits, what is always in view, and what shows as waiting."""

import re

from playwright.sync_api import expect

from tests.browser.room import PHONE, Table, button, fits_its_screen, is_usable, issue_button

SMALL = PHONE | {"viewport": {"width": 360, "height": 640}}
# With its size on the screen, since a map's drawing may be scaled.
TEXT_UNDER_12_PX = """() => [...document.querySelectorAll("body *")]
  .filter((each) => each.checkVisibility() && [...each.childNodes].some((node) => node.data?.trim()))
  .map((each) => [parseFloat(getComputedStyle(each).fontSize) * (each.getScreenCTM?.().a ?? 1), each.textContent])
  .filter(([size]) => size < 11.95)"""


def small_phone(room, country, locale):
    page = room.device(locale=locale, **SMALL)
    page.goto(room.links[country])
    expect(room.tile(country)).to_contain_text("Connected")
    return Table(page)


def is_in_reach(control):
    """Wholly on the screen, with nothing over it."""
    expect(control).to_be_in_viewport(ratio=1)
    assert control.evaluate("""(control) => {
      const { left, width, top, bottom } = control.getBoundingClientRect();
      return [top + 2, bottom - 2].every((y) => control.contains(document.elementFromPoint(left + width / 2, y)));
    }""")


def bottom_of(locator):
    box = locator.bounding_box()
    return box["y"] + box["height"]


def scroll_to_the_end(page):
    assert page.evaluate("scrollTo(0, document.body.scrollHeight), scrollY") > 0


def send_note(console, text):
    button(console, "Send a note or inject").click()
    console.get_by_label("Message", exact=True).fill(text)
    button(console, "Send").click()
    expect(console.locator("#compose")).to_be_hidden()


def test_a_warning_takes_three_taps_on_one_screen_in_each_language(room):
    room.prepare("Belize", "Honduras")
    tables = {"Belize": small_phone(room, "Belize", "es"), "Honduras": small_phone(room, "Honduras", "fr")}
    room.step("Start the exercise", "Release inject 1")
    room.skip_to_round(2)

    for country, table in tables.items():
        page, form = table.page, table.page.locator("#product-form")
        expect(table.inject.locator(".bulletin")).to_be_visible()
        expect(page.locator(".tabs button:visible")).to_have_count(4)
        assert bottom_of(page.locator(".top")) <= 640 / 8
        for always in (".top .band strong", "[data-clock=utc]", "[data-clock=timer]", ".own-level .level"):
            expect(page.locator(always)).to_be_in_viewport(ratio=1)

        page.locator("#to-product").tap()
        expect(form.locator("[name=level]:checked")).to_have_count(0)
        form.locator("[name=level][value=warning]").tap()
        for control in [*form.locator("[name=level], summary, [name=text]").all(), issue_button(page)]:
            is_in_reach(control)
        assert page.evaluate("scrollY") == 0
        assert bottom_of(form) <= page.locator(".tabs").bounding_box()["y"] + 1
        expect(issue_button(page)).to_contain_text(form.locator(".choice .warning").inner_text())
        shown = form.locator("[data-picked]").all_inner_texts()
        issue_button(page).tap()

        expect(room.tile(country)).to_contain_text("Warning")
        issued = page.locator("#products .lines > li")
        for default in shown:
            expect(issued).to_contain_text(default)
        expect(issued.locator(".attention")).to_have_count(0)  # It would say that it earns no lead time.

        for fold in form.locator("summary").all():
            fold.tap()
            is_in_reach(issue_button(page))
        page.evaluate("scrollTo(0, 0)")
        is_in_reach(issue_button(page))

    page = tables["Belize"].page
    room.skip_to_round(3)
    room.console.locator("#end").click()
    expect(page.locator("#outcome h2")).to_be_in_viewport()
    assert bottom_of(page.locator("#outcome")) <= page.locator("#notices").bounding_box()["y"]
    expect(page.locator("#to-forms")).to_have_text("Encuesta", use_inner_text=True)
    page.evaluate("document.querySelectorAll('main details').forEach((each) => (each.open = true))")
    for tab, awaited in {
        "injects": ".inject .bulletin .table",
        "map": ".map-chart text",
        "product": ".zone-badge",
        "log": ".duty",
        "messages": "#messages li",
        "timing": "#timing .cell",
        "forms": ".card",
    }.items():
        opener = page.locator(f"#to-{tab}")
        if not opener.is_visible():
            page.locator("#more summary").tap()
            opener = page.locator(f"#more [data-go={tab}-tab]")
        opener.tap()
        expect(page.locator(f"#{tab}-tab {awaited}:visible").first).to_be_visible()
        assert page.evaluate(TEXT_UNDER_12_PX) == [], tab
        fits_its_screen(page)


def test_news_is_seen_from_anywhere_and_unsent_work_looks_unsent(room):
    console = room.prepare("Belize")
    belize = room.join("Belize", **SMALL)
    page = belize.page
    room.step("Start the exercise", "Release inject 1")
    belize.sees("Strong shaking")

    scroll_to_the_end(page)
    note = page.locator("[data-note]:visible")
    for text in ("Use the tide tables.", "Five minutes left."):
        send_note(console, text)
        expect(note).to_contain_text(text)
        is_in_reach(note)
    expect(button(page, "Messages")).to_be_visible()
    is_usable(page)
    button(note, "Got it").tap()
    page.reload()
    expect(note).to_contain_text("Use the tide tables.")
    belize.tab("Messages")
    expect(note).to_have_count(0)

    belize.tab("Alert")
    page.locator("#product-form").get_by_label("Watch", exact=True).check()
    scroll_to_the_end(page)
    room.skip_to_round(2)
    is_in_reach(page.locator("#arrival"))
    button(console, "Pause").click()
    is_in_reach(page.get_by_text("The exercise is paused"))
    issue_button(page).tap()
    expect(page.locator(".own-level .level")).to_have_text("Watch")
    button(page.locator("#arrival"), "Open").tap()

    # The page can load, but nothing that it posts gets through.
    page.add_init_script("navigator.sendBeacon = () => false")
    page.reload()
    page.route("**/groups/**", lambda route: route.abort() if route.request.method == "POST" else route.fallback())
    belize.answer("15:45")
    belize.issue("Warning")
    belize.log("Called the port")
    belize.tab("Messages")
    page.get_by_label("Ask the facilitator").fill("Is it high tide?")
    button(page, "Send question").tap()
    belize.tab("Alert")
    button(page, "Withdraw").tap()
    expect(button(page, "Withdraw")).to_be_hidden()
    page.reload()
    waiting = page.get_by_text("Waiting to be sent").locator("visible=true")
    expect(page.get_by_text("Not sent: Warning")).to_be_in_viewport()
    for tab, count in {"Injects": 1, "Log": 1, "Messages": 1, "Alert": 2}.items():
        belize.tab(tab)
        expect(waiting).to_have_count(count)
    expect(page.locator(".tabs [data-unsent]")).to_have_count(4)
    is_usable(page)

    page.unroute("**/groups/**")
    belize.is_saved()
    expect(page.locator("#products .lines > li")).to_contain_text(["Warning", re.compile("Watch.*Withdrawn", re.S)])
    expect(page.locator(".tabs [data-unsent], .tabs [data-withdrawing], .notice.waiting:visible")).to_have_count(0)
    expect(page.get_by_text("Not sent:")).to_have_count(0)
