"""The sentence beside a lead time, where the computed wave comes before the first that the messages list."""

from dataclasses import replace
from datetime import timedelta

import pytest
from django.template.loader import render_to_string

from evaluations.decisions import played_waves
from evaluations.decisions.reporting import for_report
from evaluations.decisions.review import review
from exercises.control import controls
from injects.graphics.stretches import earliest
from injects.graphics.view import View
from tests.evaluations.decisions.test_decisions_shown import url
from tests.exercises.screens.test_screens import projector
from tests.support.forecasts import heightened
from tests.support.made import MadeTabletop
from tests.support.tabletop import projector_of, signed_in

SENTENCE = "The computed wave reaches "


@pytest.fixture
def play(facilitator):
    return MadeTabletop(facilitator, ("VE", "LC", "BZ"))


def test_it_takes_five_minutes_and_a_threat(play, monkeypatch):
    play.reach(3)
    forecast, its = played_waves.played_forecast(play.record, 0), review(play.record, play.saint_lucia)
    minutes, zone = min((earliest(each.points), each.name) for each in View("LC").stretches(forecast))
    first = forecast.time_at(minutes)

    def said(later):
        listed = its.decided.first_wave.model_copy(update={"eta": first + timedelta(minutes=later)})
        moved = replace(its, decided=replace(its.decided, first_wave=listed))
        return played_waves.with_earlier_waves(play.record, [moved])[0].earlier_wave.replace("\xa0", " ")

    assert [said(4), said(5)] == ["", f"{SENTENCE}{zone} earlier, at {first:%H:%M} UTC."]
    monkeypatch.setattr(played_waves, "forecast_of", lambda *_: heightened(forecast, 0.001))
    assert said(5) == ""


def test_it_is_shown_with_the_lead_time_but_never_pushed_or_projected_before_the_forecast(play, facilitator):
    staff, room, venezuela = signed_in(facilitator), projector_of(play), play.groups[0]
    address = url(play, "earlier-wave")
    play.reach(2)
    staff.post(url(play, "hot-wash"), {"slide": venezuela.pk})
    assert (room.get(address).status_code, address in projector(play)) == (204, False)
    play.do(controls.next_round, play.round(2))
    play.do(controls.release, play.round(3))
    staff.post(url(play, "hot-wash"), {"slide": venezuela.pk})
    pushed = projector(play)
    assert (address in pushed, SENTENCE in pushed) == (True, False)
    assert SENTENCE in room.get(address).text
    section = for_report.section(play.record, None)
    report = render_to_string("report/decisions.html", section)
    for page in (report, staff.get(url(play, "decisions")).text):
        assert SENTENCE in page
        assert "First wave in the messages" in page
    staff.post(url(play, "hot-wash"), {"slide": "stop"})
    assert room.get(address).status_code == 204
