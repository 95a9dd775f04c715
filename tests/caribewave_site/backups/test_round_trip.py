"""The real commands, on SQLite and on a PostgreSQL of their own."""

import json
import re
import shutil
import sqlite3
import stat
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path
from uuid import uuid4
from zipfile import ZipFile

import psycopg
import pytest

from caribewave_site.backups import archive
from caribewave_site.backups.rows import IDS_SKIPPED
from caribewave_site.region.processes import free_ports
from caribewave_site.region.services import PostgreSQL
from tests.caribewave_site.backups.conftest import said, step
from tests.caribewave_site.region.rig import fetch
from tests.support.server import MANAGE, Server, caribewave, environment

# Written once and never again: a rehearsal with its report and a running exercise, under migrations long since passed.
FORMAT_1 = Path(__file__).with_name("format-1.zip")
OPENS_WHOLE = {"ended": [200] * 5, "running": [200] * 5}


def tables_in(backup):
    with archive.reading(Path(backup)) as reader:
        reader.check_tables()
        return reader.manifest.tables


def meanwhile(backup):
    with archive.reading(Path(backup)) as reader:
        return sum("Meanwhile" in row for row in reader.rows("exercises.logentry"))


def assert_same(found, expected):
    assert found.keys() == expected.keys()
    for label in expected:
        assert found[label] == expected[label], label


def on_a_full_disk(folder, *arguments, most):
    """No file can grow past `most` bytes."""
    limit = f"import resource, runpy; resource.setrlimit(resource.RLIMIT_FSIZE, ({most}, {most}))"
    command = [sys.executable, "-B", "-c", f"{limit}; runpy.run_path({str(MANAGE)!r}, run_name='__main__')", *arguments]
    variables = environment(folder / "data", PYTHONPATH=str(MANAGE.parent))
    return subprocess.run(command, cwd=folder, env=variables, capture_output=True, text=True, timeout=300)


def test_the_original_has_a_row_in_every_table_and_its_backup_is_private(original):
    empty = {label for label, rows in original.rows.items() if not rows}
    assert empty == {"caribewave_site.pulse", "exercises.screen", "evaluations.export", "evaluations.exportpiece"}
    assert len(original.rows["exercises.exercise"]) == 3
    assert "Exercises: 2." in original.output  # The third is a practice.
    assert stat.S_IMODE(original.backup.stat().st_mode) == 0o600


def test_every_row_goes_from_sqlite_to_postgresql_and_back(original, tmp_path):
    last_entry = max(original.rows["exercises.logentry"])
    with PostgreSQL(tmp_path, *free_ports(1), "fsync=off") as server:
        region = {"DATABASE_URL": server.url}
        with psycopg.connect(server.url, autocommit=True) as other:
            other.execute("CREATE TABLE tide_gauges AS SELECT 'not ours' AS name")
            other.execute("CREATE TABLE django_migrations (id int, app text, name text, applied timestamptz)")
            other.execute("INSERT INTO django_migrations VALUES (1, 'exercises', '9999_later', now())")
            refused = caribewave(tmp_path, "restore", original.backup, **region)
        assert "Stop every server and worker first. Nothing was changed." in refused.stderr

        # An old one first, over what a newer release left. It is migrated in the same transaction.
        schema = re.search(r"schema (\w+)", said(tmp_path, "restore", FORMAT_1, **region))[1]
        kept = re.search("is kept in (.+)", said(tmp_path, "restore", original.backup, **region))[1]
        assert tables_in(kept)["exercises.answerrevision"].rows == tables_in(FORMAT_1)["exercises.answerrevision"].rows
        # A lost file is found only halfway through.
        shutil.unpack_archive(FORMAT_1, tmp_path / "unpacked")
        max((tmp_path / "unpacked/files").iterdir(), key=lambda each: each.stat().st_size).unlink()
        assert "is damaged" in caribewave(tmp_path, "restore", "unpacked", **region).stderr
        said(tmp_path, "backup", "region.zip", **region)
        found, replies, entry = step(tmp_path, "go_on", original.made, **region)
        assert_same(found, original.rows)
        assert (replies, entry) == ([200] * 4, last_entry + IDS_SKIPPED + 1)
        with psycopg.connect(server.url) as other:
            assert other.execute("SELECT name FROM tide_gauges").fetchall() == [("not ours",)]
            assert other.execute(f"SELECT name FROM {schema}.django_migrations").fetchall() == [("9999_later",)]

    laptop = tmp_path / "laptop"
    (laptop / "data").mkdir(parents=True)
    (laptop / "data/caribewave.sqlite3").write_bytes(b"What a failing disk left. " * 1000)
    output = said(laptop, "restore", tmp_path / "region.zip", CARIBEWAVE_SECRET_KEY="another")
    assert "Set CARIBEWAVE_SECRET_KEY to the text in" in output
    assert Path(re.search("is kept in (.+)", output)[1], "caribewave.sqlite3").read_bytes().startswith(b"What a fail")
    found, replies, entry = step(laptop, "go_on", original.made)
    assert_same(found, original.rows)
    assert (replies, entry) == ([200] * 4, last_entry + IDS_SKIPPED + 1)


