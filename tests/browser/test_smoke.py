"""The shortest way through the real server in Chromium. test_tabletop.py plays the whole 90 minutes."""

from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.browser.room import PHONE, Table, button, link
from tests.support.tabletop import pdf_text


@pytest.mark.smoke
def test_a_group_joins_and_answers_and_the_pdf_has_what_it_said(room):
    console = room.prepare("Belize")
    phone = room.device(**PHONE)
    phone.goto(room.server.url)
    phone.get_by_label("Your group's code").fill(room.codes["Belize"])
    button(phone, "Join").click()
    belize = Table(phone)

    room.step("Start the exercise", "Release inject 1")
    belize.sees("Inject 1: Strong shaking")
    belize.answer("People are in the streets", ["Yes"])
    belize.issue("Warning", "Leave the coast now")
    belize.is_saved()
    expect(room.tile("Belize")).to_contain_text("Warning")
    button(console, "End").click()
    expect(phone.get_by_text("The exercise has ended")).to_be_visible()

    link(console, "Get the after-action report").click()
    for annex in ("Every product issued", "Record of answers and logs"):
        console.get_by_role("checkbox", name=annex).check()
    button(console, "Make the report").click()
    with console.expect_download(timeout=120_000) as download:
        console.get_by_role("link", name="Download the PDF").click(timeout=120_000)
    text = pdf_text(Path(download.value.path()).read_bytes())
    for said in ("EXERCISE", "People are in the streets", "Leave the coast now"):
        assert said in text
