import re
from pathlib import Path

import pytest
from playwright.sync_api import expect
from websockets.exceptions import InvalidStatus
from websockets.sync.client import connect

from tests.browser.room import PHONE, button, is_usable, issue_button, unfold
from tests.support.tabletop import pdf_text


def test_off_the_script(room):
    console = room.prepare("Belize", "Cuba")
    belize, cuba = room.join("Belize"), room.join("Cuba")
    room.step("Start the exercise", "Release inject 1")

    button(console, "Send a note or inject").click()
    console.get_by_label("An inject: an event").check()
    console.get_by_label("Message", exact=True).fill("The swing bridge has jammed.")
    console.get_by_label("A question for them").fill("How do you reroute?")
    console.get_by_label("Some groups").check()
    console.locator("#recipients").get_by_label("Belize").check()
    button(console, "Send").click()
    expect(console.get_by_text("Give the inject a short title.")).to_be_visible()
    console.get_by_label("Title").fill("Bridge")
    button(console, "Send").click()
    belize.sees("Extra inject: Bridge")
    belize.answer("By the highway")

    cuba.tab("Messages")
    cuba.page.get_by_label("Ask the facilitator").fill("Is it high tide?")
    button(cuba.page, "Send question").click()
    expect(console.locator("[aria-live] #questions")).to_contain_text("Cuba asks: Is it high tide?")
    button(console, "Reply").click()
    console.get_by_label("Your answer").fill("Assume so.")
    button(console, "Send answer").click()
    expect(cuba.page.locator("#messages")).to_contain_text("Assume so.")
    expect(cuba.page.locator(".inject")).to_have_count(1)

    with console.expect_popup() as popup:
        room.tile("Belize").get_by_role("link").click()
    expect(popup.value.get_by_label("How do you reroute?")).to_have_value("By the highway")
    expect(popup.value.get_by_label("How do you reroute?")).to_be_disabled()

    button(console.locator(".step", has_text="Bridge"), "Recall").click()
    expect(belize.page.get_by_text("recalled an extra inject")).to_be_visible()
    belize.sees("Inject 1")

    expect(console.locator("#pace")).not_to_contain_text("over", use_inner_text=True)
    button(console, "+5 min").click()
    expect(console.get_by_text(re.compile(r"Running \d min over"))).to_be_visible()

    cuba.page.close()
    expect(room.tile("Cuba")).to_contain_text("Not connected")


def test_slips_on_the_console_and_in_a_group_are_put_right(room):
    console = room.prepare("Belize")
    belize = room.join("Belize")
    room.step("Start the exercise", "Release inject 1")
    # A double click, whose second half comes once the first has had its effect.
    button(console, "Next round").click()
    expect(console.locator("#next")).to_have_text("Release inject 2")
    console.mouse.down(click_count=2)
    console.mouse.up(click_count=2)
    room.step("Release inject 2")
    room.move_clock("14:15")
    room.skip_to_round(3)
    belize.sees("Inject 3")
    button(console, "Recall").click()
    console.get_by_role("button", name="Set the clock back to 14:1").click()
    button(console, "Back to discussion").click()
    belize.sees("Inject 2")
    expect(belize.page.locator("#standing")).to_contain_text(re.compile(r"14:1\d:.*Discussion", re.S))

    belize.answer(None, None, ["Warning"], ["The public"], ["Siren"])
    expect(room.tile("Belize")).to_contain_text("Answered “Warning” but has not issued it.")
    button(belize.page, "Issue it now").first.click()
    issue_button(belize.page).click()
    expect(belize.page.locator("#products")).to_contain_text(re.compile("Warning.*To: The public.*By: Siren", re.S))

    belize.tab("Messages")
    for number, question in enumerate(("Is the airport open?", "Is it high tide?"), 1):
        belize.page.get_by_label("Ask the facilitator").fill(question)
        button(belize.page, "Send question").click()
        expect(button(console, "Reply")).to_have_count(number)
    for which, draft in ((0, ""), (1, ""), (0, "Draft 0")):
        button(console, "Reply").nth(which).click()
        expect(console.get_by_label("Your answer")).to_have_value(draft)
        console.get_by_label("Your answer").fill(f"Draft {which}")
        console.keyboard.press("Escape")


