import asyncio
import gzip
import json
import re
from html import unescape
from urllib.parse import urlencode
from uuid import uuid4

import pytest
from asgiref.sync import async_to_sync
from django.core.cache import cache
from django.core.handlers.asgi import ASGIHandler
from django.test import RequestFactory
from django.urls import reverse

from caribewave_site.server.gate import pages, polls, routing
from caribewave_site.server.gate.refusals import LATEST_SECONDS, SOONEST_SECONDS, ComeBack
from evaluations.models.public import Registration
from evaluations.public import urls as public_urls
from evaluations.public.erasing import erase
from evaluations.public.views.polls import answer_polls
from exercises.control.corrections import recall
from exercises.real_events import stops
from tests.evaluations.public.registrants import SCHOOL, desk_for, enrol, own

CSRF = "a" * 32


@pytest.fixture
def gate(settings):
    settings.ALLOWED_HOSTS = ["testserver"]
    return routing.PublicGate(ASGIHandler())


@pytest.fixture
def desk(transactional_db, play):
    return desk_for(play)


async def ask(gate, path, form=None, **headers):
    headers = {"host": "testserver", "cookie": f"caribewave_csrf={CSRF}", **headers}
    if form:
        headers["content-type"] = "application/x-www-form-urlencoded"
    pairs = [(name.replace("_", "-").encode(), value.encode()) for name, value in headers.items()]
    path, _, query = path.partition("?")
    scope = {"type": "http", "method": "POST" if form else "GET", "path": path, "headers": pairs}
    received, sent = asyncio.Queue(), []
    received.put_nowait({"type": "http.request", "body": urlencode(form or {}).encode()})

    async def send(message):
        sent.append(message)

    await gate(scope | {"query_string": query.encode()}, received.get, send)
    reply = {"status": sent[0]["status"], "body": b"".join(each.get("body", b"") for each in sent)}
    return reply | {name.decode().lower(): value.decode() for name, value in sent[0]["headers"]}


@async_to_sync
async def together(*requests):
    return await asyncio.gather(*requests)


def fetch(*arguments, **headers):
    return together(ask(*arguments, **headers))[0]


def test_it_knows_every_public_route_by_its_path():
    for route in public_urls.for_registrants:
        assert reverse(route.name, args=["a-b_c"]).startswith(routing.PAGES)
    for name in ("register", "public-list", "siren-calendar-feed", "planning-feed"):
        assert reverse(name, args=["code"]).startswith(routing.PAGES)
    assert reverse("confirm-mail", args=["a"]).startswith(routing.CONTACT_PAGES)
    for pattern, name in ((routing.REGISTRANT_POLL, "public-refresh"), (routing.CONTACT_POLL, "mail-notices")):
        assert pattern.fullmatch(reverse(name, args=["a-b_c"]))[1] == "a-b_c"


def test_past_the_limit_the_public_is_told_when_to_come_back_and_the_room_is_not(gate, desk, play, monkeypatch):
    monkeypatch.setattr(pages, "MAX_PAGES", 2)
    address = reverse("register", args=[desk.code])
    room = [reverse("group-link", args=[play.belize.token]), reverse("sign-in"), reverse("confirm-mail", args=["none"])]
    replies = together(*(ask(gate, address, accept_language="es") for _ in range(3)))
    assert [(each["status"], each["connection"]) for each in replies] == [(200, "close")] * 2 + [(503, "close")]
    page = replies[2]["body"].decode()
    assert f'http-equiv="refresh" content="{replies[2]["retry-after"]}"' in page
    assert ("EJERCICIO" in page, "/static/" in page) == (True, False)
    gate.pages.admitted = pages.MAX_FORMS
    assert [fetch(gate, path)["status"] for path in room] == [302, 200, 404]


def test_practice_waits_in_a_queue_of_its_own(gate, desk):
    addresses = [reverse("practice"), reverse("register", args=[desk.code]), reverse("practice-links")]
    gate.practice.admitted = pages.MAX_PAGES
    assert [fetch(gate, address)["status"] for address in addresses] == [503, 200, 302]
    gate.practice.admitted, gate.pages.admitted = 0, pages.MAX_PAGES
    assert [fetch(gate, address)["status"] for address in addresses] == [200, 503, 302]


