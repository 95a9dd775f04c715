"""Takes the manual's pictures in each language: python -m tests.browser.screenshots FOLDER [LANGUAGE ...]

Simulated groups are played through the models and pages are opened by address, so no wording is relied on.
"""

import os
import socket
import sys
import tempfile
from datetime import timedelta
from io import BytesIO
from pathlib import Path
from uuid import uuid4

import django
import pypdfium2
from django.conf import settings
from django.db import transaction
from django.urls import reverse
from django.utils import timezone, translation
from PIL import Image
from playwright.sync_api import sync_playwright

from tests.browser import chromium
from tests.browser.room import LAPTOP, PHONE
from tests.support.server import Server

SCENARIO, GROUPS, ROUND = "gulf-of-honduras-tabletop", 6, 3
COUNTRIES = ("HN", "BZ", "GT", "MX")
SOURCE = {"position": "15.0, -60.5", "magnitude": "8.4"}
PROJECTOR = {"viewport": {"width": 1280, "height": 720}}
TALL_WINDOW = {"viewport": {"width": 1200, "height": 1000}}
ADDRESS_ON_SLIPS = "http://192.0.2.10:8000"  # From a range kept for documentation. It is shown, never opened.
GUTTER = 16


def play_into_the_round(facilitator, start):
    """Until about half of the groups have answered. Gives the exercise and the time that it has reached."""
    from evaluations.rehearsal.play import prepare, step
    from exercises.models import Phase
    from injects.scenarios.scenario import library

    exercise, now = prepare(library()[SCENARIO], GROUPS, facilitator, start), start
    while not exercise.rounds.filter(number=ROUND, phase=Phase.DISCUSSION).exists():
        now += step(exercise, now)
    for _ in range(2):
        now += step(exercise, now)
    step(exercise, now)
    return exercise, now


def under_way(facilitator):
    """Played once to learn how long it takes, then again so as to end now, with time left on the timer."""
    from exercises.live import presence

    start = timezone.now() - timedelta(days=1)
    with transaction.atomic():
        length = play_into_the_round(facilitator, start)[1] - start
        transaction.set_rollback(True)
    exercise, _ = play_into_the_round(facilitator, timezone.now() - length)
    for group in exercise.groups.all():
        presence.mark_connected(exercise.pk, group.pk, uuid4())
    return exercise


class Camera:
    def __init__(self, browser, url, folder, language):
        self.browser, self.url, self.folder, self.language = browser, url, folder / language, language
        self.folder.mkdir(parents=True, exist_ok=True)

    def keep(self, name, picture):
        picture.convert("RGB").save(self.folder / f"{name}.webp", quality=80, method=6)

    def take(self, name, path, device, session=None, first=lambda page: None):
        with self.browser.new_context(**device, locale=self.language, reduced_motion="reduce") as context:
            if session:
                context.add_cookies([{"name": settings.SESSION_COOKIE_NAME, "value": session, "url": self.url}])
            page = context.new_page()
            assert page.goto(self.url + path, wait_until="networkidle").ok, path
            assert reverse("sign-in") not in page.url, path
            first(page)
            page.wait_for_timeout(2500)  # For the clocks' first tick, and a map and its wave to be drawn.
            self.keep(name, Image.open(BytesIO(page.screenshot())))


def compute_waves(page):
    for name, value in SOURCE.items():
        page.locator(f"#source-form [name={name}]").fill(value)
        page.keyboard.press("Tab")
    page.locator("#source-form button.primary").click()
    page.locator("#who-is-hit").wait_for(timeout=120_000)
    page.wait_for_timeout(1000)  # It scrolls to the result.
    page.evaluate("scrollTo(0, 0)")


def choose_countries(page):
    for key in COUNTRIES:
        page.locator(f"input[type=checkbox][value={key}]").first.check()


def choose_a_warning(page):
    page.locator("#to-product").click()
    page.locator("#product-form [value=warning]").check()


