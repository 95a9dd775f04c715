"""Two writers at once. SQLite lets in one at a time; here the second must wait for the first by itself."""

from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from django.db import connection, transaction
from django.utils import timezone

from evaluations.documents.jobs import run_job
from evaluations.models import Rehearsal, Report
from evaluations.paper.pack.jobs import request_pack
from evaluations.paper.pack.order import Contents, Order
from evaluations.rehearsal import play as rehearsals
from evaluations.report.versions import request_report
from exercises.control import controls, schedule
from exercises.models import AnswerRevision, Exercise, Group, LogEntry, Release
from exercises.reactions.firing import fire_due
from exercises.responses import entries
from exercises.responses.answers import save_answer
from exercises.setup import script
from exercises.setup.preparation import GroupPlan, add_groups, remove_group
from exercises.setup.scheduling import set_schedule
from injects.common.errors import UserError
from tests.caribewave_site.region.rig import until
from tests.support.reactions import WARNED, World, reaction
from tests.support.tabletop import SCENARIO

pytestmark = pytest.mark.django_db(transaction=True)


def someone_waits():
    with connection.cursor() as cursor:
        cursor.execute("SELECT 1 FROM pg_locks WHERE NOT granted")
        return cursor.fetchone()


def race(first, second, then=lambda: None):
    """`second` begins once `first` has written and before it commits. Returns both results."""

    def on_its_own_connection():
        try:
            return second()
        finally:
            connection.close()

    with ThreadPoolExecutor() as threads:
        with transaction.atomic():
            result = first()
            other = threads.submit(on_its_own_connection)
            until(lambda: other.done() or someone_waits())
            then()
        return result, other.result()


def twice(action):
    return race(action, action)


@pytest.fixture
def queued(settings):
    """PDFs wait for a worker, of which there is none."""
    settings.REGION = True


def test_two_controllers_release_an_inject_once(play):
    play.do(controls.start)
    twice(lambda: controls.release(Exercise.objects.get().rounds.first()))
    assert Release.objects.count() == 1


def test_two_ticks_send_each_inject_once(play):
    set_schedule(play.exercise, scheduled=True, speed=60, now=play.now)
    play.do(controls.start)
    twice(schedule.release_due)
    assert Release.objects.count() == play.exercise.rounds.exclude(inject__due_at=None).count() > 0


def test_an_answer_sent_to_two_servers_is_stored_once(play):
    inject, envelope = play.reach(1).inject, play.envelope()
    twice(lambda: save_answer(play.belize, envelope, inject, 1, ["Go uphill"]))
    assert list(AnswerRevision.objects.values_list("values", "stands")) == [(["Go uphill"], True)]


def test_an_entry_made_as_the_exercise_is_paused_has_the_paused_time(play):
    play.reach(1)
    later = entries.Envelope(arrived_at=play.now + timedelta(seconds=20))
    _, entry = race(lambda: play.do(controls.pause), lambda: entries.log_action(play.belize, later, "Noted"))
    assert entry.scenario_time == play.clock.scenario_time


def test_an_entry_made_as_the_date_is_changed_has_the_new_date(play):
    moved, envelope = SCENARIO.origin_time + timedelta(days=400), play.envelope()
    race(lambda: script.set_date(play.exercise, moved), lambda: entries.log_action(play.belize, envelope, "Ready"))
    assert LogEntry.objects.get().scenario_time.date() == moved.date()


def test_a_group_is_not_removed_from_under_its_first_entry(play):
    with pytest.raises(UserError, match="has recorded work"):
        race(lambda: entries.log_action(play.belize, play.envelope(), "Ready"), lambda: remove_group(play.belize))
    assert LogEntry.objects.get().text == "Ready"


def test_groups_added_together_get_places_of_their_own(play):
    twice(lambda: add_groups(play.exercise, [GroupPlan(name="Port")]))
    assert list(Group.objects.values_list("position", flat=True)) == [1, 2, 3, 4, 5]


def test_a_report_or_a_pack_asked_for_twice_is_made_once(play, queued):
    first, second = twice(lambda: request_report(play.exercise, "en"))
    assert first == second
    first, second = twice(lambda: request_pack(Contents(play.exercise, Order(groups=(play.belize.pk,))), "en"))
    assert first == second


def test_a_report_is_of_one_moment_though_the_exercise_goes_on(play):
    def write():
        entries.log_action(play.belize, play.envelope(), "Meanwhile")
        connection.close()

    def render(progress):
        before = LogEntry.objects.count()
        with ThreadPoolExecutor() as threads:
            threads.submit(write).result()
        return bytes([before, LogEntry.objects.count()])

    run_job(play.exercise.reports.create(language="en"), render)
    assert (bytes(Report.objects.get().pdf), LogEntry.objects.count()) == (bytes([0, 0]), 1)


def test_two_workers_play_one_step_of_a_rehearsal(facilitator):
    exercise = rehearsals.begin_rehearsal(SCENARIO, 2, by=facilitator, language="en")
    Rehearsal.objects.update(due_at=timezone.now())
    postpone = lambda: Rehearsal.objects.update(due_at=timezone.now() + timedelta(hours=1))  # noqa: E731
    race(rehearsals.play_due_rehearsals, rehearsals.play_due_rehearsals, then=postpone)
    assert list(exercise.events.values_list("kind", flat=True)) == ["start"]


def test_hurrying_a_rehearsal_in_the_middle_of_a_step_does_not_deadlock(facilitator, queued):
    exercise = rehearsals.begin_rehearsal(SCENARIO, 2, by=facilitator, language="en")
    Rehearsal.objects.update(due_at=timezone.now())
    race(lambda: controls.start(exercise), lambda: rehearsals.hurry(exercise), then=rehearsals.play_due_rehearsals)
    twice(rehearsals.play_due_rehearsals)
    assert (Exercise.objects.get().status, Report.objects.count()) == ("ended", 1)


def test_two_processes_send_a_reaction_once(facilitator):
    world = World(facilitator, reaction(WARNED))
    world.reach(2)
    world.issue(world.belize, "warning")
    twice(lambda: fire_due(Exercise.objects.get(), world.now))
    assert Release.objects.exclude(inject__cause=None).count() == 1
