from datetime import UTC, datetime, time
from decimal import Decimal
from zoneinfo import ZoneInfo

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from injects.common.errors import UserError
from injects.common.parsing.numbers import read_number
from injects.common.parsing.times import nearest, read_time


@pytest.mark.parametrize(
    "text", ["15:45", "1545", " 15h45 ", "15.45", "15,45", "15 45", "3:45 PM", "3:45p.m.", "15:45 h"]
)
def test_times_are_read_as_people_type_them(text):
    assert read_time(text) == time(15, 45)


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("900", time(9)),
        ("12:05 am", time(0, 5)),
        ("12 pm", time(12)),
        ("15h", time(15)),
        ("1545Z", time(15, 45, tzinfo=UTC)),
    ],
)
def test_short_forms_and_noon_and_midnight(text, meant):
    assert read_time(text) == meant


@pytest.mark.parametrize("text", ["", "15", "24:00", "15:60", "15:4", "13:00 pm", "15:45 local", "about four"])
def test_a_doubtful_time_is_refused(text):
    with pytest.raises(UserError, match="hours and minutes"):
        read_time(text)


@settings(derandomize=True, database=None, deadline=None)
@given(st.times())
def test_any_time_reads_back_in_both_clock_styles(moment):
    moment = moment.replace(second=0, microsecond=0)
    half = "pm" if moment.hour >= 12 else "am"
    assert read_time(f"{moment:%H%M}") == read_time(f"{moment:%I:%M} {half}") == moment


def test_a_time_just_after_midnight_belongs_to_the_next_day():
    sent = datetime(2026, 3, 19, 5, 58, tzinfo=UTC)
    assert nearest(time(0, 3), ZoneInfo("America/Belize"), sent) == datetime(2026, 3, 19, 6, 3, tzinfo=UTC)


@pytest.mark.parametrize(("text", "number"), [("80", "80"), ("1,5", "1.5"), ("−10", "-10"), ("0.125", "0.125")])
def test_numbers_take_a_point_or_a_comma(text, number):
    assert read_number(text) == Decimal(number)


@pytest.mark.parametrize("text", ["1,500", "NaN", "1e9", "eighty"])
def test_a_doubtful_number_is_refused(text):
    with pytest.raises(UserError):
        read_number(text)
