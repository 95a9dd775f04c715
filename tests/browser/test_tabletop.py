"""The whole 90 minutes: a facilitator, three groups, an evaluator and a projector, against the real server."""

import re
from pathlib import Path

from playwright.sync_api import expect

from tests.browser.room import PHONE, button
from tests.support.tabletop import pdf_text

TOLD = [["The public", "Media"], ["Siren"]]


def test_five_rounds_yield_a_report_with_the_right_figures(room):
    console = room.prepare("Belize", "Honduras", "Jamaica")
    evaluator, projector = room.evaluator(), room.projector()
    expect(projector.get_by_role("heading", name="Join your group")).to_be_visible()

    pushes = []
    laptop = room.device()
    laptop.on("websocket", lambda socket: socket.on("framereceived", lambda frame: pushes.append(frame)))
    belize, honduras = room.join("Belize", laptop), room.join("Honduras", **PHONE)
    phone = room.device(**PHONE)
    phone.goto(room.server.url)
    phone.get_by_label("Your group's code").fill(room.codes["Jamaica"].lower())
    button(phone, "Join").click()
    expect(phone.get_by_text("You have joined as Jamaica")).to_be_visible()
    jamaica = room.join("Jamaica", phone)
    groups = (belize, honduras, jamaica)
    expect(console.locator("#tally")).to_contain_text("3 of 3 connected")

    # They would come by the clock, and change the counts below.
    console.locator("details:has(#reaction-mode) > summary").click()
    console.get_by_label("Reactions go out").select_option(label="Never")

    # Round 1
    room.step("Start the exercise", "Release inject 1")
    for group in groups:
        group.sees("Inject 1: Strong shaking")
        group.answer(
            "Long shaking, people in the streets", ["Yes"], ["Sea-level gauges"], ["No"], None, None, "Stand by"
        )
    expect(evaluator.locator("#tally")).to_contain_text("3 received · 3 finished")
    expect(evaluator.locator("[hx-post]")).to_have_count(0)
    room.step("Open report-back")
    expect(projector.locator("h1")).to_have_text("Belize reports back")
    expect(projector.get_by_text("Long shaking, people in the streets")).to_have_count(3)

    # Round 2
    room.step("Next round", "Release inject 2")
    for group, first_wave in zip(groups, ("1545", "14:15", ["No time is given for our country"]), strict=True):
        group.sees("Inject 2")
        group.answer(first_wave, "14:12", ["Watch"], *TOLD, "Be ready to leave")
    assert any("BELIZE CITY" in frame for frame in pushes)
    expect(belize.question(1)).to_contain_text("15:45 UTC · 09:45 local")
    room.move_clock("14:20")
    expect(honduras.page.locator("[data-clock=utc]")).to_contain_text("14:20:")
    honduras.issue("Warning", "Aléjense de la costa")
    expect(room.tile("Honduras")).to_contain_text("Warning")
    evaluator.get_by_role("link", name="Evaluation").click()
    evaluator.get_by_role("main").get_by_role("link", name="Timing", exact=True).click()
    evaluator.get_by_role("link", name="Belize").click()
    evaluator.get_by_label("Fax: Other answers and comment. Inject 2").click()
    button(evaluator, "Not received").click()
    belize.tab("Received")
    expect(belize.page.get_by_label("Fax: Not received. Inject 2")).to_be_visible()
    belize.page.get_by_label("Email: Received now. Inject 2").click()
    expect(evaluator.locator("#timing-sheet [data-state=received]")).to_contain_text("after")
    room.step("Open report-back")

    # Round 3: Jamaica loses its connection, and carries on.
    room.step("Next round", "Release inject 3")
    for group in groups:
        group.sees("Inject 3")
    room.move_clock("14:30")
    # Paused, so that 14:30 does not depend on how fast this machine is.
    button(console, "Pause").click()
    for group in groups:
        expect(group.page.get_by_text("The exercise is paused")).to_be_visible()
    jamaica.go_offline()
    belize.issue("Warning", "Leave the coast now")
    jamaica.issue("Advisory", "Leave the beaches")
    jamaica.log("Closed Kingston harbour while offline")
    expect(honduras.question(2)).to_be_hidden()  # How long is left: its wave has come.
    for group, band, left in zip(groups, ("Over 3 m", "Over 3 m", "1 to 3 m"), ("80", None, "84"), strict=True):
        group.answer([band], left, ["Yes"], "Low-lying towns", "Roads are cut", ["Raise it"], "More waves will follow")
    expect(room.tile("Belize")).to_contain_text("7 of 7 answered")
    expect(room.tile("Jamaica")).to_contain_text("0 of 6 answered")
    expect(belize.page.get_by_text("Reading aid")).to_have_count(0)
    room.step("Resume", "Open report-back")
    expect(belize.page.locator(".aid:visible")).to_contain_text(re.compile(r"Over 3 m.*15:45 UTC.*1h 1\dm", re.S))

    # Round 4 goes out while Jamaica is still away.
    room.step("Next round", "Release inject 4")
    belize.sees("Inject 4")
    expect(room.tile("Jamaica")).to_contain_text("Not received")
    jamaica.come_back()
    expect(room.tile("Jamaica")).to_contain_text(re.compile("Advisory.*✓ Received", re.S))
    for group in groups:
        group.sees("Inject 4")
        group.answer(["Yes"], None, ["Yes, before it"], ["Hold it"], "Stay away from the shore")
    room.step("Open report-back")

    # Round 5
    room.step("Next round", "Release inject 5")
    for group in groups:
        group.sees("Inject 5")
        group.answer(["Cancellation"], ["Gauge readings"], "The waterfront", "The disaster office")
        group.issue("Cancellation")
        group.is_saved()
    room.step("Open report-back", "End the exercise")
    expect(jamaica.page.get_by_text("The exercise has ended")).to_be_visible()

    evaluator.get_by_role("link", name="Report", exact=True).click()
    for annex in ("Every product issued", "Record of answers and logs"):
        evaluator.get_by_role("checkbox", name=annex).check()
    button(evaluator, "Make the report").click()
    expect(evaluator.get_by_role("progressbar")).to_be_visible()
    with evaluator.expect_download(timeout=120_000) as download:
        evaluator.get_by_role("link", name="Download the PDF").click(timeout=120_000)
    text = pdf_text(Path(download.value.path()).read_bytes())

    for row in (
        r"15:45 Belize City Warning 14:30 .{0,20} 75 min",
        r"14:15 Puerto Cortes Warning 14:20 .{0,20} 5 min late",
        r"15:49 Montego Bay Advisory 14:30 .{0,20} 79 min",
    ):
        assert re.search(row, text), row
    for figure in (
        "Two of the three groups with a forecast wave issued a warning or advisory before it arrived.",
        "Every question was answered.",
        "it matches 12 of the 14 answers given during discussion",
        "The app confirmed every inject’s delivery",
        "15:45 UTC Key: 15:45 UTC at Belize City · agrees",
        "1 to 3 m Key: 0.3 to 1 m · differs",
        "84 min Key: 84 min, until 15:49 UTC at Montego Bay · agrees",
        "14:30 UTC · 09:30 local Closed Kingston harbour while offline",
        "Aléjense de la costa",
        "Email 1 0",
        "Fax 0 1",
    ):
        assert figure in text
    assert "SIMULATED" not in text