def test_a_backup_during_a_run_is_of_one_moment_and_groups_go_on_saving(original, tmp_path):
    made, saved = original.made, 0
    with Server(original.copy_to(tmp_path)) as server, ThreadPoolExecutor() as threads:
        resumed = fetch(
            server.port, f"/exercises/{made['paused']}/control/", {"action": "resume"}, session=made["facilitator"]
        )
        assert resumed.status < 400
        backup = threads.submit(said, tmp_path, "backup", ".")
        with closing(sqlite3.connect(tmp_path / "data/caribewave.sqlite3", timeout=60)) as database:
            while not backup.done():
                entry = {"uid": uuid4(), "text": "Meanwhile"}
                assert fetch(server.port, f"/groups/{made['group']}/log/", entry, session=made["device"]).status == 200
                saved += 1
                with database:  # The first table that it reads, and the last.
                    database.execute("INSERT INTO auth_group (name) VALUES (?)", [saved])
                    database.execute("INSERT INTO django_session VALUES (?, '', '2040-01-01 00:00:00')", [saved])
        path = re.match(r"Wrote (.+/caribewave-\d{8}-\d{6}Z.zip)", backup.result())[1]
        grown = {label: table.rows - len(original.rows[label]) for label, table in tables_in(path).items()}
        assert 0 < grown["auth.group"] == grown["sessions.session"] <= saved
        assert meanwhile(path) - grown["auth.group"] in (0, 1)

        refused = caribewave(tmp_path, "restore", path)
        assert (refused.returncode, "Stop it first. Nothing was changed." in refused.stderr) == (1, True)

    # Over the data of a server that was killed, whose latest writes are only in its log.
    output = said(tmp_path, "restore", FORMAT_1)
    assert "EXERCISE “Test run” is paused at scenario time" in output
    assert meanwhile(re.search("is kept in (.+)", output)[1]) == saved
    shown, found = step(tmp_path, "pages")
    assert shown == {"ended": OPENS_WHOLE["ended"], "paused": OPENS_WHOLE["running"]}
    assert len(found["exercises.answerrevision"]) == tables_in(FORMAT_1)["exercises.answerrevision"].rows > 80


def test_a_full_disk_leaves_the_earlier_backup_and_the_data_as_they_were(original, tmp_path):
    earlier = original.copy_to(tmp_path) / "day.zip"
    earlier.write_bytes(FORMAT_1.read_bytes())
    done = on_a_full_disk(tmp_path, "backup", "day.zip", most=60_000)
    assert (done.returncode, done.stderr) == (1, f"CommandError: Cannot write {earlier}: File too large.\n")
    assert earlier.read_bytes() == FORMAT_1.read_bytes()
    assert sorted(each.name for each in tmp_path.iterdir()) == ["data", "day.zip"]

    done = on_a_full_disk(tmp_path, "restore", "day.zip", most=60_000)
    assert (done.returncode, done.stderr.count("\n")) == (1, 1)
    for name in ("caribewave.sqlite3", "secret-key"):
        assert (tmp_path / "data" / name).read_bytes() == (original.folder / "data" / name).read_bytes()
    assert not [*(tmp_path / "data").glob("restoring*"), *(tmp_path / "data").glob("*.part")]


@pytest.mark.process
def test_serve_backs_up_before_it_migrates_and_only_then(tmp_path):
    step(tmp_path, "as_it_was", str(FORMAT_1))
    database = tmp_path / "data/caribewave.sqlite3"
    old = database.read_bytes()
    done = on_a_full_disk(tmp_path, "serve", "--port", "0", most=60_000)
    assert "The data was not upgraded, because it could not be backed up first. Cannot write" in done.stderr
    assert (done.returncode, database.read_bytes() == old) == (1, True)

    with Server(tmp_path) as server:
        path = Path(re.search("Before upgrading, the data was backed up to (.+)", server.greeting)[1])
    assert tables_in(path) == tables_in(FORMAT_1)
    assert step(tmp_path, "pages")[0] == OPENS_WHOLE
    path.unlink()
    with Server(tmp_path) as server:
        assert "backed up" not in server.greeting
    assert not any(path.parent.iterdir())

    with closing(sqlite3.connect(database)) as newer, newer:
        newer.execute("INSERT INTO django_migrations (app, name, applied) VALUES ('exercises', '9999_later', '2040')")
    assert "This data is of a newer CaribeWave." in caribewave(tmp_path, "serve", "--port", "0").stderr


@pytest.mark.parametrize("label", ["exercises.answerrevision", "injects.storedfile"])
def test_the_file_can_be_read_without_caribewave(label, original):
    with ZipFile(original.backup) as zipped:
        columns = json.loads(zipped.read("caribewave-backup.json"))["tables"][label]["columns"]
        rows = [dict(zip(columns, json.loads(line), strict=True)) for line in zipped.open(f"tables/{label}.jsonl")]
        assert len(rows) == len(original.rows[label]) > 0
        for row in rows:
            if "content" in row:
                assert zipped.read(f"files/{row['content']}") == original.rows[label][row["digest"]]["content"]
            else:
                assert row["wall_time"] == original.rows[label][row["id"]]["wall_time"].isoformat()


def test_nothing_is_restored_over_data_that_cannot_be_backed_up_first(original, tmp_path):
    before = (original.copy_to(tmp_path) / "data/caribewave.sqlite3").read_bytes()
    (tmp_path / "data/backups").write_text("a file where the folder should be")
    refused = caribewave(tmp_path, "restore", FORMAT_1)
    assert (refused.returncode, "Cannot write" in refused.stderr) == (1, True)
    assert (tmp_path / "data/caribewave.sqlite3").read_bytes() == before
