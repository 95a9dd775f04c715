"""The console and the projector use their screens, and nobody scrolls."""

import re

from playwright.sync_api import expect

from tests.browser.room import button, is_usable

# The share of an area's cells, on a grid of 16 by 9, that hold some text, a bar or a map.
USED = """(area) => {
  const boxes = [...area.querySelectorAll(".map-chart, progress")].map((each) => each.getBoundingClientRect());
  const texts = document.createTreeWalker(area, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    if (!texts.currentNode.data.trim() || texts.currentNode.parentElement.closest(".unseen, .map-list")) continue;
    const range = new Range();
    range.selectNode(texts.currentNode);
    boxes.push(...range.getClientRects());
  }
  const { left, top, width, height } = area.getBoundingClientRect();
  let used = 0;
  for (let cell = 0; cell < 144; cell++) {
    const [x, y] = [left + ((cell % 16) * width) / 16, top + (Math.floor(cell / 16) * height) / 9];
    const across = boxes.filter((box) => box.right > x && box.left < x + width / 16);
    used += across.some((box) => box.bottom > y && box.top < y + height / 9);
  }
  return used / 144;
}"""
SCROLL = "(page) => [page.scrollHeight - page.clientHeight, page.scrollWidth - page.clientWidth]"


def needs_no_scrolling(console):
    for width, height in ((1920, 1080), (1366, 768)):
        console.set_viewport_size({"width": width, "height": height})
        expect(console.locator(".map-chart")).to_be_in_viewport(ratio=0.99)
        expect(console.locator(".tile").last).to_be_in_viewport(ratio=0.99)
        assert console.locator("html").evaluate(SCROLL) == [0, 0]
        assert console.locator("#watch-area").evaluate(USED) > 0.5


def is_well_used(projector, question):
    expect(projector.locator("#stage h2")).to_contain_text(question)
    for width, height in ((1920, 1080), (1280, 720)):
        projector.set_viewport_size({"width": width, "height": height})
        expect(projector.locator(".map-chart .front")).to_be_visible()
        pane = projector.locator("[data-pane]")
        expect(pane).not_to_have_attribute("data-more", "")
        assert projector.locator("#stage").evaluate(USED) > 0.6
        assert pane.evaluate("pane => parseFloat(getComputedStyle(pane).fontSize)") > height / 30


def test_three_groups_fill_the_console_and_the_projector(room):
    console = room.prepare("Belize", "Honduras", "Cuba")
    belize, honduras, projector = room.join("Belize"), room.join("Honduras"), room.projector()
    needs_no_scrolling(console)
    room.step("Start the exercise", "Release inject 1")
    room.skip_to_round(2)
    for table, time, level in ((belize, "15:00", "Advisory"), (honduras, "14:15", "Warning")):
        table.sees("Inject 2")
        table.answer(time, None, [level], ["The public"], ["Siren"], "Walk inland, and stay there until told.")
        table.is_saved()
    honduras.issue("Warning")
    room.move_clock("14:20")

    expect(console.locator("#answer-rows")).to_contain_text("15:00 UTC", use_inner_text=True)
    button(console, "3. Which alert level do you choose?").click()
    expect(console.locator("#answer-rows li").first).to_have_text(re.compile(r"Belize\s+Advisory"), use_inner_text=True)
    expect(console.locator(".map-chart .front")).to_be_visible()
    needs_no_scrolling(console)
    expect(projector.locator(".wave")).to_have_count(0)

    room.step("Open report-back")
    is_well_used(projector, "When is the first wave due")
    expect(projector.locator(".voice")).to_have_text([re.compile("✓.Honduras"), re.compile("✕.Belize 15:45")])
    expect(projector.locator(".standing")).to_contain_text("Warning Honduras")
    console.get_by_label("Project question").select_option(label="5. By which means does it reach them?")
    is_well_used(projector, "By which means")
    button(console, "Next question").click()
    is_well_used(projector, "What should people and agencies do")
    expect(console.locator("#answer-rows")).to_contain_text("Walk inland", use_inner_text=True)
    needs_no_scrolling(console)
    is_usable(console)
    is_usable(projector)

    button(console, "End").click()
    expect(console.locator("#phase")).to_have_text("Ended")
    needs_no_scrolling(console)

    # On a tablet they take turns.
    console.set_viewport_size({"width": 800, "height": 1000})
    button(console, "Map").click()
    expect(console.locator(".map-chart")).to_be_visible()
    expect(console.locator("#tiles")).to_be_hidden()
