"""Two tables play Mexico in the Gulf of Honduras tabletop, one well and one badly.

The times are the CARIBE WAVE 23 handbook's: message 2 at 14:25, with Cozumel at 14:57 and Progreso at 19:07.
The heights are read straight from the waves' arrays, by none of the code that gives zones their figures.
"""

import json
import re
from pathlib import Path

import numpy as np
from playwright.sync_api import expect

from tests.browser.room import PHONE, button, is_usable, issue_button, link, unfold
from tests.support.forecasts import honduras

WELL, BADLY = "Mexico", "Mexico at the second table"
SOUTH = "Costa Maya–Chetumal"
NORTH = ["Cancún–Isla Mujeres", "Riviera Maya", "Cozumel"]
GULF = ["Tamaulipas", "Veracruz (Tuxpan)"]
ROAD, HOSPITAL, SHIP = (
    "The road inland is jammed",
    "A hospital cannot move everyone",
    "A ship’s captain asks whether to sail",
)
HARBOUR, MAYOR = "The harbour master has had no alert", "A mayor questions the evacuation"


def bands_by_zone():
    waves, found = honduras().waves, {}
    for number, zone in enumerate(waves.summary.zones):
        if zone.territory == "MX":
            metres = np.nan_to_num(waves.coast_m[waves.coast_zone == number]).max()
            found[zone.name] = "1-3m" if metres >= 1 else "0.3-1m" if metres >= 0.3 else "under-0.3m"
    return found


def fill_in(table, level, zones=None):
    table.tab("Alert")
    form = table.page.locator("#product-form")
    form.get_by_label(level, exact=True).check()
    if zones:
        if form.locator("details[data-zones]").get_attribute("open") is None:
            form.locator("details[data-zones] summary").click()
        button(form, "Tick none").click()
        for zone in zones:
            form.locator(f'input[name=zones][data-name="{zone}"]').check()


def send(table):
    issue_button(table.page).click()
    expect(table.page.locator("#product-form [name=level]:checked")).to_have_count(0)
    table.is_saved()


def issue(table, level, zones=None):
    fill_in(table, level, zones)
    send(table)


def has_had(table, title):
    expect(table.page.locator(".inject h2", has_text=title)).to_be_attached(timeout=90_000)


def fate(table, key):
    return table.page.locator(f".outcome [data-fate={key}]")


def test_mexico_played_well_and_badly_gets_different_injects_outcomes_and_findings(room):
    console = room.first_facilitator()
    console.get_by_label(WELL, exact=True).check()
    unfold(console, "other groups")
    console.get_by_label("Other groups").fill(BADLY)
    console.get_by_label("The country they are in").select_option("MX")
    button(console, "Create exercise").click()
    room.read_join_sheet()
    link(console, "Go to the console").click()
    well, badly = room.join(WELL, **PHONE), room.join(BADLY, **PHONE)
    room.step("Start the exercise", "Release inject 1")
    room.skip_to_round(2)
    room.skip_to_round(3)

    # With the clock stopped, every product has the same minute, however slow this computer is.
    room.move_clock("14:26")
    button(console, "Pause").click()
    well.sees("Forecast and earthquake damage")
    well.answer(["1 to 3 m"], "32")
    fill_in(well, "Advisory", NORTH)
    expect(well.page.get_by_label("Text of the alert")).to_have_value(re.compile("09:57 – [^\n]*Cozumel"))
    send(well)
    issue(well, "Warning", [SOUTH])
    issue(well, "Information statement", GULF)
    issue(badly, "Warning", GULF)
    expect(room.tile("second table")).to_contain_text("2 of 11 zones")
    room.step("Resume")

    for time, title in (("14:30", ROAD), ("14:32", SHIP), ("14:35", HOSPITAL)):
        room.move_clock(time)
        has_had(well, title)
    room.move_clock("14:42")
    has_had(badly, MAYOR)
    room.move_clock("14:44")
    room.step("Open report-back")
    has_had(badly, HARBOUR)  # After half a minute, in case a product is waiting on a phone that was cut off.

    room.skip_to_round(4)
    issue(well, "Warning", [SOUTH])
    issue(well, "Advisory", NORTH)
    room.skip_to_round(5)
    issue(well, "Cancellation")
    issue(badly, "Cancellation")
    issue(badly, "All clear")
    room.step("Open report-back", "End the exercise")

    expect(fate(well, "got-out")).to_contain_text(SOUTH)
    expect(fate(well, "off-the-beach")).to_contain_text("Cozumel")
    expect(well.page.locator(".outcome .failed, .outcome [data-fate=needless]")).to_have_count(0)
    for zone in (SOUTH, *NORTH):
        expect(fate(badly, "unwarned").filter(has_text=zone)).to_be_visible()
    expect(fate(badly, "needless")).to_contain_text("Tamaulipas")
    expect(badly.page.locator("#outcome h2")).to_be_in_viewport()
    expect(badly.page.locator("[data-reaction-notice]:visible")).to_have_count(0)
    badly.tab("Injects")
    is_usable(badly.page)

    link(console, "Get the after-action report").click()
    unfold(console, "All the data")
    with console.expect_download() as download:
        link(console, "Results by zone (json)").click()
    results = json.loads(Path(download.value.path()).read_text())
    met = {group: {each["title"] for each in results["reactions"] if each["group"] == group} for group in (WELL, BADLY)}
    assert met[WELL] >= {ROAD, SHIP, HOSPITAL}
    assert met[BADLY] >= {HARBOUR, MAYOR}
    assert met[WELL].isdisjoint(met[BADLY])

    good, bad = ({row["zone"]: row for row in results["decisions"] if row["group"] == name} for name in (WELL, BADLY))
    bands = bands_by_zone()
    assert {zone: row["band"] for zone, row in good.items()} == bands
    assert {zone for zone, band in bands.items() if band != "under-0.3m"} == {SOUTH, *NORTH}
    assert good["Cozumel"] == {
        "group": WELL,
        "zone": "Cozumel",
        "band": "0.3-1m",
        "first_wave": "2023-03-23T14:57:00Z",
        "level": "advisory",
        "alerted_at": "2023-03-23T14:26:00Z",
        "lead_minutes": 57 - 26,
        "flags": [],
    }
    assert good["Yucatán"]["first_wave"] == "2023-03-23T19:07:00Z"
    assert [row["flags"] for row in good.values()] == [[]] * 11
    assert (bad["Cozumel"]["alerted_at"], bad["Cozumel"]["lead_minutes"]) == (None, None)
    assert bad["Cozumel"]["flags"] == ["no-alert", "all-clear-too-soon"]
    assert bad["Tamaulipas"]["flags"] == ["all-clear-too-soon", "above"]
    assert bad["Campeche"]["flags"] == []

    console.goto(room.exercise_url + "findings/")
    texts = console.locator(".finding-text").all_text_contents()
    praise = console.locator("details:has(> summary:has-text('Strengths')), li.card:has(.eyebrow:has-text('Strength'))")
    praised = praise.locator(".finding-text").all_text_contents()
    strengths, faults = " ".join(praised), " ".join(text for text in texts if text not in praised)
    assert f"{WELL} alerted every threatened zone promptly." in strengths
    assert f"{BADLY} left a threatened coast with no warning or advisory." in faults
    assert BADLY not in strengths
    assert WELL not in faults.replace(BADLY, "")
