import json
from io import StringIO

import pytest
from django.core.management import CommandError, call_command

from tests.injects.bulletins.test_reading import CURRENT, FIXTURES, OLD


def bulletin(*arguments):
    printed = StringIO()
    call_command("bulletin", *map(str, arguments), stdout=printed)
    return printed.getvalue()


def test_read_prints_exactly_the_documented_keys():
    shown = json.loads(bulletin("read", FIXTURES / "current.txt"))
    assert " ".join(shown) == "number issued_at final exercise source threat arrivals observations warnings"
    assert " ".join(shown["source"]) == "origin_time magnitude latitude longitude depth_km location"
    assert shown["threat"][0] == {"band": "over-3m", "regions": ["ANTIGUA AND BARBUDA"]}
    assert shown["arrivals"][0] == {
        "place": "ROSEAU",
        "region": "DOMINICA",
        "latitude": 15.3,
        "longitude": -61.4,
        "eta": "2025-12-31T23:55:00Z",
    }
    assert " ".join(shown["observations"][0]) == "gauge latitude longitude measured_at height_m period_min"


def test_full_adds_levels_and_feet():
    shown = json.loads(bulletin("read", FIXTURES / "prsn.txt", "--full"))
    assert (shown["kind"], shown["alerts"][0]["level"], shown["arrivals"][0]["highest_ft"]) == (
        "domestic",
        "warning",
        4.5,
    )
    assert shown["warnings"][0].startswith("Line 14: ")


def test_of_several_messages_the_first_is_printed_with_a_warning_unless_all_are_asked_for(tmp_path):
    (path := tmp_path / "two.txt").write_text(CURRENT + OLD)
    first, both = json.loads(bulletin("read", path)), json.loads(bulletin("read", path, "--all"))
    assert first["number"] == 3
    assert "--all" in first["warnings"][0]
    assert [(each["number"], each["warnings"]) for each in both] == [(3, []), (2, [])]


@pytest.mark.parametrize("form", ["text", "cap"])
def test_what_write_prints_can_be_read(tmp_path, form):
    (path := tmp_path / "two").write_text(bulletin("write", "gulf-of-honduras-tabletop", 2, "--format", form))
    shown = json.loads(bulletin("read", path))
    assert (shown["issued_at"], shown["exercise"], len(shown["arrivals"])) == ("2023-03-23T14:25:00Z", True, 15)


@pytest.mark.parametrize(
    ("arguments", "answer"),
    [
        (("read", __file__), "not a tsunami bulletin"),
        (("read", FIXTURES / "absent.txt"), "Cannot read"),
        (("write", "gulf-of-honduras-tabletop", 3), "choose from 1, 2, 6, 7"),
        (("write", "atlantis", 1), "there is no scenario"),
    ],
)
def test_a_mistake_is_answered_plainly(arguments, answer):
    with pytest.raises(CommandError, match=answer):
        bulletin(*arguments)