def test_a_form_that_is_turned_away_comes_back_whole_and_registers_once(gate, desk):
    address = reverse("register", args=[desk.code])
    form = SCHOOL | {"name": 'École "A" & <b>', "uid": str(uuid4()), "csrfmiddlewaretoken": CSRF}
    gate.pages.admitted = pages.MAX_FORMS
    refused = fetch(gate, address, form)
    held = re.findall(r'<input type="hidden" name="([^"]*)" value="([^"]*)">', refused["body"].decode())
    assert (refused["status"], Registration.objects.count()) == (503, 0)
    # With no room for a page there is still room for a form.
    gate.pages.admitted = pages.MAX_PAGES
    for _ in range(2):
        assert fetch(gate, address, {name: unescape(value) for name, value in held})["status"] == 302
    assert Registration.objects.get().name == form["name"]


def test_the_more_are_turned_away_the_further_they_are_spread():
    come_back = ComeBack(per_second=10)
    seconds = [come_back.seconds() for _ in range(2000)]
    assert SOONEST_SECONDS == min(seconds) <= max(seconds[:10]) <= SOONEST_SECONDS + 1
    assert LATEST_SECONDS - 5 < max(seconds) <= LATEST_SECONDS


def test_polls_follow_a_recall_a_stop_and_an_erasure(gate, desk, play):
    belize, cuba = enrol(desk), enrol(desk, country="CU")
    second = play.reach(3)

    def poll(*registrations):
        paths = [own("public-refresh", each) + "?messages=&language=fr" for each in registrations]
        replies = together(*(ask(gate, path, accept_encoding="gzip") for path in paths))
        return [each["status"] == 200 and str(json.loads(gzip.decompress(each["body"]))) for each in replies]

    assert [("EXERCICE · Belize" in each, "NUMBER 2" in each) for each in poll(belize, cuba)] == [
        (True, True),
        (False, True),
    ]
    play.do(recall, second)
    cache.clear()
    assert "NUMBER 2" not in poll(belize)[0]
    stops.stop(play.exercise, "Strong shaking", now=play.now)
    erase(cuba, keep_counts=True)
    stopped, erased = poll(belize, cuba)
    assert ("Strong shaking" in stopped, "NUMBER" in stopped, erased) == (True, False, False)


def test_too_many_polls_are_told_to_wait(gate, desk, monkeypatch):
    monkeypatch.setattr(polls, "MAX_WAITING", 2)
    path = own("public-refresh", enrol(desk))
    replies = together(*(ask(gate, path) for _ in range(3)))
    assert [(each["status"], "retry-after" in each) for each in replies] == [(200, False), (200, False), (503, True)]


def test_a_poll_that_fails_does_not_fail_those_beside_it(gate, desk, caplog):
    broken, sound = enrol(desk), enrol(desk)
    desk.registrations.filter(pk=broken.pk).update(time_zone="Atlantis/Nowhere")
    replies = together(*(ask(gate, own("public-refresh", each) + "?messages=") for each in (broken, sound)))
    assert [each["status"] for each in replies] == [503, 200]
    assert "poll failed" in caplog.text


def test_any_number_of_polls_cost_one_query(play, django_assert_num_queries):
    desk = desk_for(play)
    play.reach(3)
    request = RequestFactory().get("/?messages=")
    request.LANGUAGE_CODE = "en"
    asked = [(request, enrol(desk, country=country).token) for country in ("BZ", "HN", "CU") * 3]
    list(answer_polls(asked))
    with django_assert_num_queries(1):
        assert len({reply.content for reply in answer_polls(asked)}) == 3


def test_static_files_are_the_same_from_memory_and_close_their_connection(gate, desk):
    path, headers = "/static/css/public.css", {"accept_encoding": "gzip"}
    usual = fetch(gate, path, **headers)
    fetch(gate, reverse("register", args=[desk.code]))
    assert fetch(gate, path, if_none_match=usual["etag"], **headers)["status"] == 304
    copied = fetch(gate, path, **headers)
    assert (copied["body"], copied["connection"], "connection" in usual) == (usual["body"], "close", False)
    assert fetch(gate, path)["body"] == gzip.decompress(usual["body"])
    assert fetch(gate, "/static/none.css")["status"] == 404
