from datetime import timedelta

import pytest

from evaluations.timing.form.blank import blank_forms
from evaluations.timing.form.grid import Grid
from evaluations.timing.services import note_timing
from evaluations.timing.sheet import sheet
from exercises.control import controls, corrections
from exercises.delivery.contacts import add_contact
from exercises.delivery.mail.summary import summarise as summarise_mail
from exercises.responses import entries
from tests.support.reactions import WARNED, World, reaction
from tests.support.tabletop import device_of, post_entry, signed_in


def lines(play, group):
    return [(line.channel, line.delay) for _, each in sheet(play.record, group) for line in each]


def typed(play, release, minutes, zone):
    return f"{(release.wall_time + timedelta(minutes=minutes)).astimezone(zone):%H:%M}"


def test_a_delay_is_real_time_through_a_pause(play):
    release = play.reach(2)
    play.do(controls.pause)
    play.wait(minutes=4)
    note_timing(play.belize, play.envelope(), release, "fax", "received")
    assert lines(play, play.belize) == [("fax", timedelta(minutes=4))]


@pytest.mark.parametrize(("minutes", "delay"), [(0, 0), (3, 150)])
def test_a_typed_local_time_counts_from_the_sending(play, minutes, delay):
    release = play.reach(2)  # Sent at half past the minute.
    fields = {"release": release.pk, "channel": "email", "time": typed(play, release, minutes, play.belize.zone)}
    post_entry(device_of(play.belize), "timing-by-group", play.belize, outcome="at", zone="local", **fields)
    assert lines(play, play.belize) == [("email", timedelta(seconds=delay))]


@pytest.mark.parametrize(("minutes", "complaint"), [(-1, "before the inject was sent"), (6 * 60, "still to come")])
def test_an_impossible_time_is_refused_with_its_cause(play, minutes, complaint):
    release = play.reach(2)
    fields = {"release": release.pk, "channel": "email", "time": typed(play, release, minutes, play.belize.zone)}
    reply = post_entry(device_of(play.belize), "timing-by-group", play.belize, outcome="at", **fields)
    assert complaint in reply.json()["errors"]["time"][0]
    assert lines(play, play.belize) == []


def test_staff_can_correct_or_remove_a_line(play, facilitator):
    release = play.reach(2)
    note_timing(play.belize, play.envelope(), release, "fax", "received")
    for outcome, left in (("missed", [("fax", None)]), ("removed", [])):
        post_entry(
            signed_in(facilitator), "timing-by-staff", play.belize, release=release.pk, channel="fax", outcome=outcome
        )
        assert lines(play, play.belize) == left


def test_a_line_outlives_a_recall_and_keeps_its_delay(play):
    release = play.reach(2)
    play.wait(minutes=1)
    note_timing(play.belize, play.envelope(), release, "email", "received")
    play.do(corrections.recall, release)
    play.wait(minutes=5)
    play.do(controls.release, play.round(2))
    assert lines(play, play.belize) == [("email", timedelta(minutes=1))]


def test_joining_late_is_no_delay_of_the_app(play):
    release = play.reach(1)
    entries.confirm_receipt(play.belize, play.envelope(), release)
    play.wait(minutes=4)
    device_of(play.cuba)
    entries.confirm_receipt(play.cuba, play.envelope(), release)
    record = play.record
    counted = [[line.counts for line in sheet(record, group)[0][1]] for group in record.groups.values()]
    assert counted == [[True], [], [False]]


def test_reactions_are_mailed_but_not_timed_and_share_one_line_of_the_mails_summary(facilitator, settings):
    settings.EMAIL_URL = "smtp://127.0.0.1"  # Mail is only queued here.
    world = World(facilitator, reaction(WARNED))
    world.reach(2)
    for group in world.groups[:2]:
        add_contact(group, "desk@example.org")
        world.issue(group, "warning")
    assert world.told() == ["Belize", "Honduras"]
    record, belize = world.record, world.belize
    assert (len(record.releases_for(belize)), len(sheet(record, belize)), len(Grid(record, belize).releases)) == (
        3,
        2,
        2,
    )
    assert "Jam" not in str(blank_forms(record, [belize], None)["blanks"])
    assert [(each.release, each.unsent) for each in summarise_mail(record).mailings] == [(None, 2)]
