import gzip

from asgiref.sync import async_to_sync
from django.conf import settings
from django.test import AsyncClient

SCRIPT = (settings.ASSETS_DIR / "static/js/duties.js").read_bytes()


@async_to_sync
async def fetch(**headers):
    response = await AsyncClient().get("/static/js/duties.js", headers=headers)
    return response, b"".join([block async for block in response.streaming_content]) if response.is_async else b""


def test_a_script_is_compressed_and_not_sent_again_while_it_is_unchanged(db):
    first, body = fetch(accept_encoding="gzip, br")
    again, nothing = fetch(accept_encoding="gzip, br", if_none_match=first["ETag"])

    assert (gzip.decompress(body), int(first["Content-Length"])) == (SCRIPT, len(body))
    assert (again.status_code, again["Vary"], nothing) == (304, "Accept-Encoding", b"")


def test_a_browser_that_takes_no_gzip_gets_it_plain(db):
    assert fetch()[1] == SCRIPT
