"""A large export from a real server and its child process."""

from functools import partial
from io import BytesIO
from urllib.request import Request, urlopen
from zipfile import ZipFile

import pytest
from django.conf import settings
from django.contrib.auth.models import User

from evaluations.exports.responses import MAX_ROWS_AT_ONCE
from evaluations.models.public import Registration
from tests.evaluations.public.registrants import SCHOOL, desk_for, hosts
from tests.support.server import Server, called, caribewave, give_database
from tests.support.tabletop import WITHOUT_WAVES, Tabletop, signed_in


def crowd():
    user = User.objects.create_superuser("facilitator")
    desk = desk_for(Tabletop(user, scenario=WITHOUT_WAVES))
    Registration.objects.bulk_create(Registration(desk=desk, **SCHOOL) for _number in range(MAX_ROWS_AT_ONCE + 1))
    return hosts("registrations-csv", desk), signed_in(user).cookies[settings.SESSION_COOKIE_NAME].value


@pytest.mark.process
def test_a_program_gets_its_file_from_one_get(tmp_path):
    give_database(tmp_path)
    path, session = called(partial(caribewave, tmp_path), __name__, "crowd")
    headers = {"Cookie": f"{settings.SESSION_COOKIE_NAME}={session}"}
    with (
        Server(tmp_path) as server,
        urlopen(Request(f"http://127.0.0.1:{server.port}{path}", headers=headers)) as reply,
    ):
        assert reply.headers["Last-Modified"]  # Only a stored export has it.
        lines = ZipFile(BytesIO(reply.read())).read("EXERCISE-registrations.csv").splitlines()
    assert len(lines) == 1 + MAX_ROWS_AT_ONCE + 1
