"""Against a real server, since the test client has no Daphne in front of it."""

import re
import socket
from contextlib import suppress
from http.client import HTTPConnection, HTTPResponse
from pathlib import Path

import pytest
from websockets.exceptions import ConnectionClosed

from caribewave_site.server.body_limits import MAX_FORM_BYTES, UPLOADS
from injects.common.files import MB
from tests.access.site import is_closed
from tests.caribewave_site.region.rig import CSRF, PATIENCE
from tests.support.server import MANAGE

SPREADSHEET, SCENARIO = "/scenarios/import/spreadsheet/", "/scenarios/import/"


def headers_of(site, role):
    return {"Cookie": f"caribewave_session={site.session(role)}; caribewave_csrf={CSRF}", "X-CSRFToken": CSRF}


def unfinished(site, role, path, headers, body=b""):
    """The reply to a request that is never completed, so one that cannot have waited for the whole body."""
    lines = [f"{name}: {value}\r\n" for name, value in (headers_of(site, role) | headers).items()]
    with socket.create_connection(("127.0.0.1", site.port), PATIENCE) as line:
        line.sendall(f"POST {path} HTTP/1.1\r\nHost: 127.0.0.1\r\n{''.join(lines)}\r\n".encode() + body)
        reply = HTTPResponse(line)
        reply.begin()
        return reply.status, reply.read().decode()


def upload(site, role, path, size):
    """As a browser does it: everything is sent before anything is read."""
    start = b'--edge\r\nContent-Disposition: form-data; name="upload"; filename="list.csv"\r\n\r\n'
    pieces = [start, b"Time,Message\nT+5,Shaking\n", *[b" " * MB] * (size // MB), b"\r\n--edge--\r\n"]
    headers = headers_of(site, role) | {"Content-Type": "multipart/form-data; boundary=edge"}
    connection = HTTPConnection("127.0.0.1", site.port, timeout=PATIENCE)
    connection.request("POST", path, pieces, headers | {"Content-Length": sum(map(len, pieces))})
    with connection.getresponse() as reply:
        return reply.status, reply.read().decode()


@pytest.mark.parametrize(
    ("path", "files", "said"),
    [
        ("/join/", 0, "2.5 MB"),
        ("/nowhere", 0, "2.5 MB"),
        (SPREADSHEET, 25 * MB, "25 MB"),
        (SCENARIO, 150 * MB, "150 MB"),
    ],
)
def test_a_length_past_the_limit_is_refused_before_any_of_the_body_is_sent(site, path, files, said):
    headers = {"Content-Length": MAX_FORM_BYTES + files + 1, "Expect": "100-continue"}
    status, page = unfinished(site, "facilitator", path, headers)
    assert (status, f"takes up to {said}" in page, "EXERCISE" in page) == (413, True, True)


def test_a_form_at_the_limit_is_read(site):
    assert site.ask("anonymous", "/join/", {"code": "x" * (MAX_FORM_BYTES - len("code="))}).status == 200


@pytest.mark.parametrize(("path", "megabytes"), [("/join/", 3), (SPREADSHEET, 28)])
def test_a_chunked_body_is_refused_as_it_passes_the_limit(site, path, megabytes):
    chunks = (b"%x\r\n%b\r\n" % (MB, b"x" * MB)) * megabytes
    assert unfinished(site, "facilitator", path, {"Transfer-Encoding": "chunked"}, chunks)[0] == 413


@pytest.mark.parametrize("role", ["anonymous", "group"])
def test_only_someone_signed_in_may_send_a_large_file(site, role):
    status, page = unfinished(site, role, SCENARIO, {"Content-Length": 100 * MB})
    assert (status, "Sign in, then send the file again" in page) == (413, True)


def test_a_file_larger_than_any_form_reaches_its_page(site):
    status, page = upload(site, "facilitator", SCENARIO, 4 * MB)
    assert (status, 'aria-invalid="true"' in page) == (200, True)


def test_a_browser_that_sends_everything_first_still_gets_the_page_and_the_server_keeps_none_of_it(site):
    def written():
        return int(re.search(r"wchar: (\d+)", Path(f"/proc/{site.server.process.pid}/io").read_text())[1])

    before, logged = written(), site.server.output
    assert upload(site, "facilitator", SPREADSHEET, 200 * MB)[0] == 413
    assert written() - before < 5 * MB
    assert site.ask("anonymous", "/join/").status == 200
    assert "Traceback" not in site.server.output.removeprefix(logged)


def test_the_refusal_is_in_the_readers_language(site):
    page = unfinished(site, "anonymous", "/join/", {"Content-Length": 10 * MB, "Accept-Language": "fr"})[1]
    assert '<html lang="fr">' in page


@pytest.mark.parametrize("message", ["x" * 5000, ["x" * 1000] * 5], ids=["whole", "in-pieces"])
def test_a_socket_that_is_sent_a_large_message_is_closed(site, message):
    with site.screen("group", "group") as screen:
        assert screen.recv(PATIENCE)
        with suppress(ConnectionClosed):
            screen.send(message)
        assert is_closed(screen)


def test_a_screen_of_over_a_megabyte_is_still_pushed(site):
    with site.screen("evaluator", "preview", "long-winded group") as screen:
        assert max(len(screen.recv(PATIENCE)) for _ in range(2)) > MB


def test_the_proxy_lets_through_the_most_that_any_page_takes():
    kilobytes = re.search(r"client_max_body_size (\d+)k;", (MANAGE.parent / "deploy/nginx.conf").read_text())[1]
    assert int(kilobytes) * 1024 == MAX_FORM_BYTES + max(UPLOADS.values())
