import json
from datetime import timedelta
from uuid import uuid4

import pytest
from django.contrib.auth.models import User
from django.db import connection
from django.template.loader import render_to_string
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils.html import strip_tags

from evaluations.report.sections.timeline import timeline
from exercises import signals
from exercises.control import controls, schedule
from exercises.models import Event, Release, Role
from exercises.real_events import stops
from exercises.real_events.announcements import announce_minor, withdraw
from exercises.real_events.false_alarms import add_remedy, log_false_alarm
from exercises.real_events.fragments import alarm_fragments
from exercises.screens.viewers import Kind, Viewer
from exercises.setup.scheduling import set_schedule
from injects.common.errors import UserError
from injects.common.formatting import hhmmss, utc
from injects.geography.territories import TERRITORIES
from tests.support.annexes import has_annex
from tests.support.tabletop import Tabletop, at, device_of, post_entry, signed_in


@pytest.fixture
def told():
    heard = []

    def listen(event, **_):
        heard.append((event.kind, event.text))

    signals.real_event.connect(listen)
    yield heard
    signals.real_event.disconnect(listen)


def stop(play, words=""):
    return stops.stop(play.exercise, words, now=play.now)


def parts(client, kind, subject):
    return client.get(reverse("live", args=[kind, subject.pk])).json()["parts"]


def printed(play, template):
    html = render_to_string(template, {"record": play.record, "exercise": play.exercise, "only": None})
    return " ".join(strip_tags(html.replace("<", " <")).split())


def test_a_stop_holds_the_clock_and_the_controls_until_it_is_lifted(play, told):
    play.reach(2)
    play.wait(minutes=3)
    stopped = stop(play, "Earthquake felt")
    assert play.record.exercise.real_event_at == play.now
    play.wait(minutes=12)
    with pytest.raises(UserError, match="stopped for a real event"):
        play.do(controls.resume)
    play.do(stops.resume, stopped)
    play.wait(minutes=1)
    assert (play.clock.scenario_time, play.exercise.real_event_at) == (at(14, 11), None)
    assert stopped.length == timedelta(minutes=12)
    assert told == [
        ("real-event", "Earthquake felt"),
        ("resume", "The stop was lifted, and the exercise went on from the same scenario time."),
    ]


@pytest.mark.parametrize(
    ("steps", "status", "kind"),
    [
        ([], "draft", "resume"),
        ([controls.start], "running", "resume"),
        ([controls.start, controls.pause], "paused", "resume"),
        ([controls.start, controls.end], "ended", "end"),
    ],
)
def test_resuming_goes_back_to_the_status_it_had(play, told, steps, status, kind):
    for step in steps:
        play.do(step)
    stopped = stop(play)
    assert not play.clock.running
    play.do(stops.resume, stopped)
    assert (play.record.exercise.status, play.clock.running) == (status, status == "running")
    assert [each for each, _ in told] == ["real-event", kind]


def test_a_stop_after_the_end_does_not_make_later_products_count(play):
    play.reach(1)
    play.do(controls.end)
    play.do(stops.resume, stop(play))
    play.wait(minutes=1)
    assert not play.issue(play.belize, "warning").counts


def test_an_end_that_crossed_the_stop_is_not_undone_by_resuming(play):
    play.reach(1)
    stopped = stop(play)
    play.do(controls.end)
    play.do(stops.resume, stopped)
    assert (play.record.exercise.status, play.clock.running) == ("ended", False)


def test_two_controllers_stop_it_once_and_both_keep_their_words(play, told):
    play.reach(1)
    first = stop(play, "Shaking")
    assert stop(play, "Shaking") == stop(play, "Leave the building") == first
    assert play.exercise.events.get(kind="real-event").text == "Shaking\nLeave the building"
    play.do(stops.end, first)
    play.do(stops.resume, first)
    assert play.record.exercise.status == "ended"
    assert told == [("real-event", "Shaking"), ("end", "The exercise was ended because of the real event.")]


