"""An office below one that passed nothing on in the app may have had the message all the same."""

from datetime import timedelta

import pytest

from evaluations.decisions.reporting.for_report import headlines, indicators
from evaluations.decisions.review import review
from evaluations.timing.form.grid import Grid
from evaluations.timing.services import note_timing
from exercises.control import controls
from tests.support.tabletop import at, device_of, post_entry


@pytest.fixture
def stuck(play):
    """Message 1, of 14:07, is with Honduras and has not been passed down to Belize."""
    play.belize.above = play.honduras
    play.belize.save()
    return play.reach(2)


def belize(play):
    record = play.record
    return review(record, record.groups[play.belize.pk])


def test_a_broken_chain_is_not_reported_as_a_wave_too_near_to_beat(play, stuck):
    assert (belize(play).decided.never_told, belize(play).no_lead_possible) == (True, False)


def test_a_fax_on_the_timing_form_counts_as_being_told(play, stuck):
    play.wait(minutes=3)
    note_timing(play.belize, play.envelope(), stuck, "fax", "received")
    play.wait(minutes=2)
    play.issue(play.belize, "warning")
    its = belize(play)
    assert (its.decided.never_told, its.alerted_unprompted) == (False, False)
    assert (its.course.told.at.time, its.to_alert.real) == (at(14, 10), timedelta(minutes=2))


def test_an_office_that_only_sent_a_sheet_is_not_counted_as_failing_to_alert(play, stuck):
    note_timing(play.belize, play.envelope(), stuck, "fax", "received", source="belize.xlsx")
    play.reach(4)
    assert belize(play).flags == []
    lines = headlines(play.record, None)
    assert lines[0].startswith("No group issued a warning or advisory before")
    assert [line for line in lines if "Belize" in line] == [
        "Belize sent only a timing sheet, so its decisions are not known or counted."
    ]
    assert indicators(play.record)[0].value == "0 of 2"


def test_a_group_can_time_a_stuck_message_once_the_exercise_has_ended(play, stuck):
    def offered():
        record = play.record
        fields = {"release": stuck.pk, "channel": "fax", "outcome": "missed"}
        reply = post_entry(device_of(play.belize), "timing-by-group", play.belize, **fields)
        return stuck in Grid(record, record.groups[play.belize.pk]).releases, reply.status_code

    assert offered() == (False, 422)
    play.do(controls.end)
    assert offered() == (True, 200)
