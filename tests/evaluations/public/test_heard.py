from datetime import UTC, datetime, time, timedelta
from zoneinfo import ZoneInfo

import pytest
from django.template.loader import render_to_string
from django.urls import reverse

from evaluations.models import TimingEntry
from evaluations.public.hearing import heard_moment
from evaluations.public.reporting import for_report
from evaluations.public.reporting.figures import heard
from exercises.control import controls
from exercises.control.corrections import recall
from exercises.models import Release
from injects.common.errors import UserError
from tests.evaluations.public.registrants import desk_for, enrol, hosts, own, read, say
from tests.support.annexes import has_annex
from tests.support.forms import fields_of
from tests.support.tabletop import Tabletop, signed_in


@pytest.fixture
def play(facilitator):
    """Message 1 leaves at 14:00:30 UTC, which is 08:00 in Belize and 10:00 in Cuba."""
    play = Tabletop(facilitator)
    play.now = datetime(2024, 3, 21, 14, 0, 30, tzinfo=UTC)
    play.exercise.anchors.update(wall_time=play.now)
    play.desk = desk_for(play)
    return play


def figures(line):
    spans = (line.delays.median, line.delays.p90, line.delays.longest)
    return (line.key, line.heard, line.not_heard, *(None if each is None else each.total_seconds() for each in spans))


def send_second(play, minutes):
    play.wait(minutes=minutes)
    play.do(controls.next_round, play.round(2))
    play.do(controls.release, play.round(3))


def test_figures_by_channel_and_country_count_real_time_and_no_reply_is_no_miss(play, facilitator):
    play.reach(2)
    say(enrol(play.desk), siren_time="08:00", eas="no", text_time="08:10")
    say(enrol(play.desk), siren_time="08:03", eas="yes")
    say(enrol(play.desk, country="CU"), siren_time="10:21", text_time="10:05")
    say(enrol(play.desk, country="CU"), nothing="on")
    say(enrol(play.desk, country="CU"), siren="no")
    enrol(play.desk)
    found = heard(play.record)
    assert [figures(line) for line in (*found.channels, found.overall)] == [
        ("siren", 3, 1, 150, 1230, 1230),
        ("eas", 1, 1, None, None, None),
        ("text", 2, 0, 420, 570, 570),
        ("any", 3, 1, 150, 270, 270),
    ]
    assert [(name, figures(each.overall)) for name, each in found.countries] == [
        ("Belize", ("any", 2, 0, 75, 150, 150)),
        ("Cuba", ("any", 1, 1, 270, 270, 270)),
    ]
    page = signed_in(facilitator).get(reverse("timing", args=[play.exercise.pk]))
    assert ("5 registrants replied" in page.text, "20 min 30 s" in page.text) == (True, True)
    assert ("Harbour" in page.text, TimingEntry.objects.count(), len(page.context["figures"].readings)) == (False, 0, 0)


@pytest.mark.parametrize(
    ("fields", "reason"),
    [
        ({"siren_time": "07:59"}, "before the first message was sent, on 21 Mar, 08:00 your time"),
        ({"siren_time": "soon"}, "Type a time as hours and minutes"),
        ({"siren_time": "08:05", "siren": "no"}, "You gave a time, but chose"),
        ({"siren_time": "08:05", "nothing": "on"}, "You also said that you heard something"),
        ({"siren_time": "08:05", "time_zone": ""}, "Choose the time zone"),
        ({"siren_time": ""}, "Answer for at least one channel"),
    ],
)
def test_an_impossible_reply_is_refused_with_the_reason_and_kept_on_the_form(play, fields, reason):
    play.reach(2)
    page = say(enrol(play.desk), **fields)
    assert reason in page.text
    assert (fields_of(page)["siren-time"], heard(play.record).replies) == ([fields["siren_time"]], 0)


def test_there_is_no_form_before_a_message_is_sent(play):
    play.reach(1)
    registration = enrol(play.desk)
    assert "No exercise message has been sent yet" in say(registration, nothing="on", seen=0).text
    assert heard(play.record).replies == 0


def test_a_reply_can_be_sent_twice_corrected_and_taken_back_but_not_overwritten_unseen(play, client):
    play.reach(2)
    registration = enrol(play.desk, country="other")
    url = own("public-heard", registration)
    first = fields_of(client.get(url)) | {"siren-time": "15:05", "time_zone": "Europe/Madrid"}
    assert [client.post(url, first).status_code for _ in range(2)] == [302, 302]
    assert fields_of(client.get(url))["siren-time"] == ["15:05"]
    assert "changed from another page" in client.post(url, first | {"siren-time": "15:09"}).text
    say(registration, siren_time="15:02")
    assert figures(heard(play.record).overall) == ("any", 1, 0, 90, 90, 90)
    say(registration, siren="", siren_time="")
    assert heard(play.record).replies == 0


