"""Reloads, closed tabs, revoked links and bad input. Failing servers and networks are in tests/faults/."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.room import PHONE, button


@pytest.fixture
def belize(room):
    room.prepare("Belize", "Cuba")
    table = room.join("Belize")
    room.step("Start the exercise", "Release inject 1")
    table.sees("Inject 1")
    return table


def answers_on_console(room):
    return room.console.locator("#answer-rows")


def test_unsent_answers_and_drafts_survive_a_reload(room, belize):
    belize.page.context.route("**/answers/", lambda route: route.abort())
    belize.answer("Never confirmed", ["Yes"])
    expect(belize.question(1).get_by_text("Waiting to be sent")).to_be_visible()
    belize.tab("Log")
    belize.page.get_by_label("What did you do?").fill("Half a thought")
    belize.page.reload()
    expect(belize.page.get_by_label("What did you do?")).to_have_value("Half a thought")
    belize.tab("Injects")
    expect(belize.field(1)).to_have_value("Never confirmed")
    belize.field(1).fill("Never confirmed, until now")
    belize.page.context.unroute("**/answers/")
    belize.is_saved()
    expect(answers_on_console(room)).to_contain_text(re.compile(r"Never confirmed, until now\s+Yes"))
    expect(room.console.get_by_text("On another device")).to_have_count(0)


def test_a_late_device_sees_it_all_and_follows_the_others(room, belize):
    belize.answer("Shaking")
    belize.is_saved()
    phone = room.join("Belize", **PHONE)
    expect(phone.field(1)).to_have_value("Shaking")
    belize.answer(None, ["No"])
    expect(phone.question(2).get_by_label("No", exact=True)).to_be_checked()


def test_pushes_do_not_disturb_somebody_typing(room, belize):
    sentence = "Typing straight through a note, an extension and a pause."
    belize.field(1).click()
    for part, control in zip(re.split("(?=an ext)|(?=and a)", sentence), ("+1 min", "+5 min", "Pause"), strict=True):
        button(room.console, control).click()
        belize.page.keyboard.type(part, delay=60)
    belize.is_saved()
    expect(belize.field(1)).to_have_value(sentence)
    expect(answers_on_console(room).locator("[data-number='1']").first).to_have_text(sentence)


def test_bad_input_gets_a_message_beside_the_field_and_stays_there(room, belize):
    room.skip_to_round(2)
    belize.sees("Inject 2")
    belize.answer("25:99")
    expect(belize.question(1)).to_contain_text("Type a time as hours and minutes")
    belize.tab("Received")
    belize.page.get_by_label("Fax: Other answers and comment. Inject 2").click()
    belize.page.get_by_label("Time received").fill("after lunch")
    button(belize.page, "Save").click()
    expect(belize.page.locator("#timing-cell-error")).to_contain_text("Type a time as hours and minutes")
    belize.page.reload()
    button(belize.page, "Correct it").click()
    expect(belize.page.get_by_label("Time received")).to_have_value("after lunch")
    button(belize.page, "Cancel").click()
    belize.tab("Injects")
    expect(belize.field(1)).to_have_value("25:99")


def test_a_revoked_device_is_shut_out_and_its_text_arrives_with_the_new_link(room, belize):
    console = room.console
    console.get_by_role("link", name="Prepare").click()
    console.get_by_role("link", name="Join sheet").click()
    button(console.get_by_label("Belize"), "Revoke link").click()
    expect(belize.page.get_by_text("This link no longer works")).to_be_visible()
    belize.answer("Typed while shut out")
    button(console, "Make a new link").click()
    expect(console.locator(".code")).to_have_count(2)
    room.read_join_sheet()
    console.goto(room.exercise_url)
    room.join("Belize", belize.page)
    expect(answers_on_console(room)).to_contain_text("Typed while shut out")


def test_text_typed_offline_in_a_tab_that_is_then_closed_is_sent_by_another(room, belize):
    second = room.join("Belize", belize.page.context.new_page())
    belize.go_offline()
    second.answer("From the second tab")
    second.page.close()
    expect(belize.field(1)).to_have_value("From the second tab")
    belize.come_back()
    expect(answers_on_console(room).locator("[data-number='1']").first).to_have_text("From the second tab")


def test_ticks_made_on_two_devices_can_both_be_kept(room, belize):
    phone = room.join("Belize", **PHONE)
    phone.go_offline()
    phone.answer(None, None, ["Sea-level gauges"])
    belize.answer(None, None, ["US Geological Survey"])
    belize.is_saved()
    phone.come_back()
    button(phone.page, "Keep both").click()
    third = answers_on_console(room).locator("[data-number='3']").first
    expect(third).to_have_text("US Geological Survey; Sea-level gauges")
