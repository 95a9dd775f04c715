"""Templates, their filling, the changes to a text, and the questions that fill a product."""

from datetime import UTC, datetime
from zoneinfo import ZoneInfo

import pytest

from injects.alert_zones.coast import CoastZone
from injects.alert_zones.threats import ZoneThreat
from injects.common.errors import UserError
from injects.scenarios.questions import Kind, Question
from injects.scenarios.scenario import library
from injects.translations import LANGUAGES
from injects.vocabulary import EXERCISE_MARK, Level
from injects.wording.answers import filling
from injects.wording.changes import word_changes
from injects.wording.composing import Arrivals, Wording, compose, make_arrivals, make_version
from injects.wording.templates import PLACEHOLDER, check_placeholders, stock_template

COAST = [CoastZone(key=name.lower(), written=name) for name in ("North", "East", "South", "West", "Cay")]


def text_of(template, zones=None, arrivals=None, coast=COAST, every=60):
    wording = Wording(versions=(make_version("Isla {zones}", coast, {"warning": template}, every),))
    return compose(wording, arrivals or Arrivals(), "warning", zones)


@pytest.mark.parametrize("level", Level)
def test_each_stock_template_is_marked_and_has_the_same_placeholders_in_each_language(level):
    texts = [stock_template(level, language) for language in LANGUAGES]
    assert len(set(texts)) == 3
    for text in texts:
        check_placeholders(text)
        assert EXERCISE_MARK.match(text)
        assert PLACEHOLDER.findall(text) == PLACEHOLDER.findall(texts[0])


def test_arrivals_are_local_earliest_first_and_say_where_they_come_from():
    def at(hour, minute):
        return datetime(2023, 3, 23, hour, minute, tzinfo=UTC)

    north, east, south, west, cay = COAST
    threats = [
        ZoneThreat(north, first_wave=at(15, 5)),
        ZoneThreat(east, first_wave=at(4, 50), place="Port"),
        ZoneThreat(south, first_wave=at(15, 5)),
        ZoneThreat(west, first_wave=at(4, 50), place="Port", shared=True),
        ZoneThreat(cay),
    ]
    arrivals = make_arrivals(threats, ZoneInfo("America/Belize"))
    assert text_of("{arrivals}", None, arrivals).splitlines() == [
        "EXERCISE",
        "First wave expected, in local time (UTC−6):",
        "22:50 – East",
        "22:50 (earliest in the country) – West",
        "09:05 (computed) – North; South",
        "No time yet – Cay",
    ]
    assert text_of("{arrivals}", ["south"], arrivals).endswith("):\n09:05 (computed) – South")
    assert text_of("{arrivals}", ["cay"], arrivals) == "EXERCISE\nArrival times will follow."


def test_a_name_is_never_taken_for_a_placeholder_and_the_mark_is_not_doubled():
    assert text_of("EXERCISE {office}: {zones}", ["west", "north"]) == "EXERCISE Isla {zones}: North; West"


def test_a_long_coast_is_named_whole_and_a_country_with_no_target_promises_no_time():
    coast = [CoastZone(key=str(number), written=f"Zone {number}") for number in range(13)]
    text = text_of("{zones}. {next_update}", coast=coast, every=None)
    assert text == "EXERCISE\nThe whole coast. We will send another message as soon as we know more."


@pytest.mark.parametrize(
    ("template", "error"),
    [("{zonas}", "Nothing can fill {zonas}"), ("{office.x}", "Nothing can fill"), ("{zones", "A brace is missing")],
)
def test_a_placeholder_that_nothing_fills_is_refused(template, error):
    with pytest.raises(UserError, match=error):
        check_placeholders(template)


def test_changes_are_by_word_and_ignore_spacing():
    assert word_changes("Go to\nhigh ground.", " Go  to\r\nhigh ground.") == []
    assert word_changes("Go to high ground now.", "Go to the beach now.") == [
        ("kept", "Go to "),
        ("removed", "high ground "),
        ("added", "the beach "),
        ("kept", "now. "),
    ]
    assert word_changes("Go.", "") == [("removed", "Go. ")]


def asking(*keys, kind=Kind.MANY_CHOICES, dummy=False):
    inject = library()["gulf-of-honduras-2023"].injects[0 if dummy else 1]
    return filling(Question(text="?", kind=kind, choices=dict.fromkeys(keys, "A choice")), inject)


def test_questions_stored_earlier_fill_the_product_by_their_keys():
    whom = asking("zones", "municipalities", "public", "nobody", "our-radio-club")
    assert whom.part == "recipients"
    offices = dict.fromkeys(["zones", "municipalities"], "local-authorities")
    assert whom.values == offices | {"public": "public", "nobody": ""}
    assert asking("broadcast", "loudspeaker", "nothing").part == "channels"
    assert asking("raise", "hold", "lower", kind=Kind.ONE_CHOICE).part == "change"


def test_choices_typed_in_the_editor_fill_it_by_their_names():
    assert asking("escuelas", "the-public").values == {"escuelas": "schools", "the-public": "public"}


def test_questions_about_something_else_do_not():
    assert asking("ptwc", "usgs", "gauges", "media") is None
    assert asking("polygons", "nothing") is None
    assert asking("email", "fax", "gts") is None
    assert asking("email", "fax", dummy=True) is None