def test_a_coordinator_can_count_from_a_later_message(play, facilitator):
    play.reach(2)
    send_second(play, 20)
    say(enrol(play.desk), siren_time="08:23", text_time="08:02")
    signed_in(facilitator).post(hosts("public-count-from", play.desk), {"number": 2})
    found = heard(play.record)
    assert [figures(line)[:4] for line in found.channels] == [("siren", 1, 0, 150), ("text", 1, 0, None)]
    assert found.untimed == 1


def test_a_recalled_sending_is_not_counted_from(play):
    play.do(recall, play.reach(2))
    play.wait(minutes=10)
    play.do(controls.release, play.round(2))
    say(enrol(play.desk), siren_time="08:12")
    assert heard(play.record).overall.delays.median == timedelta(seconds=90)


def test_an_envelope_with_no_real_time_gives_counts_and_no_delays(play):
    play.reach(2)
    Release.objects.update(on_paper=True)
    registration = enrol(play.desk)
    assert 'type="time"' not in read(registration, "public-heard")
    say(registration, siren="yes")
    assert figures(heard(play.record).overall) == ("any", 1, 0, None, None, None)


@pytest.mark.parametrize(
    ("sent", "typed", "minutes"),
    [
        (datetime(2030, 3, 22, 3, 50, tzinfo=UTC), time(0, 5), 15),  # 23:50, so after midnight.
        (datetime(2030, 11, 3, 5, 50, tzinfo=UTC), time(1, 10), 20),  # The second 01:10 of that night.
        (datetime(2030, 3, 10, 6, 50, tzinfo=UTC), time(3, 5), 15),  # 02:00 became 03:00.
    ],
)
def test_midnight_and_summer_time_do_not_bend_a_delay(sent, typed, minutes):
    moment = heard_moment(typed, ZoneInfo("America/New_York"), first=sent, start=sent, now=sent + timedelta(days=3))
    assert moment - sent == timedelta(minutes=minutes)


def test_a_time_that_the_clocks_skipped_is_refused():
    sent = datetime(2030, 3, 10, 6, 50, tzinfo=UTC)
    with pytest.raises(UserError, match="skipped"):
        heard_moment(time(2, 30), ZoneInfo("America/New_York"), first=sent, start=sent, now=sent + timedelta(days=3))


def test_a_time_still_to_come_is_refused():
    sent = datetime(2030, 3, 21, 14, tzinfo=UTC)
    with pytest.raises(UserError, match="still to come: it is now 09:00 your time"):
        heard_moment(time(14, 5), ZoneInfo("America/Belize"), first=sent, start=sent, now=sent + timedelta(hours=1))


def section(record, only=None):
    return " ".join(render_to_string("report/public.html", for_report.section(record, only) | {"only": only}).split())


def test_the_report_has_no_personal_details_and_a_group_gets_its_own_country_alone(play):
    assert not has_annex(play.record, "public")
    play.reach(2)
    say(enrol(play.desk, contact="head@example.org", listed=True), siren_time="08:03")
    for number in range(10):
        say(enrol(play.desk, country="CU", category="hotel", people=70), eas="no" if number < 3 else "yes")
    record = play.record
    assert for_report.headlines(record, play.belize) == [
        "The public in this country made one registration, with a head count of 300. "
        "Every registrant who replied had heard an alert. The median wait for it was 2 min 30 s."
    ]
    assert "11 registrations, with a head count of 1,000" in section(record)
    assert [word for word in ("Cuba", "Hotel", "EAS", "700") if word in section(record, play.belize)] == []
    assert [has_annex(record, "public", only) for only in (None, play.honduras)] == [True, False]
    assert [(each.key.removesuffix(f"-{play.cuba.pk}"), each.group) for each in for_report.proposals(record)] == [
        ("weak-channels", None),
        ("weak-channels", play.cuba),
    ]
    tables = {table.key: table.rows for table in for_report.tables(record)}
    assert tables["public-replies"][0] == [1, "Belize", "Siren", "Yes", datetime(2024, 3, 21, 14, 3, tzinfo=UTC), 150]
    assert [word for word in ("Harbour", "head@") if word in section(record) + str(tables)] == []