def test_a_late_click_does_not_lift_a_later_stop(play):
    first = stop(play)
    play.do(stops.resume, first)
    stop(play)
    play.do(stops.resume, first)
    assert play.record.exercise.real_event_at == play.now


@pytest.mark.parametrize(("minutes", "cleared"), [(60, True), (5, False)])
def test_a_set_start_is_cleared_only_if_it_passed_during_the_stop(play, facilitator, minutes, cleared):
    starts_at = play.now + timedelta(minutes=10)
    set_schedule(play.exercise, scheduled=True, starts_at=starts_at, now=play.now)
    stopped = stop(play)
    play.wait(minutes=minutes)
    schedule.release_due(play.now)
    play.do(stops.resume, stopped)
    schedule.release_due(play.now)
    assert (play.record.exercise.status, Release.objects.count()) == ("draft", 0)
    assert play.exercise.starts_at == (None if cleared else starts_at)
    said = f"The start set for {utc(starts_at)} passed"
    assert (said in json.dumps(parts(signed_in(facilitator), "console", play.exercise))) is cleared
    assert (said in play.exercise.events.last().text) is cleared


def test_every_screen_gets_the_stop_and_the_announcement(play, facilitator):
    minor = announce_minor(play.exercise, "Small earthquake", now=play.now)
    stopped = stop(play, "Large earthquake")
    staff = signed_in(facilitator)
    screens = [(device_of(play.belize), "group", play.belize), (staff, "preview", play.cuba)]
    screens += [(staff, "timing", play.cuba), (staff, "console", play.exercise), (staff, "projector", play.exercise)]
    expected = {
        "stop": {"id": stopped.pk, "before": "draft", "time": utc(play.now), "words": "Large earthquake"},
        "minor": [{"id": minor.pk, "time": utc(play.now), "words": "Small earthquake"}],
    }
    assert [parts(*screen)["real-world"]["data"] for screen in screens] == [expected] * 5
    assert staff.get(reverse("real-event-notices", args=[play.exercise.pk])).json() == expected
    assert "Large earthquake" in staff.get(reverse("agenda", args=[play.exercise.pk])).text


def test_a_minor_event_is_told_once_and_stops_nothing(play, told):
    play.reach(2)
    announced = announce_minor(play.exercise, "Small earthquake", now=play.now)
    assert announce_minor(play.exercise, "Small earthquake", now=play.now) == announced
    play.wait(minutes=2)
    play.do(withdraw, announced)
    assert (play.clock.scenario_time, told) == (at(14, 9), [("minor-event", "Small earthquake")])
    assert parts(device_of(play.belize), "group", play.belize)["real-world"]["data"] == {"stop": None, "minor": []}


def test_no_words_can_keep_a_stop_from_happening(play, facilitator):
    url = reverse("real-event", args=[play.exercise.pk])
    assert "Write what has happened" in signed_in(facilitator).post(url, {"action": "announce"}).text
    assert "Shorten this to 300" in signed_in(facilitator).post(url, {"action": "announce", "words": "x" * 301}).text
    signed_in(facilitator).post(url, {"action": "stop", "words": "\0" + "x" * 30_000})
    assert [(event.kind, event.text) for event in play.exercise.events.all()] == [("real-event", "x" * 20_000)]


def test_a_false_alarm_is_logged_once_and_seen_by_its_group_and_the_console(play, facilitator):
    belize, cuba, staff, uid = device_of(play.belize), device_of(play.cuba), signed_in(facilitator), uuid4()
    for _ in range(2):
        post_entry(belize, "false-alarm-by-group", play.belize, uid=uid, text="A school left", remedy="Rang the head")
    post_entry(staff, "false-alarm-by-staff", play.exercise, alarm=uid, text="Radio statement")
    assert post_entry(cuba, "false-alarm-by-group", play.cuba, alarm=uid, text="Not ours").status_code == 422
    remedies = play.exercise.false_alarms.get().remedies.values_list("logged_by", "text")
    assert list(remedies) == [("Belize", "Rang the head"), ("Facilitator", "Radio statement")]
    assert Event.objects.get().text == "A school left"
    screens = [(belize, "group", play.belize), (staff, "console", play.exercise), (cuba, "group", play.cuba)]
    assert ["A school left" in json.dumps(parts(*screen)) for screen in screens] == [True, True, False]


