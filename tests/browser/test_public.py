"""A member of the public, on a phone, while the server is crowded."""

import socket
import sqlite3
from contextlib import ExitStack, closing
from functools import partial

from django.contrib.auth.models import User
from playwright.sync_api import expect

from caribewave_site.server.gate.pages import MAX_FORMS
from exercises.control import controls
from exercises.models import Exercise
from tests.browser.room import PHONE, button, is_usable, link
from tests.evaluations.public.registrants import desk_for
from tests.support.server import DATABASE, called, caribewave
from tests.support.tabletop import Tabletop


def open_desk():
    facilitator = User.objects.create_user("facilitator")
    play = Tabletop(facilitator)
    play.reach(2)
    play.do(controls.next_round, play.round(2))
    return desk_for(play).code


def release_next():
    controls.release(Exercise.objects.get().rounds.get(number=3))


def crowd_in(server, code, stack):
    """Fills the queue with forms, which wait behind one that waits for the database."""
    database = stack.enter_context(closing(sqlite3.connect(server.folder / DATABASE)))
    database.execute("BEGIN IMMEDIATE")
    token = "a" * 32
    form = f"csrfmiddlewaretoken={token}&uid={'1' * 32}&category=family&name=Crowd&country=BZ&people=2&activities=plan"
    head = f"POST /register/{code}/ HTTP/1.0\r\nHost: 127.0.0.1\r\nCookie: caribewave_csrf={token}\r\n"
    head += f"Content-Type: application/x-www-form-urlencoded\r\nContent-Length: {len(form)}\r\n\r\n"
    for _ in range(MAX_FORMS):
        stack.enter_context(socket.create_connection(("127.0.0.1", server.port))).sendall((head + form).encode())


def test_a_family_registers_in_a_crowd_and_follows_the_messages(room):
    run = partial(called, partial(caribewave, room.server.folder), __name__)
    code, page = run("open_desk"), room.device(**PHONE)
    page.clock.install()
    page.goto(f"{room.server.url}/register/{code}/")
    page.locator("[name=category]").select_option("family")
    page.locator("[name=name]").fill('The "Peña" family')
    page.locator("[name=country]").select_option("BZ")
    page.locator("[name=people]").fill("4")
    page.get_by_label("Evacuation drill").check()
    with ExitStack() as stack:
        crowd_in(room.server, code, stack)
        button(page, "Register").click()
        expect(page.get_by_text("Your form is not saved yet")).to_be_visible()
    is_usable(page)
    page.clock.fast_forward(7_000)
    expect(page.get_by_role("heading", name='The "Peña" family')).to_be_visible()

    link(page, "Messages").click()
    summary = page.locator(".plain-summary")
    expect(summary).to_contain_text("Tsunami waves may reach your coast.")
    is_usable(page)
    page.get_by_text("Exercise message 1").click()
    run("release_next")
    polls = []
    page.on("request", lambda request: "/refresh/" in request.url and polls.append(request))
    page.route("**/refresh/*", lambda route: route.fulfill(status=503, headers={"Retry-After": "50"}), times=1)
    page.clock.fast_forward(26_000)
    expect(page.get_by_text("Many people are reading")).to_be_visible()
    page.clock.fast_forward(30_000)
    page.evaluate("document.dispatchEvent(new Event('visibilitychange'))")
    page.wait_for_timeout(200)
    assert len(polls) == 1
    page.clock.fast_forward(21_000)
    expect(summary).to_contain_text("Over 3 m")
    expect(page.get_by_text("Many people are reading")).to_be_hidden()
    expect(page.locator(".message[open]")).to_contain_text("Exercise message 1")
