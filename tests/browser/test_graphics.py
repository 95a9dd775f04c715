"""A group opens an inject's graphics and watches the gauges, on the narrowest phone."""

from playwright.sync_api import expect

from tests.browser.room import PHONE, Room, button, is_usable
from tests.support.server import Server, caribewave, give_database

AT_THE_FORECAST = """
from django.urls import reverse
from exercises.control import controls, schedule
from exercises.setup.preparation import GroupPlan, create_exercise
from exercises.setup.scheduling import set_schedule
from injects.scenarios.computed import Graphic, LocalReport
from injects.scenarios.scenario import FIRST_SCENARIO, library

scenario = library()[FIRST_SCENARIO]
reports = (LocalReport(recipients=["Belize"], text="The sea has drawn back."), LocalReport(text="All is calm."))
graphics = (Graphic.POLYGONS, Graphic.STATISTICS)
forecast = scenario.injects[2].model_copy(update={"reports": reports, "graphics": graphics})
exercise = create_exercise(scenario.model_copy(update={"injects": (forecast,)}), "Waves", [GroupPlan("BZ")], by=None)
set_schedule(exercise, scheduled=True, speed=30)
controls.start(exercise)
schedule.send_now(exercise.rounds.get())
print(reverse("group-link", args=[exercise.groups.get().token]))
"""


def test_graphics_load_when_asked_for_and_gauges_grow(browser, tmp_path):
    give_database(tmp_path)
    played = caribewave(tmp_path, "shell", "-c", AT_THE_FORECAST)
    assert played.returncode == 0, played.stderr
    with Server(tmp_path) as server:
        room, asked = Room(browser, server), []
        page = room.device(**PHONE | {"viewport": {"width": 320, "height": 640}})
        page.on("request", lambda request: "graphic=" in request.url and asked.append(request.url))
        page.goto(server.url + played.stdout.split()[-1])
        expect(page.get_by_role("region", name="Local report")).to_contain_text("The sea has drawn back.")
        assert asked == []

        page.get_by_text("Maps and figures (2)").click()
        page.locator("tsunami-graphics").scroll_into_view_if_needed()
        expect(page.get_by_role("img", name="Forecast polygons · Whole area")).to_be_visible()
        page.locator("#injects").get_by_label("Area shown").select_option("BZ")
        expect(page.get_by_role("img", name="Forecast polygons · Belize")).to_be_visible()
        is_usable(page)

        button(page, "Map").click()
        button(page, "Gauges").click()
        page.locator(".gauges-live").get_by_text("Figures as a table").click()
        up_to = page.get_by_text("Sea level above the tide, up to")
        expect(up_to).not_to_have_text(up_to.inner_text())
        room.close()
    assert room.script_errors == []
