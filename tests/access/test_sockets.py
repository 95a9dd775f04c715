"""Real sockets on a real server."""

import json

import pytest
from websockets.exceptions import InvalidStatus

from exercises.screens.viewers import Kind
from exercises.sockets.consumer import socket_routes
from tests.access.roles import SCREENS
from tests.access.site import is_closed, running
from tests.caribewave_site.region.rig import PATIENCE
from tests.support.server import caribewave

ROLES = ["anonymous", "other group", "group", "projector", "evaluator", "facilitator", "other facilitator"]


def opens(site, role, kind, **options):
    try:
        with site.screen(role, kind, **options) as screen:
            return "parts" in json.loads(screen.recv(PATIENCE))
    except InvalidStatus as refusal:
        assert refusal.response.status_code == 403  # noqa: PT017
        return False


def test_the_table_knows_every_socket():
    assert [str(route.pattern) for route in socket_routes] == ["live/<str:kind>/<uuid:subject>/"]
    assert set(SCREENS) == set(Kind)


@pytest.mark.parametrize("kind", SCREENS)
def test_who_may_connect(site, kind):
    assert {role for role in ROLES if opens(site, role, kind)} == SCREENS[kind]


@pytest.mark.parametrize("origin", [None, "null", "http://elsewhere.example", "http://127.0.0.1:1", "http://é"])
def test_a_socket_from_another_origin_is_refused(site, origin):
    assert not opens(site, "facilitator", "console", origin=origin)


def test_a_socket_to_any_other_address_is_refused_quietly(site):
    with pytest.raises(InvalidStatus, match="403"), site.socket("group", f"/g/{site.facts['token']}/"):
        pass
    assert "No route" not in site.server.output


@pytest.mark.process
def test_whoever_is_shut_out_loses_their_sockets_and_nobody_else_does(tmp_path):
    with running(tmp_path) as site, site.screen("other group", "group", "other group") as bystander:
        base = f"/exercises/{site.facts['exercise']}"
        for role, kind, by, path, form in [
            ("group", "group", "facilitator", f"{base}/groups/{site.facts['group']}/change/", {"action": "revoke"}),
            ("projector", "projector", "facilitator", f"{base}/team/", {"projector": ""}),
            ("evaluator", "console", "facilitator", f"{base}/team/", {"remove": site.facts["evaluator"]}),
            ("leaving", "console", "leaving", "/sign-out/", {"next": "/"}),
        ]:
            with site.screen(role, kind) as one, site.screen(role, kind) as another:
                assert all(screen.recv(PATIENCE) for screen in (one, another))
                assert site.ask(by, path, form).status == 302
                assert (is_closed(one), is_closed(another), opens(site, role, kind)) == (True, True, False), role
        assert bystander.ping().wait(PATIENCE)

        with site.screen("facilitator", "console") as console:
            link = caribewave(tmp_path, "password", "facilitator").stdout.split()[-1]
            assert link.startswith(f"{site.server.url}/password/")
            twice = dict.fromkeys(["password", "again"], "inland and upward")
            assert site.ask("anonymous", link.removeprefix(site.server.url), twice).status == 302
            assert is_closed(console)
    assert "Traceback" not in site.server.output
