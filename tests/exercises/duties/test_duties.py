from dataclasses import replace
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

from exercises.control import controls
from exercises.duties.changes import change_duty
from exercises.duties.fragments import duties_fragments
from exercises.duties.results import sheets
from exercises.duties.simulated import play_duties
from exercises.duties.standard import STANDARD
from exercises.models import Role
from exercises.models.duties import DutyChange
from exercises.screens.viewers import Kind, Viewer
from exercises.setup.script import set_date
from injects.common.errors import UserError
from injects.geography.territories import TERRITORIES
from tests.support.annexes import has_annex
from tests.support.tabletop import Tabletop, at, device_of, post_entry, signed_in

OWN = "own-0123456789abcdef"


def change(play, duty, action, text="", *replaces):
    """Returns the change's uid."""
    envelope = play.envelope()
    change_duty(play.belize, envelope, duty, action, text, replaces)
    return str(envelope.uid)


def line(play, duty):
    return next(each for each in sheets(play.record)[0].lines if each.duty.key == duty)


def painted(record, group):
    return duties_fragments(record, Viewer(Kind.GROUP, group.exercise_id, "en", group.pk))


def listed(play, group):
    return [duty["key"] for duty in painted(play.record, group)["duties"]["data"]["duties"] if not duty["removed"]]


def printed(play):
    html = render_to_string("report/duties.html", {"record": play.record, "only": None})
    return " ".join(strip_tags(html.replace("<", " <")).split())


def test_a_group_edits_its_own_copy_of_the_eighteen(play):
    change(play, OWN, "name", "Ring the hotels")
    change(play, OWN, "move", "message")
    change(play, "shaking", "move", "")
    change(play, "staff", "remove")
    change(play, "centres", "name", "Open the EOC")
    assert listed(play, play.belize) == [OWN, "message", *list(STANDARD)[3:], "shaking"]
    assert [each.duty.name for each in sheets(play.record)[0].lines[:3]] == [
        "Ring the hotels",
        "Receive the tsunami message",
        "Open the EOC",
    ]
    change(play, "staff", "restore")
    assert listed(play, play.belize)[:3] == [OWN, "message", "staff"]
    assert (listed(play, play.cuba), len(STANDARD)) == (list(STANDARD), 18)


@pytest.mark.parametrize(
    ("seconds", "outcome", "difference"),
    [(59, "on_time", "3 min early"), (239, "on_time", "On time"), (240, "late", "1 min late")],
)
def test_a_tick_is_compared_with_the_plan_as_the_clock_showed_it(play, seconds, outcome, difference):
    change(play, "sirens", "minutes", "+10")
    play.reach(2)
    play.wait(seconds=seconds)
    change(play, "sirens", "tick")
    sirens = line(play, "sirens")
    assert (sirens.planned_at, sirens.duty.done_at) == (at(14, 10), at(14, 7) + timedelta(seconds=seconds))
    assert (sirens.outcome, sirens.difference, sirens.notes) == (outcome, difference, [])


def test_the_earliest_tick_counts_though_it_was_made_offline_and_sent_twice(play):
    play.reach(2)
    play.wait(minutes=1)
    offline = play.envelope()
    play.wait(minutes=9)
    change(play, "sirens", "tick")
    for _ in range(2):
        state = change_duty(play.belize, replace(offline, arrived_at=play.now), "sirens", "tick")
    assert (line(play, "sirens").duty.done_at, state["version"]) == (at(14, 8), 2)


def test_an_undo_takes_back_only_the_tick_it_saw_in_whatever_order_they_arrive(play):
    play.reach(2)
    wrong = play.envelope()
    play.wait(minutes=1)
    change(play, "sirens", "tick")
    change(play, "sirens", "untick", "", str(wrong.uid))
    change_duty(play.belize, replace(wrong, arrived_at=play.now), "sirens", "tick")
    assert line(play, "sirens").duty.done_at == at(14, 8)


def test_a_typed_time_replaces_a_tick_and_is_marked(play):
    play.reach(3)
    change(play, "sirens", "time", "14h12", change(play, "sirens", "tick"))
    assert "Have sirens and alarms sounded – 14:12 typed" in printed(play)


@pytest.mark.parametrize(
    ("typed", "problem"),
    [
        ("14:31", "Give a scenario time from 14:00 to 14:25 UTC."),
        ("13:59", "Give a scenario time from 14:00 to 14:25 UTC."),
        ("8:12", "Use UTC. If you mean 08:12 local time, type 14:12."),
        ("soon", "Type a time as hours and minutes, like 09:30 or 2130."),
    ],
)
def test_a_time_that_cannot_be_is_handed_back(play, typed, problem):
    play.reach(3)
    play.do(controls.pause)
    reply = post_entry(device_of(play.belize), "duty", play.belize, duty="sirens", action="time", text=typed)
    assert (reply.status_code, reply.json()) == (422, {"errors": {"__all__": [problem]}})


def test_nothing_is_ticked_before_the_start(play):
    with pytest.raises(UserError, match="has not started"):
        change(play, "sirens", "tick")


@pytest.mark.parametrize("fields", [{"duty": "lunch"}, {"action": "burn"}, {"text": "x" * 501}, {"text": "\0"}])
def test_a_malformed_change_stores_nothing(play, fields):
    reply = post_entry(device_of(play.belize), "duty", play.belize, **{"duty": "sirens", "action": "who"} | fields)
    assert (reply.status_code, list(reply.json()["errors"]), DutyChange.objects.count()) == (422, list(fields), 0)


