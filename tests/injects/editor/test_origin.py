"""Choosing a time zone, and giving an origin time in it."""

from datetime import UTC, datetime

import pytest
from django.urls import reverse
from django.utils import translation

from injects.editor.forms.origin import DateForm
from injects.geography.time_zone_field import TimeZoneField
from injects.scenarios.editing import blank_scenario
from injects.storage import scenario_store
from tests.support.forms import submit
from tests.support.tabletop import signed_in


@pytest.mark.parametrize(
    ("day", "origin", "zone", "expected"),
    [
        ("2027-03-18", "15:00", "", "2027-03-18 15:00"),
        ("2027-03-18", "9:30 pm", "America/Jamaica", "2027-03-19 02:30"),
        ("2027-07-01", "00:00", "America/Havana", "2027-07-01 04:00"),
        ("2027-03-18", "15:00 UTC", "America/Jamaica", "2027-03-18 15:00"),
        ("2027-03-14", "02:30", "America/New_York", "has no 02:30 on that day"),
        ("2027-11-07", "01:30", "America/New_York", "give 05:30 or 06:30"),
        ("2027-03-18", "15:00", "../Atlantis", "Select a valid choice"),
    ],
)
def test_a_local_origin_is_one_moment_or_is_refused(day, origin, zone, expected):
    form = DateForm({"day": day, "origin": origin, "origin_zone": zone})
    assert expected in (f"{form.origin_time():%Y-%m-%d %H:%M}" if form.is_valid() else form.errors.as_text())


def test_the_utc_is_shown_back_with_the_scenarios_own_day_where_none_is_given(facilitator):
    typed = {"origin": "21:00", "origin_zone": "America/Belize", "own": "2023-03-23T02:00:00+00:00"}
    text = signed_in(facilitator).get(reverse("origin-in-utc"), typed).json()["text"]
    assert "23" in text
    assert "03:00 UTC" in text


def test_a_scenarios_details_take_a_local_origin(facilitator):
    saved = scenario_store.save_new(facilitator, blank_scenario("Mine", datetime(2027, 3, 18, 14, tzinfo=UTC)))
    url = reverse("scenario-details", args=[saved.pk])
    submit(signed_in(facilitator), url, origin="10:00", origin_zone="America/Caracas", day="2027-04-01")
    assert scenario_store.own_scenarios(facilitator)[0].written.origin_time == datetime(2027, 4, 1, 14, tzinfo=UTC)


def test_the_short_list_opens_with_the_stored_zone_whatever_it_is():
    field = TimeZoneField()
    with translation.override("es"):
        short, world = field.widget.render("zone", field.clean("US/Eastern")).split("<optgroup")
    assert short.index('"US/Eastern" selected') < short.index("Islas Caimán (UTC−5)")
    assert "Asia/Tokyo" not in short
    assert '"Asia/Tokyo" data-country="JP"' in world
