"""From the verdict to the brief, and a group's own report to its phone."""

from pathlib import Path

from playwright.sync_api import expect

from tests.browser.room import PHONE, button, is_usable, link, unfold
from tests.support.tabletop import pdf_text

LONG = {"timeout": 120_000}
VERDICT = "Belize was ready in time."


def downloaded(page, name):
    with page.expect_download(**LONG) as download:
        link(page, name).click(**LONG)
    return pdf_text(Path(download.value.path()).read_bytes())


def test_a_verdict_reaches_the_brief_unsaved_and_a_shared_report_comes_and_goes_with_no_reload(room):
    console = room.prepare("Belize")
    belize = room.join("Belize", **PHONE)
    room.step("Start the exercise", "Release inject 1")
    belize.sees("Inject 1: Strong shaking")
    button(console, "End").click()
    link(console, "Get the after-action report").click()

    console.get_by_label("Verdict").fill(VERDICT)
    button(console, "Make the brief").click()
    expect(button(console, "Make the brief")).to_be_hidden()
    expect(link(console, "Word file")).to_be_visible(**LONG)
    assert VERDICT in downloaded(console, "Download the brief")
    expect(button(console, "Save the verdict")).to_be_hidden()

    unfold(console, "A report for each group")
    button(console, "Make the groups’ reports").click()
    button(console, "Let each group download its own").click(**LONG)
    belize.tab("Report")
    assert "Belize" in downloaded(belize.page, "Download the PDF")
    is_usable(belize.page)
    is_usable(console)
    button(console, "Stop sharing").click()
    expect(link(belize.page, "Download the PDF")).to_be_hidden()
    expect(button(belize.page.locator(".tabs"), "Report")).to_be_hidden()
