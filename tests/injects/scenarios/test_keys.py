import pytest

from injects.bulletins.bulletin import Bulletin
from injects.bulletins.outlook import outlook, regions_elsewhere, threatened
from injects.geography.territories import TERRITORIES, Territory
from injects.scenarios.keys import answer_key
from injects.scenarios.questions import Settles, read_answer
from tests.support.tabletop import SCENARIO, at


def key(country, messages, settles, alerted_at=None):
    return answer_key(Settles(settles), outlook(TERRITORIES[country], SCENARIO.bulletins[:messages]), alerted_at)


@pytest.mark.parametrize(
    ("country", "messages", "settles", "text"),
    [
        ("BZ", 1, "first-arrival", "15:45 UTC at Belize City"),
        ("HN", 1, "first-arrival", "14:15 UTC at Puerto Cortes"),
        ("MX", 1, "first-arrival", "No arrival time for this country up to message 1"),
        ("MX", 2, "band", "1 to 3 m"),
        ("DM", 2, "band", "No threat forecast"),
        ("BZ", 2, "time-left", "80 min, until 15:45 UTC at Belize City"),
        ("HN", 2, "time-left", "None left: due at Puerto Cortes at 14:15 UTC"),
        # Message 6 lists only Cuba's later places, at 18:22 and 19:00.
        ("CU", 3, "arrived", "Yes: due at Cienfuegos at 15:30 UTC"),
    ],
)
def test_a_key_uses_the_messages_released_so_far(country, messages, settles, text):
    assert key(country, messages, settles).text == text


@pytest.mark.parametrize(("typed", "agrees"), [("1545", True), ("3:45 pm", True), ("09:45", False), ("soon", None)])
def test_an_answer_agrees_with_the_key_however_it_is_typed(typed, agrees):
    reading = read_answer(SCENARIO.injects[1].questions[0], [typed])
    assert key("BZ", 1, "first-arrival").agrees_with(reading) is agrees


@pytest.mark.parametrize(("alert", "right"), [(at(15, 44, 59), "before"), (at(15, 45), "after"), (None, "no-alert")])
def test_being_in_time_is_settled_by_the_groups_own_alert(alert, right):
    assert key("BZ", 3, "in-time", alert).right == (right,)


def test_threatened_countries_come_highest_band_first():
    assert [each.key for each in threatened(SCENARIO.bulletins)] == ["BZ", "GT", "HN", "MX", "KY", "CU", "JM"]


def test_another_areas_cancellation_does_not_end_a_countrys_threat():
    cancelled = {"kind": "domestic", "final": True, "alerts": [{"level": "cancellation", "regions": ["HAWAII"]}]}
    hawaii = Bulletin(issued_at=SCENARIO.bulletins[2].issued_at, **cancelled)
    assert outlook(TERRITORIES["BZ"], [*SCENARIO.bulletins[:2], hawaii]).threat == "Over 3 m"


@pytest.mark.parametrize(("cut", "whole"), [("WALLIS AND FUTU", "WALLIS AND FUTUNA"), ("PITCAIRN", "PITCAIRN ISLANDS")])
def test_a_region_whose_name_is_cut_in_the_table_is_one_region(cut, whole):
    time = SCENARIO.origin_time
    figures = {
        "threat": [{"band": "1-3m", "regions": [whole]}],
        "arrivals": [{"place": "A", "region": cut, "eta": time}],
    }
    bulletin = Bulletin(issued_at=time, **figures)
    seen = outlook(Territory("", whole, "UTC", (whole,)), [bulletin])
    assert (regions_elsewhere([bulletin]), seen.band, seen.first_wave.eta) == ([whole], "1-3m", time)
