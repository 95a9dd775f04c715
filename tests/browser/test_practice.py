"""A duty officer practises alone on a small phone."""

from io import BytesIO

from playwright.sync_api import expect
from pypdf import PdfReader

from tests.browser.room import PHONE, button, is_usable, issue_button, link

SMALL_PHONE = PHONE | {"viewport": {"width": 360, "height": 640}}


def test_an_officer_plays_to_the_debrief_and_loses_nothing_on_the_way(room):
    page = room.device(**SMALL_PHONE)
    page.goto(room.server.url)
    link(page, "Practise").click()
    page.get_by_label("Country").select_option("Dominican Republic")
    button(page, "Start the practice").click()
    button(page, "Issue an alert").click()
    page.get_by_label("Warning", exact=True).check()
    for fold, name in (("recipients", "The public"), ("channels", "Siren")):
        page.locator(f"[data-fold={fold}] summary").click()
        page.get_by_label(name, exact=True).check()
    page.reload()
    expect(page.get_by_label("Warning", exact=True)).to_be_checked()
    is_usable(page)

    page.context.set_offline(True)
    issue_button(page).click()
    expect(page.get_by_text("Waiting to be sent")).to_be_visible()
    page.context.set_offline(False)
    expect(page.get_by_role("heading", name="What the procedure asks")).to_be_visible()
    expect(page.locator(".facts .level.warning")).to_be_visible()
    is_usable(page)
    page.go_back()
    link(page, "Carry on").click()

    # The event is a surprise, and so is the number of decisions.
    onwards, last = button(page, "What happens next"), button(page, "See your debrief")
    while expect(onwards.or_(last)).to_be_visible() or onwards.is_visible():
        onwards.dblclick()
        button(page, "Issue nothing new").click()
    last.click()
    expect(page.get_by_role("heading", name="Your debrief")).to_be_visible()
    if page.locator(".animation").count():
        expect(page.locator(".animation input")).to_be_enabled()
    is_usable(page)
    (printed,) = PdfReader(BytesIO(page.pdf(format="Letter"))).pages
    assert "EXERCISE" in printed.extract_text().replace(" ", "")
    assert "Your decisions" in printed.extract_text()
