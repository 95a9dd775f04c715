"""Files that are not what they should be, and what a restore does with whatever was under way."""

import json
import shutil
from datetime import timedelta
from io import BytesIO
from random import Random
from zipfile import ZipFile

import pytest
from django.core.management import call_command
from django.core.management.base import CommandError
from django.db import connection
from django.utils import timezone

from caribewave_site.backups import archive, rows
from caribewave_site.backups.create import back_up
from caribewave_site.backups.pause import pause_after_restore
from exercises.control import controls, schedule
from exercises.delivery.contacts import add_contact
from exercises.delivery.mail.leases import sendable
from exercises.delivery.mail.queueing import retry
from exercises.models import Exercise, Group, Release
from exercises.setup.scheduling import set_schedule
from injects.common.errors import UserError
from tests.caribewave_site.backups.test_round_trip import FORMAT_1
from tests.support import attachments

GOOD = FORMAT_1.read_bytes()
ANSWERS = "tables/exercises.answerrevision.jsonl"


def rezipped(change=lambda name, content: content, folder=""):
    written = BytesIO()
    with ZipFile(FORMAT_1) as source, ZipFile(written, "w") as zipped:
        for name in source.namelist():
            if (content := change(name, source.read(name))) is not None:
                zipped.writestr(folder + name, content)
    return written.getvalue()


def with_member(member, change):
    return rezipped(lambda name, content: change(content) if name == member else content)


def with_manifest(**changes):
    return with_member(archive.MANIFEST, lambda content: json.dumps(json.loads(content) | changes))


def contents(path):
    with archive.reading(path) as reader:
        tables = {label: list(reader.rows(label)) for label in reader.manifest.tables}
        with ZipFile(FORMAT_1) as zipped:
            files = [reader.file(name[6:]) for name in zipped.namelist() if name.startswith("files/")]
        return reader.manifest, tables, files


BAD = {
    "empty": (b"", "is damaged"),
    "cut short": (GOOD[:-40], "is damaged"),
    "a table missing": (with_member(ANSWERS, lambda content: None), rf"\({ANSWERS}\) is damaged"),
    "a row missing": (with_member(ANSWERS, lambda content: content.partition(b"\n")[2]), "is damaged"),
    "a digit changed": (with_member(ANSWERS, lambda content: content.replace(b"2023", b"2024", 1)), "is damaged"),
    "a table unlisted": (with_manifest(tables={}), "is damaged"),
    "no migrations": (with_manifest(migrations=[], tables={}), "is damaged"),
    "a list for a manifest": (with_member(archive.MANIFEST, lambda content: "[]"), "is damaged"),
    "text": (b"Time,Message\n", "is not a CaribeWave backup"),
    "another zip": (attachments.kmz(), "is not a CaribeWave backup"),
    "a database": (b"SQLite format 3\0" + bytes(100), "is a database, not a backup"),
    "a later format": (with_manifest(format=2, release="9.0", tables=None), r"newer CaribeWave \(9.0\)"),
    "a later migration": (with_manifest(migrations=[["exercises", "9999_later"]]), "newer CaribeWave"),
}


@pytest.mark.parametrize("name", BAD)
def test_a_bad_file_is_refused_before_the_database_is_touched(name, tmp_path):
    """Without the db fixture, any query fails the test."""
    content, words = BAD[name]
    (tmp_path / "day.zip").write_bytes(content)
    with pytest.raises(CommandError, match=f"{words}.* Nothing was changed.$"):
        call_command("restore", tmp_path / "day.zip")


def test_a_missing_file_and_a_folder_of_something_else_are_named(tmp_path):
    with pytest.raises(CommandError, match=r"Cannot read .*none\.zip: No such file"):
        call_command("restore", tmp_path / "none.zip")
    with pytest.raises(CommandError, match="is not a CaribeWave backup"):
        call_command("restore", tmp_path)


def test_a_flipped_bit_is_refused_or_changes_nothing(tmp_path):
    random, good, refused, path = Random(8), contents(FORMAT_1), 0, tmp_path / "day.zip"
    for _ in range(150):
        flipped = bytearray(GOOD)
        # Half of them in the zip's directory, which no checksum covers.
        flipped[random.randrange(random.choice([0, len(GOOD) - 4000]), len(GOOD))] ^= 1 << random.randrange(8)
        path.write_bytes(flipped)
        try:
            assert contents(path) == good
        except UserError:
            refused += 1
    assert refused > 50