def test_the_report_gives_both_times_and_the_length_of_each_stop(play):
    assert printed(play, "real_events/finding.html") == ""
    assert not has_annex(play.record, "real_events")
    play.reach(2)
    play.wait(minutes=3)
    began, first = play.now, stop(play, "Earthquake felt")
    play.wait(minutes=12, seconds=5)
    play.do(stops.resume, first)
    lifted = play.now
    announce_minor(play.exercise, "Aftershock", now=play.now)
    log_false_alarm(play.belize, play.envelope(), "A school left")
    add_remedy(play.belize, play.envelope(), play.exercise.false_alarms.get(), "Rang the head")
    second = stop(play)
    play.wait(hours=1)
    assert "was stopped for a real event when this report was made" in printed(play, "real_events/finding.html")
    play.do(stops.end, second)

    assert printed(play, "real_events/finding.html") == (
        "Outside the exercise. Real events stopped the exercise 2 times, for 1 h 12 min in all. It was then ended. "
        "1 minor real event was announced without stopping. 1 false alarm among the public was logged."
    )
    section = printed(play, "report/real_events.html")
    assert f"14:10 {hhmmss(began)} {began.day} {began:%b %Y} Earthquake felt" in section
    assert f"12 min 05 s until {hhmmss(lifted)}" in section
    assert f"14:10 {hhmmss(lifted)} {lifted.day} {lifted:%b %Y} Aftershock not withdrawn" in section
    assert f"14:10 {hhmmss(lifted)} {lifted.day} {lifted:%b %Y} A school left Belize Rang the head" in section
    assert ("False alarm among the public", "A school left") in [(m.what, m.detail) for m in timeline(play.record)]


def test_who_may_use_each_route(play, facilitator):
    evaluator = User.objects.create_user("evaluator")
    play.exercise.members.create(user=evaluator, role=Role.EVALUATOR)
    staff = [signed_in(each) for each in (facilitator, evaluator, User.objects.create_user("outsider"))]
    clients = [*staff, device_of(play.belize), device_of(play.cuba), Client()]

    def posted(route, subject, **fields):
        return [post_entry(client, route, subject, **fields).status_code for client in clients]

    assert posted("real-event", play.exercise, action="stop") == [200, 404, 404, 302, 302, 302]
    assert posted("false-alarm-by-staff", play.exercise, text="Calls") == [200, 200, 404, 302, 302, 302]
    assert posted("false-alarm-by-group", play.belize, text="Calls") == [404, 404, 404, 200, 404, 404]
    notices = reverse("real-event-notices", args=[play.exercise.pk])
    assert [client.get(notices).status_code for client in clients] == [200, 200, 404, 302, 302, 302]
    other = Tabletop(facilitator).exercise
    lift = {"action": "end", "stop": play.exercise.stops.get().pk}
    assert post_entry(staff[0], "real-event", other, **lift).status_code == 404


@pytest.mark.parametrize("size", [3, 20])
def test_painting_takes_the_same_queries_for_any_number_of_groups(facilitator, size):
    play = Tabletop(facilitator, list(TERRITORIES)[:size])
    for group in play.groups:
        log_false_alarm(group, play.envelope(), "Calls", "Answered")
    record = play.record
    with CaptureQueriesContext(connection) as queries:
        for group in play.groups:
            alarm_fragments(record, Viewer(Kind.GROUP, play.exercise.pk, "en", group.pk))
    assert len(queries) == 2
