from playwright.sync_api import expect

from tests.browser.room import PHONE, button, is_usable

# Texts of different labels that overlap as this browser sets them, and the least height of any.
# It finds the chart itself, since one found a moment earlier may have been redrawn and have no size.
MEASURE = """() => {
  const chart = document.querySelector(".map-chart");
  if (!chart) return null;
  const texts = [...chart.querySelectorAll("text")].map((text) => [text, text.getBoundingClientRect()]);
  const kin = (one, two) => one.parentNode === two.parentNode;
  const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const overlapping = texts.filter(([one, a]) => texts.some(([two, b]) => !kin(one, two) && meet(a, b)));
  return [overlapping.map(([text]) => text.textContent), Math.min(...texts.map(([, box]) => box.height))];
}"""


def test_the_map_follows_the_exercise_on_every_screen(room):
    console = room.prepare("Belize", "Honduras")
    phone = room.device(**PHONE | {"viewport": {"width": 320, "height": 640}})
    requests = []
    phone.on("request", lambda request: requests.append(request.url))
    phone.clock.install()
    honduras, projector = room.join("Honduras", phone), room.projector()
    room.step("Start the exercise", "Release inject 1")
    room.skip_to_round(2)
    honduras.sees("First message")
    honduras.issue("Warning")
    assert [url for url in requests if "/map/" in url] == []

    expect(console.locator(".map-chart .for-player", has_text="Honduras")).to_have_text("HondurasWarning")
    honduras.tab("Map")
    expect(phone.locator(".map-chart [data-reached-at]")).to_have_count(2)
    expect(phone.locator(".map-live")).not_to_contain_text("14:15")
    room.step("Open report-back")
    console.reload()
    expect(projector.locator(".map-chart .issued")).to_have_count(2)
    for page, points in ((phone, 4), (console, 4), (projector, 0)):
        expect(page.locator(".map-chart [data-reached-at]")).to_have_count(points)
        while (measured := page.evaluate(MEASURE)) is None:
            page.locator(".map-chart").wait_for()
        overlapping, least_height = measured
        assert overlapping == []
        assert least_height >= 12
    assert phone.evaluate("[document.documentElement, document.querySelector('.tabs')].map(e => e.scrollWidth)") == [
        320,
        320,
    ]

    # Offline there is no push, and no server's time to undo the winding on.
    honduras.go_offline()
    reached = phone.locator(".map-chart .reached title")
    expect(reached).to_have_count(0)
    phone.clock.fast_forward("08:00")
    expect(reached).to_have_text(["Puerto Cortes, Honduras: 14:15 UTC, Waves possible, no height given"])
    assert [url for url in requests if not url.startswith(room.server.url)] == []

    honduras.come_back()
    watch_the_hot_wash(room, projector, honduras)


def watch_the_hot_wash(room, projector, honduras):
    """The animation, while the exercise still runs."""
    console = room.console
    room.move_clock("14:20")
    console.emulate_media(reduced_motion="reduce")
    console.goto(room.exercise_url + "decisions/")
    console.get_by_label("What to show").select_option(label="The wave and the alerts")
    button(console, "Put on the projector").click()

    slider = projector.get_by_role("slider")
    expect(slider).not_to_have_value("0")
    button(projector, "Pause").click()
    own = projector.locator(".callout", has_text="Honduras").locator("text:visible")
    slider.press("Home")
    expect(own).to_have_text(["Honduras", "Nothing issued"])
    calm = projector.locator("canvas").evaluate("canvas => canvas.toDataURL()")
    slider.fill("14")
    expect(own).to_have_text(["Honduras", "Warning"])
    slider.press("ArrowRight")
    expect(own).to_have_text(["Honduras", "14:15", "Warning"])
    assert projector.locator("canvas").evaluate("canvas => canvas.toDataURL()") != calm

    honduras.issue("Advisory")
    expect(projector.locator(".callout .advisory")).to_have_count(1)
    expect(slider).to_have_attribute("aria-valuetext", "14:15 UTC")
    slider.press("End")
    expect(own).to_have_text(["Honduras", "14:15", "Advisory"])

    console.locator(".animation").scroll_into_view_if_needed()
    expect(button(console, "Play")).to_be_enabled()
    is_usable(console)
    expect(console.get_by_role("slider")).to_have_value("0")