def test_a_backup_that_was_unpacked_or_zipped_again_reads_the_same(tmp_path):
    def as_windows_text(name, content):
        return content if name.startswith("files/") else b"\xef\xbb\xbf" + content.replace(b"\n", b"\r\n")

    (tmp_path / "again.zip").write_bytes(rezipped(as_windows_text, folder="day 1/"))
    shutil.unpack_archive(FORMAT_1, tmp_path / "day")
    for path in ("again.zip", "day", f"day/{archive.MANIFEST}"):
        assert contents(tmp_path / path) == contents(FORMAT_1)


def test_its_time_is_read_as_utc(tmp_path):
    (tmp_path / "day.zip").write_bytes(with_manifest(made_at="2025-03-20T10:30:00-04:00"))
    assert contents(tmp_path / "day.zip")[0].made_at.isoformat() == "2025-03-20T14:30:00+00:00"


def test_a_backup_replaces_nothing_but_an_earlier_one(facilitator, tmp_path):
    (tmp_path / "report.pdf").write_bytes(b"%PDF")
    with pytest.raises(UserError, match="exists and is not a backup"):
        back_up(tmp_path / "report.pdf")
    with pytest.raises(UserError, match=r"Cannot write .*: No such file or directory"):
        back_up(tmp_path / "no-such-drive/day.zip")
    earlier = shutil.copy(FORMAT_1, tmp_path / "day.zip")
    facilitator.delete()
    with pytest.raises(UserError, match="There is nothing to back up"):
        back_up(earlier)
    assert (earlier.read_bytes(), (tmp_path / "report.pdf").read_bytes()) == (GOOD, b"%PDF")
    facilitator.save()
    assert back_up(earlier)[1].tables["auth.user"].rows == 1
    assert earlier.read_bytes() != GOOD


def test_a_text_that_only_sqlite_takes_is_mended_for_postgresql(play, tmp_path):
    with archive.writing(tmp_path / "day.zip") as writer:
        rows.dump("group", Group, writer)
        columns = writer.tables["group"].columns
    with ZipFile(tmp_path / "day.zip") as zipped:
        found = [dict(zip(columns, json.loads(line), strict=True)) for line in zipped.open("tables/group.jsonl")]
    odd = {"name": "a\0" + "b" * 100, "roles": json.dumps(["c\0", "\\u0000"])}
    with archive.writing(tmp_path / "day.zip") as writer:
        writer.add_table("group", columns, [list((row | odd).values()) for row in found])
        about = {"release": "", "made_at": play.now, "secret_key": "key", "migrations": []}
        writer.add_manifest(archive.Manifest(**about, tables=writer.tables))
    with archive.reading(tmp_path / "day.zip") as reader:
        loader = rows.Loader(reader)
        loader.load("group", Group)
    play.belize.refresh_from_db()
    assert (play.belize.name, play.belize.roles, loader.altered) == (
        ("a\ufffd" + "b" * 78, ["c\ufffd", "\\u0000"], {"exercises.Group.name", "exercises.Group.roles"})
        if connection.vendor == "postgresql"
        else (odd["name"], ["c\0", "\\u0000"], set())
    )


def test_a_running_exercise_comes_back_paused_as_of_the_backup_and_mails_nothing(play, settings):
    settings.EMAIL_URL = "smtp://127.0.0.1"
    add_contact(play.belize, "desk@example.org")
    set_schedule(play.exercise, scheduled=True, now=play.now)
    play.do(controls.start)
    play.wait(minutes=10)
    schedule.release_due(play.now)
    report = play.exercise.reports.create(language="en")
    then, sent, waiting = play.clock, Release.objects.count(), sendable().count()

    paused, held = pause_after_restore(made_at=play.now)  # Which is nearly three hours ago.
    schedule.release_due()
    now = play.record.anchor.clock.at(timezone.now())
    assert (play.exercise.status, now.scenario_time, now.elapsed) == ("paused", then.scenario_time, then.elapsed)
    assert f"paused at scenario time {then.scenario_time:%H:%M} UTC" in paused
    assert (Release.objects.count(), sendable().count()) == (sent, 0)
    assert held.endswith(f": {waiting}.")
    assert retry(play.exercise) == sendable().count() == waiting > 0
    report.refresh_from_db()
    assert report.state == "failed"


@pytest.mark.parametrize(("hours", "words"), [(-1, "now waits for a facilitator"), (1, "still set to start")])
def test_a_start_that_has_passed_does_not_happen_by_itself(hours, words, play):
    starts_at = timezone.now() + timedelta(hours=hours)
    set_schedule(play.exercise, scheduled=True, starts_at=starts_at, now=play.now)
    (note,) = pause_after_restore(made_at=play.now)
    schedule.release_due()
    assert words in note
    assert Exercise.objects.values_list("status", "starts_at").get() == ("draft", starts_at if hours > 0 else None)
