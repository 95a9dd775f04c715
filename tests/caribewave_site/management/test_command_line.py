import json
import os
import re
import stat
import sys
from http.client import HTTPConnection
from zipfile import ZipFile

import pytest
from django.core.management import call_command

from caribewave_site.cli import main
from caribewave_site.server.addresses import likeliest_first
from tests.support.server import Server, caribewave
from tests.support.tabletop import SCENARIO, pdf_text


def get(server, path, **headers):
    connection = HTTPConnection("127.0.0.1", server.port)
    connection.request("GET", path, headers=headers)
    reply = connection.getresponse()
    return reply.status, reply.read().decode()


@pytest.mark.process
def test_a_rehearsal_needs_no_earlier_set_up(tmp_path):
    outputs = ("--report", "out.pdf", "--all-annexes", "--results", "out.json")
    done = caribewave(tmp_path, "rehearse", SCENARIO.slug, "--groups", "8", *outputs, "--language", "en")
    assert (done.returncode, done.stderr) == (0, "")
    results = json.loads((tmp_path / "out.json").read_text())
    assert results["notice"].startswith("EXERCISE. SIMULATED.")
    assert [row["group"] for row in results["decisions"]].count("Mexico") == 11
    text = pdf_text((tmp_path / "out.pdf").read_bytes())
    played = re.findall(r"([A-Z][A-Za-z ]+?) \1[^(]*\(UTC[^)]*\) \d+ / \d+", text.replace("Log entries", "|"))
    assert ", ".join(played) == "Belize, Guatemala, Honduras, Mexico, Cayman Islands, Cuba, Jamaica, Anguilla"
    counts = re.findall(r"\(UTC[^)]*\) (\d+) / (\d+)", text)
    given, asked = (sum(map(int, column)) for column in zip(*counts, strict=True))
    assert "Every question was answered." in text
    # Of 29 questions each, fewer than a quarter lose their point.
    assert 8 * 22 < given == asked < 8 * 29
    kept = caribewave(tmp_path, "shell", "-v0", "-c", "print(*Exercise.objects.values_list('status', 'simulated'))")
    assert kept.stdout == "('ended', True)\n"


@pytest.mark.process
def test_a_rehearsal_writes_the_brief_and_a_word_file(tmp_path):
    done = caribewave(tmp_path, "rehearse", SCENARIO.slug, "--brief", "brief.pdf", "--report", "report.docx")
    assert (done.returncode, done.stderr) == (0, "")
    assert "Wrote brief.pdf (2 pages)." in done.stdout
    assert "of the 6 threatened countries" in pdf_text((tmp_path / "brief.pdf").read_bytes())
    with ZipFile(tmp_path / "report.docx") as word:
        text = word.read("word/document.xml")
    assert b"Improvement plan" in text
    assert b"Every question was answered." not in text


@pytest.mark.parametrize(
    ("arguments", "line"),
    [
        ("rehearse atlantis", "there is no scenario 'atlantis'; choose from gulf-of-honduras-tabletop"),
        ("rehearse", "required: SCENARIO"),
        (f"rehearse {SCENARIO.slug} --groups 0", "--groups: give a whole number from 1 to 500"),
        (f"rehearse {SCENARIO.slug} --report missing/out.pdf", "there is no folder 'missing'"),
        (f"rehearse {SCENARIO.slug} --report .", "is a folder"),
        (f"rehearse {SCENARIO.slug} --results .", "name a file, like results.json"),
        (f"rehearse {SCENARIO.slug} --results out --report out", "Name different files"),
        (f"rehearse {SCENARIO.slug} --brief out --report out", "Give the brief a file of its own"),
        (f"rehearse {SCENARIO.slug} --language xx", "invalid choice: 'xx'"),
        ("serve --port 70000", "'70000' is not a port"),
        ("serve --host no..where", "'no..where' is not an address of this computer"),
        ("serve --loud", "unrecognized arguments: --loud"),
        ("timing read sheet.csv --scenario venezuela-2016", "required: --time-zone"),
        ("timing read sheet.csv --scenario venezuela-2016 --time-zone Mars/Olympus", "is not a time zone"),
        ("timing read sheet.csv --scenario venezuela-2016 --time-zone UTC", "Cannot read sheet.csv"),
        ("sirens", "required: action"),
        ("sirens calendar", "required: YYYY-MM"),
        ("sirens calendar 2026-13", "'2026-13' is not a month"),
        ("swim", "There is no command 'swim'"),
    ],
)
def test_a_wrong_argument_gets_one_clear_line(tmp_path, monkeypatch, capsys, arguments, line):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("LANGUAGE", "en")
    monkeypatch.setattr(sys, "argv", ["caribewave", *arguments.split()])
    with pytest.raises(SystemExit) as stop:
        main()
    # Python prints a text given to sys.exit.
    (said,) = (stop.value.code if isinstance(stop.value.code, str) else capsys.readouterr().err).splitlines()
    assert stop.value.code
    assert line in said


@pytest.mark.process
def test_a_data_folder_that_cannot_be_used_gets_one_clear_line(tmp_path):
    (tmp_path / "data").write_text("a file, not a folder")
    done = caribewave(tmp_path, "serve")
    assert done.returncode == 1
    (said,) = done.stderr.splitlines()
    assert "Set CARIBEWAVE_DATA_DIR" in said


@pytest.mark.process
def test_the_server_keeps_to_loopback_and_to_itself(tmp_path):
    with Server(tmp_path, first_start=True) as server:
        assert server.url.startswith("http://127.0.0.1:")
        assert get(server, server.setup_link.removeprefix(server.url))[0] == 200
        assert get(server, "/", Host="elsewhere.example")[0] == 400
        status, page = get(server, "/no-such-page/")
        assert (status, "Nothing here" in page, "DEBUG" in page) == (404, True, False)
        assert "is in use" in caribewave(tmp_path, "serve", "--port", str(server.port)).stderr
        assert "already serving" in caribewave(tmp_path, "serve", "--port", "0").stderr
    if os.name == "posix":
        assert stat.S_IMODE((tmp_path / "data/secret-key").stat().st_mode) == 0o600


def test_the_rooms_wifi_is_preferred_to_virtual_networks():
    interfaces = [("lo", "127.0.0.1"), ("docker0", "172.17.0.1"), ("eth0", "169.254.3.4"), ("wlan0", "192.168.1.20")]
    assert likeliest_first(interfaces) == ["192.168.1.20", "169.254.3.4", "172.17.0.1"]


def test_the_migrations_match_the_models(db, capsys):
    call_command("makemigrations", "--check", "--dry-run")
    assert capsys.readouterr().out == "No changes detected\n"
