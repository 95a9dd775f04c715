import sqlite3
from contextlib import closing

from tests.caribewave_site.region.rig import until


def test_a_real_servers_log_holds_no_secret_whether_a_link_works_is_mistyped_or_breaks_the_page(site):
    token = site.facts["token"]
    assert [site.ask("leaving", path).status for path in (f"/g/{token}/", f"/g/{token}x/")] == [302, 404]
    assert site.ask("anonymous", f"/g/{token}/", Host="elsewhere.example").status == 400
    with closing(sqlite3.connect(site.server.folder / "data/caribewave.sqlite3", timeout=60)) as database:
        database.execute("ALTER TABLE exercises_invitation RENAME TO mislaid")
        try:
            assert site.ask("anonymous", f"/invitation/{token}/").status >= 500
        finally:
            database.execute("ALTER TABLE mislaid RENAME TO exercises_invitation")
    until(lambda: "/invitation/" in site.server.output)
    assert ("/invitation/[secret]/" in site.server.output, token in site.server.output) == (True, False)