def side_by_side(pdf):
    pages = [page.render(scale=1.4).to_pil() for page in pypdfium2.PdfDocument(bytes(pdf))]
    width, height = pages[0].size
    sheet = Image.new("RGB", (len(pages) * (width + GUTTER) + GUTTER, height + 2 * GUTTER), "#d3dde4")
    for place, page in enumerate(pages):
        sheet.paste(page, (GUTTER + place * (width + GUTTER), GUTTER))
    return sheet


def take_preparation(camera, facilitator, session):
    from exercises.setup.preparation import GroupPlan, create_exercise
    from injects.scenarios.scenario import library

    camera.take("maker", reverse("make-scenario"), TALL_WINDOW, session, compute_waves)
    camera.take("new-exercise", reverse("new-exercise"), LAPTOP, session, choose_countries)
    scenario = library()[SCENARIO]
    exercise = create_exercise(
        scenario, scenario.as_read().title, [GroupPlan(key) for key in COUNTRIES], by=facilitator
    )
    camera.take("checklist", reverse("prepare", args=[exercise.pk]), LAPTOP, session)
    camera.take("join-sheet", reverse("join-sheet", args=[exercise.pk]), LAPTOP, session)


def take_the_room(camera, facilitator, session):
    from exercises.control import controls

    exercise = under_way(facilitator)
    camera.take("console", reverse("console", args=[exercise.pk]), LAPTOP, session)
    link, phone = reverse("group-link", args=[exercise.groups.first().token]), PHONE | {"device_scale_factor": 1.5}
    camera.take("group", link, phone)
    camera.take("alert", link, phone, first=choose_a_warning)
    controls.open_report_back(exercise.rounds.get(number=ROUND))
    camera.take("projector", reverse("projector", args=[exercise.pk]), PROJECTOR, session)


def take_evaluation(camera, facilitator, session):
    from evaluations.rehearsal.play import rehearse_at_once
    from evaluations.report.versions import make_report
    from injects.scenarios.scenario import library

    ended = rehearse_at_once(library()[SCENARIO], GROUPS, by=facilitator)
    camera.take("decisions", reverse("decisions", args=[ended.pk]), TALL_WINDOW, session)
    camera.take("findings", reverse("findings", args=[ended.pk]), TALL_WINDOW, session)
    brief = ended.reports.create(language=camera.language, version=1, kind="brief")
    make_report(brief)
    camera.keep("brief", side_by_side(brief.pdf))


def main(folder, languages, scratch):
    # The server's own data folder, and none of the services of whoever runs this.
    for name in ("CARIBEWAVE_URL", "CARIBEWAVE_EMAIL_URL", "CARIBEWAVE_SECRET_KEY", "DATABASE_URL", "REDIS_URL"):
        os.environ.pop(name, None)
    os.environ["CARIBEWAVE_DATA_DIR"] = str(scratch / "data")
    os.environ["DJANGO_SETTINGS_MODULE"] = "caribewave_site.settings"
    os.environ["DJANGO_ALLOW_ASYNC_UNSAFE"] = "1"  # Playwright runs an event loop in this thread.
    django.setup()
    from django.contrib.auth.models import User

    from tests.support.tabletop import signed_in

    server = Server(scratch, CARIBEWAVE_URL=ADDRESS_ON_SLIPS)
    with socket.create_server(("127.0.0.1", 0)) as free:
        server.port = free.getsockname()[1]
    url = f"http://127.0.0.1:{server.port}"
    with server, sync_playwright() as playwright:
        browser = chromium.launch(playwright)
        for language in languages or dict(settings.LANGUAGES):
            with translation.override(language):
                facilitator = User.objects.create_superuser(language, first_name=translation.gettext("Facilitator"))
                session = signed_in(facilitator).session.session_key
                for take in (take_preparation, take_the_room, take_evaluation):
                    take(Camera(browser, url, folder, language), facilitator, session)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(Path(sys.argv[1]), sys.argv[2:], Path(temporary))