def test_two_devices_both_keep_their_text_until_one_settles_it(play):
    change(play, "roads", "who", "Police")
    change(play, "roads", "who", "Army", "Police")
    change(play, "roads", "who", "Public works", "Police")
    change(play, "roads", "minutes", "20")
    change(play, "roads", "minutes", "30")
    roads = line(play, "roads")
    assert (roads.duty.who, roads.duty.minutes) == ("Army / Public works", 30)
    assert roads.notes == ["Another device planned OT+20."]
    change(play, "roads", "who", "Army", "Army", "Public works")
    assert line(play, "roads").duty.who == "Army"


def test_a_plan_changed_after_the_start_keeps_its_earlier_figures(play):
    change(play, "sirens", "minutes", "5")
    change(play, "sirens", "minutes", "10", "5")
    change(play, "sirens", "who", "Police")
    change(play, "boats", "minutes", "20")
    offline = play.envelope()
    play.wait(minutes=1)
    play.reach(2)
    for seconds, before, typed in [(60, "10", "1"), (1, "1", "15"), (60, "15", "25")]:
        play.wait(seconds=seconds)
        change(play, "sirens", "minutes", typed, before)
    change(play, "sirens", "who", "Fire service", "Police")
    change(play, "roads", "minutes", "30")
    change(play, "boats", "remove")
    change_duty(play.belize, replace(offline, arrived_at=play.now), "staff", "minutes", "8")
    assert {each.duty.key: each.notes for each in sheets(play.record)[0].lines if each.notes} == {
        "sirens": [
            "Plan changed after the start; it was OT+10, OT+15.",
            "Reassigned after the start; it was with Police.",
        ],
        "boats": ["Removed after the start, and not counted."],
        "roads": ["Planned after the start."],
    }


def test_the_report_sums_up_only_groups_that_used_the_list(play):
    play.reach(2)
    change(play, "sirens", "untick", "", change(play, "sirens", "tick"))
    assert not has_annex(play.record, "duties")
    for duty, minutes in [("message", "7"), ("staff", "5"), ("sirens", "ten")]:
        change(play, duty, "minutes", minutes)
        change(play, duty, "tick")
    report = printed(play)
    assert "Not done Belize 1 1 1 15 Belize" in report
    assert "Bring staff in 14:05 OT+5 14:07 2 min late" in report
    assert "Have sirens and alarms sounded “ten” 14:07" in report
    assert "Cuba" not in report


def test_a_plan_follows_the_exercise_to_a_new_date(play):
    change(play, "sirens", "minutes", "10")
    set_date(play.exercise, at(16, 30))
    assert line(play, "sirens").planned_at == at(16, 40)
    assert painted(play.record, play.belize)["origin"] == {"data": at(16, 30).timestamp() * 1000}


def test_a_simulated_group_ticks_as_the_clock_goes_and_alike_each_time(facilitator):
    reports = []
    for repeats in (1, 2):
        play = Tabletop(facilitator)
        for number in (2, 5):
            play.reach(number)
            for _ in range(repeats):
                play_duties(play.record, play.belize, play.now)
            ticks = DutyChange.objects.filter(group=play.belize, action="tick")
            assert max(tick.scenario_time for tick in ticks) <= play.clock.scenario_time
        reports.append(printed(play))
    assert reports[0] == reports[1]
    assert sheets(play.record)[0].counts == {"on_time": 12, "late": 3, "unplanned": 0, "not_done": 2, "too_soon": 1}


def test_who_may_use_each_route(play, facilitator):
    evaluator = User.objects.create_user("evaluator")
    play.exercise.members.create(user=evaluator, role=Role.EVALUATOR)
    staff = [signed_in(each) for each in (facilitator, evaluator, User.objects.create_user("outsider"))]
    clients = [*staff, device_of(play.belize), device_of(play.cuba), Client()]
    fields = {"uid": uuid4(), "duty": "sirens", "action": "who", "text": "<b>Police</b>"}
    changes = [post_entry(client, "duty", play.belize, **fields) for client in clients]
    assert [reply.status_code for reply in changes] == [404, 404, 404, 200, 404, 404]
    pages = [client.get(reverse("duties", args=[play.exercise.pk])) for client in clients]
    assert [page.status_code for page in pages] == [200, 200, 404, 302, 302, 302]
    assert "&lt;b&gt;Police&lt;/b&gt;" in pages[1].text


@pytest.mark.parametrize("size", [3, 20])
def test_painting_takes_one_query_for_any_number_of_groups(facilitator, size):
    play = Tabletop(facilitator, list(TERRITORIES)[:size])
    for group in play.groups:
        change_duty(group, play.envelope(), "sirens", "who", "Police")
    record = play.record
    with CaptureQueriesContext(connection) as queries:
        versions = [painted(record, group)["duties"]["data"]["version"] for group in play.groups]
    assert (versions, len(queries)) == ([1] * size, 1)


def test_an_all_clear_before_the_wait_is_over_is_never_on_time_and_waiting_is_no_fault(play):
    change(play, "all-clear", "minutes", "280")
    play.reach(5)
    play.do(controls.pause)
    assert (line(play, "all-clear").difference, sheets(play.record)[0].counts["not_done"]) == ("Not yet due", 17)
    play.do(controls.resume)
    play.wait(minutes=5)
    tick = change(play, "all-clear", "tick")
    assert (line(play, "all-clear").outcome, sheets(play.record)[0].counts["on_time"]) == ("too_soon", 0)
    assert "All clear too soon" in printed(play)
    change(play, "all-clear", "untick", "", tick)
    play.wait(minutes=25)
    change(play, "all-clear", "tick")
    assert line(play, "all-clear").difference == "On time"