def test_a_round_with_48_groups_fits_a_laptop_in_spanish(room):
    console = room.first_facilitator()
    console.wait_for_load_state()
    unfold(console, "other groups")
    button(console, "Tick every country of the region").click()
    expect(console.locator("[data-chosen]")).to_have_text("48")
    button(console, "Create exercise").click()
    room.read_join_sheet()
    console.emulate_media(media="print")
    slip = console.get_by_label("Haiti", exact=True)
    expect(slip).to_contain_text(
        re.compile("EJERCICIO.*Haití · Haïti.*Scan.*Escanee.*Scannez", re.S), use_inner_text=True
    )
    console.emulate_media(media="screen")
    console.get_by_role("link", name="Go to the console").click()
    room.join("Haiti")
    expect(console.locator("#checklist")).to_contain_text("Groups joined: 1 of 48")

    console.goto(console.url + "?language=es")
    room.step("Iniciar el ejercicio", "Lanzar inyecto 1", "Abrir puesta en común")
    button(console, "Otro grupo…").click()
    button(console, "Haití").click()
    expect(console.locator(".tile.speaking")).to_contain_text("Haití")
    expect(console.locator("#checklist")).to_be_empty()
    expect(console.locator(".tile").nth(47)).to_be_in_viewport(ratio=0.99)

    button(console, "Respuestas").click()
    console.get_by_label("Proyectar pregunta").select_option(label="3. ¿Dónde buscará más información?")
    expect(console.locator("#answer-heads [aria-pressed=true]")).to_have_text([re.compile(r"^3\. ")])
    assert console.locator("#answers-tab").evaluate("tab => tab.scrollWidth - tab.clientWidth") == 0

    button(console, "Pausar").press("Enter")
    expect(button(console, "Reanudar")).to_be_focused()


def test_the_rehearsal_button_plays_through_to_a_report(room):
    console = room.first_facilitator()
    button(console, "Rehearse with simulated groups").click()
    expect(console.locator(".band")).to_contain_text("SIMULATED")
    expect(room.tile("Belize")).to_contain_text(re.compile(r"([1-9]) of \1 answered"))
    button(console, "Skip to the report").click()
    with console.expect_download(timeout=120_000) as download:
        console.get_by_role("link", name="Download the PDF").click(timeout=120_000)
    text = pdf_text(Path(download.value.path()).read_bytes())
    assert "SIMULATED: a program made up" in text
    answers = re.findall(r"\(UTC[^)]*\) (\d+) / (\d+)", text)
    assert [given == asked != "0" for given, asked in answers] == [True] * 6


def test_a_socket_needs_the_groups_cookie_and_this_sites_origin(room):
    room.prepare("Belize")
    page = room.join("Belize").page
    url = page.url.replace("http", "ws").replace("/groups/", "/live/group/")
    cookie = {"Cookie": "; ".join(f"{each['name']}={each['value']}" for each in page.context.cookies())}
    with connect(url, origin=room.server.url, additional_headers=cookie, proxy=None) as socket:
        assert any("You have joined as Belize" in socket.recv(30) for _ in range(2))
    for origin, headers in (("http://elsewhere.example", cookie), (room.server.url, {})):
        with pytest.raises(InvalidStatus, match="403"):
            connect(url, origin=origin, additional_headers=headers, proxy=None)


def test_the_main_screens_pass_axe_and_fit_their_width(room):
    console = room.prepare("Belize", "Saint Vincent and the Grenadines")
    phone = room.join("Saint Vincent and the Grenadines", **PHONE | {"viewport": {"width": 320, "height": 640}})
    projector = room.projector()
    room.step("Start the exercise", "Release inject 1")
    room.skip_to_round(2)
    phone.sees("Inject 2")

    for tab in ("Injects", "Alert", "Log", "Messages", "Received"):
        phone.tab(tab)
        is_usable(phone.page)
    room.step("Open report-back")
    expect(projector.locator(".answer-chart")).to_be_visible()
    is_usable(projector)
    is_usable(console)
