"""Every route against every role. A route missing from the table fails the first test."""

import re
from operator import methodcaller
from uuid import uuid4

import pytest
from django.contrib.auth.models import User
from django.test import Client
from django.urls import reverse

from caribewave_site.server.body_limits import UPLOADS
from exercises.delivery.contacts import add_contact
from exercises.models import Role
from injects.scenarios.editing import with_inject
from injects.storage.attachments import save_file
from tests.access.addresses import FILES, FRAGMENTS, GETS, POSTS, address, routes
from tests.access.roles import SCREENS
from tests.access.sweep import each_address
from tests.support.attachments import picture
from tests.support.organisation import member_of, organisation_of
from tests.support.tabletop import SCENARIO, Tabletop, device_of, signed_in


@pytest.fixture
def play(facilitator):
    attached = SCENARIO.injects[0].model_copy(update={"attachments": (save_file("zone.png", picture((9, 9))),)})
    play = Tabletop(facilitator, scenario=with_inject(SCENARIO, attached, replacing=0))
    play.organisation = organisation_of(facilitator, play.exercise)
    return play


@pytest.fixture
def clients(play, facilitator):
    play.reach(1)
    evaluator, other = User.objects.create_user("evaluator"), User.objects.create_superuser("other")
    play.exercise.members.create(user=evaluator, role=Role.EVALUATOR)
    organisation_of(other, Tabletop(other).exercise)
    projector = Client()
    projector.get(reverse("projector-link", args=[play.exercise.projector_token]))
    return {
        "anonymous": Client(),
        "group": device_of(play.belize),
        "other group": device_of(play.cuba),
        "projector": projector,
        "evaluator": signed_in(evaluator),
        "colleague": signed_in(member_of(play.organisation)),
        "other facilitator": signed_in(other),
        "facilitator": signed_in(facilitator),
    }


def admitted(clients, ask, refusals=(403, 404)):
    replies = {role: ask(client) for role, client in clients.items()}
    return {
        role
        for role, reply in replies.items()
        if reply.status_code not in refusals and not reply.get("Location", "").startswith(reverse("sign-in"))
    }


def test_the_table_knows_every_route():
    # As lists, or a new route could pass under an old name.
    assert sorted((name for name, _ in routes()), key=str) == sorted({*GETS, *POSTS, "live", "live-map"})


@pytest.mark.parametrize("name", GETS)
def test_who_may_open(name, play, clients):
    url = address(name, play)
    assert admitted(clients, lambda client: client.get(url)) == GETS[name]


@pytest.mark.parametrize("name", POSTS)
def test_who_may_post(name, play, clients):
    url, fields = (
        address(name, play),
        {
            "action": {
                "control": "pause",
                "arrange-inject": "up",
                "real-event": "stop",
            }.get(name, "renew")
        },
    )
    fields |= {"remove": add_contact(play.belize, "desk@example.org").pk, "uid": uuid4(), "language": "en"}
    assert admitted(clients, lambda client: client.post(url, fields)) == POSTS[name]


@pytest.mark.parametrize("route", ["live", "live-map"])
@pytest.mark.parametrize("kind", SCREENS)
def test_who_may_watch(route, kind, play, clients):
    subject = play.exercise if kind in ("staff", "console", "projector") else play.belize
    assert admitted(clients, lambda client: client.get(reverse(route, args=[kind, subject.pk]))) == SCREENS[kind]


@pytest.mark.parametrize(
    "name",
    [name for name in GETS if name not in (*FILES, *FRAGMENTS)],
)
def test_every_page_says_exercise(name, play, clients):
    page = clients["facilitator" if "facilitator" in GETS[name] or not GETS[name] else "group"].get(address(name, play))
    about_sirens = re.match("/organisations/[^/]+/(sirens|tests|log|protocol)/", page.request["PATH_INFO"])
    assert f"<strong>{'RECORDS ONLY' if about_sirens else 'EXERCISE'}</strong>" in page.text


@pytest.mark.parametrize("name", FILES)
def test_every_file_is_named_as_an_exercise(name, play, clients):
    assert (
        'filename="EXERCISE-'
        in clients["facilitator" if "facilitator" in GETS[name] else "group"].get(address(name, play))[
            "Content-Disposition"
        ]
    )


def test_every_page_with_a_file_box_has_a_limit_and_no_other(play, clients):
    pages = {name: clients["facilitator"].get(url) for name, url in each_address(GETS, play)}
    assert {name for name, page in pages.items() if b'type="file"' in page.content} == set(UPLOADS)


def test_the_other_method_lets_nobody_else_in(play, clients):
    let_in = {}
    for name, url in each_address(sorted(GETS.keys() ^ POSTS.keys()), play):
        outsiders = {role: client for role, client in clients.items() if role not in (GETS | POSTS)[name]}
        ask = methodcaller("post" if name in GETS else "get", url)
        let_in[name] = admitted(outsiders, ask, refusals=(403, 404, 405))
    assert {name: roles for name, roles in let_in.items() if roles} == {}
