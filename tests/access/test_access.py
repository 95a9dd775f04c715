"""Every route against every role. A route missing from the table fails the first test."""

import re
from copy import deepcopy

import pytest
from django.contrib.auth.models import User
from django.test import Client
from django.urls import reverse

from caribewave_site.server.body_limits import UPLOADS
from caribewave_site.tasks import heartbeats
from exercises.models import Role
from injects.scenarios.editing import with_inject
from injects.storage.attachments import save_file
from tests.access.addresses import FILES, FRAGMENTS, GETS, POSTS, routes
from tests.access.bodies import body_for
from tests.access.roles import EVERYONE, SCREENS
from tests.access.sweep import each_address, undone
from tests.support.attachments import picture
from tests.support.organisation import member_of, organisation_of
from tests.support.tabletop import SCENARIO, Tabletop, device_of, projector_of, signed_in

pytestmark = pytest.mark.slow

SERVED, REFUSED = "served", "refused"


@pytest.fixture
def play(facilitator):
    attached = SCENARIO.injects[0].model_copy(update={"attachments": (save_file("zone.png", picture((9, 9))),)})
    play = Tabletop(facilitator, scenario=with_inject(SCENARIO, attached, replacing=0))
    play.organisation = organisation_of(facilitator, play.exercise)
    play.reach(1)
    return play


@pytest.fixture
def ask(play, facilitator):
    """Sends a request as a role, and then undoes it, so that one exercise serves every case."""
    evaluator, other = User.objects.create_user("evaluator"), User.objects.create_superuser("other")
    play.exercise.members.create(user=evaluator, role=Role.EVALUATOR)
    organisation_of(other, Tabletop(other).exercise)
    clients = {
        "anonymous": Client(),
        "group": device_of(play.belize),
        "other group": device_of(play.cuba),
        "projector": projector_of(play),
        "evaluator": signed_in(evaluator),
        "colleague": signed_in(member_of(play.organisation)),
        "other facilitator": signed_in(other),
        "facilitator": signed_in(facilitator),
    }
    assert clients.keys() == EVERYONE

    def ask(role, url, body=None):
        client, cookies = clients[role], deepcopy(clients[role].cookies)
        with undone():
            reply = client.get(url) if body is None else client.post(url, body)
        client.cookies = cookies
        return reply

    return ask


def outcome(reply):
    """Any other status, such as a 400 or a 405, proves nothing about access and so matches neither."""
    if reply.status_code in (403, 404) or reply.get("Location", "").startswith(reverse("sign-in")):
        return REFUSED
    return SERVED if reply.status_code in (200, 204, 302) else reply.status_code


def surprises(ask, allowed, url, body=None):
    outcomes = {role: outcome(ask(role, url, body)) for role in sorted(EVERYONE)}
    return {role: got for role, got in outcomes.items() if got != (SERVED if role in allowed else REFUSED)}


def failing(by_route):
    return {name: found for name, found in by_route.items() if found}


def test_the_table_knows_every_route():
    # As lists, or a new route could pass under an old name.
    assert sorted((name for name, _ in routes()), key=str) == sorted(
        {*GETS, *POSTS, "live", "live-map", "live-gauges", "live-wave", "live-graphics"}
    )


def test_who_may_open(play, ask, monkeypatch):
    # As in a running server, or /healthz is a 503 for everyone.
    monkeypatch.setattr(heartbeats, "is_recent", lambda *arguments: True)
    assert failing({name: surprises(ask, GETS[name], url) for name, url in each_address(GETS, play)}) == {}


def test_who_may_post(play, ask):
    found = {name: surprises(ask, POSTS[name], url, body_for(name, play)) for name, url in each_address(POSTS, play)}
    assert failing(found) == {}


@pytest.mark.parametrize("route", ["live", "live-map", "live-gauges", "live-wave"])
def test_who_may_watch(route, play, ask):
    def url(kind):
        subject = play.exercise if kind in ("staff", "console", "projector") else play.belize
        return reverse(route, args=[kind, subject.pk])

    assert failing({kind: surprises(ask, SCREENS[kind], url(kind)) for kind in SCREENS}) == {}


def test_a_request_that_fails_for_another_reason_is_not_taken_for_access(play, ask):
    url = reverse("log", args=[play.belize.pk])
    assert [outcome(ask("group", url, body)) for body in (None, {}, body_for("log", play))] == [405, 422, SERVED]


def test_every_page_says_exercise_and_every_file_is_named_as_one(play, ask):
    for name, url in each_address([name for name in GETS if name not in FRAGMENTS], play):
        reply = ask("facilitator" if "facilitator" in GETS[name] or not GETS[name] else "group", url)
        if name in FILES:
            assert 'filename="EXERCISE-' in reply["Content-Disposition"], name
        else:
            about_sirens = re.match("/organisations/[^/]+/(sirens|tests|log|protocol)/", url)
            assert f"<strong>{'RECORDS ONLY' if about_sirens else 'EXERCISE'}</strong>" in reply.text, name


def test_every_page_with_a_file_box_has_a_limit_and_no_other(play, ask):
    pages = {name: ask("facilitator", url) for name, url in each_address(GETS, play)}
    assert {name for name, page in pages.items() if b'type="file"' in page.content} == set(UPLOADS)


def test_the_other_method_lets_nobody_else_in(play, ask):
    let_in = {}
    for name, url in each_address(sorted(GETS.keys() ^ POSTS.keys()), play):
        outsiders, body = EVERYONE - (GETS | POSTS)[name], {} if name in GETS else None
        let_in[name] = {role for role in outsiders if outcome(ask(role, url, body)) not in (REFUSED, 405)}
    assert failing(let_in) == {}
