"""Whatever queues work prompts its task, and only once the rows can be seen."""

import socket
from contextlib import contextmanager
from datetime import timedelta

import pytest
from django.db import transaction
from django.utils import timezone

from caribewave_site.tasks import heartbeats, receivers
from caribewave_site.tasks.periodic import unattended
from caribewave_site.tasks.receivers import pass_on
from caribewave_site.tasks.table import TASKS, Task
from evaluations.rehearsal.play import begin_rehearsal, hurry
from evaluations.report.versions import request_report
from exercises.control import controls
from exercises.delivery.mail import sending
from exercises.delivery.mail.queueing import retry
from exercises.real_events import stops
from exercises.setup.scheduling import set_schedule
from injects.common.prompts import prompted
from injects.storage.model_runs import start_run
from injects.tsunami.source import TsunamiSource
from tests.exercises.delivery.conftest import play as play
from tests.exercises.delivery.conftest import run as run
from tests.exercises.delivery.conftest import smtp as smtp
from tests.exercises.delivery.happenings import say
from tests.support.tabletop import WITHOUT_WAVES


@pytest.fixture
def prompts(django_capture_on_commit_callbacks):
    """Checks that a block prompts just these tasks, and not before it commits. None of them is started."""
    heard = set()

    def hear(sender, **signal):
        heard.add(sender)

    @contextmanager
    def check(*tasks):
        heard.clear()
        with django_capture_on_commit_callbacks(execute=True):
            yield
            assert heard == set()
        assert heard == set(tasks)

    prompted.disconnect(pass_on)
    prompted.connect(hear)
    yield check
    prompted.disconnect(hear)
    prompted.connect(pass_on)


def test_documents_simulations_and_rehearsals_are_prompted(play, facilitator, prompts):
    with prompts(), transaction.atomic():
        request_report(play.exercise, "en")
        transaction.set_rollback(True)
    with prompts("documents"):
        request_report(play.exercise, "en")
    with prompts("simulations"):
        start_run(facilitator, TsunamiSource(latitude=13, longitude=-58, magnitude=8, depth_km=20), [], "new")
    with prompts("rehearsals"):
        exercise = begin_rehearsal(WITHOUT_WAVES, 1, by=facilitator, language="en")
    with prompts("rehearsals"):
        hurry(exercise)


def test_mail_is_prompted_until_it_is_out(smtp, run, prompts, monkeypatch):
    with prompts("mail"):
        say(run, "One")
    with prompts("mail"):
        retry(run.exercise)
    with monkeypatch.context() as hurried, prompts("mail"):
        hurried.setattr(sending, "BUDGET_SECONDS", -1)
        sending.send_due()
    assert sending.outstanding(run.exercise).waiting == 1
    with prompts():
        sending.send_due()


def test_the_schedule_is_watched_only_while_something_is_on_the_clock_and_prompted_when_that_begins(play, prompts):
    exercise, is_ticking = play.exercise, TASKS["schedule"].is_ticking
    for wait, soon in ((timedelta(days=1), False), (timedelta(seconds=30), True)):
        with prompts("schedule"):
            set_schedule(exercise, scheduled=True, starts_at=timezone.now() + wait)
        assert is_ticking() == soon
    with prompts("schedule"):
        controls.start(exercise)
    controls.pause(exercise)
    assert not is_ticking()
    with prompts("schedule"):
        controls.resume(exercise)
    stop = stops.stop(exercise)
    assert not is_ticking()
    with prompts("schedule"):
        stops.resume(stop)
    assert is_ticking()


def test_prompts_that_come_while_a_task_runs_are_neither_lost_nor_run_beside_it():
    steps = []

    def work():
        steps.append("begin")
        if len(steps) == 1:
            task.do()
            task.do()
        steps.append("end")

    task = Task(work)
    task.do()
    assert steps == ["begin", "end", "begin", "end"]


def test_a_prompt_returns_while_redis_has_still_to_answer(settings):
    with socket.create_server(("127.0.0.1", 0)) as silent:
        settings.REGION, settings.REDIS_URL = True, f"redis://127.0.0.1:{silent.getsockname()[1]}"
        settings.REDIS_TIMEOUTS = {}  # So whoever waited for it would wait for ever.
        prompted.send("mail")
        with silent.accept()[0] as asking:
            assert asking.recv(1024)
    receivers._sender.submit(bool).result()  # It logs the failure, which must not fall in another test.


def test_servers_stand_in_for_a_task_whose_queue_has_no_worker_and_for_all_without_ticks(db, settings):
    settings.REGION = True
    heartbeats.record(*TASKS.keys() - {"documents"})
    assert unattended() == set(TASKS)
    heartbeats.record(heartbeats.TICK)
    assert unattended() == {"documents"}
    heartbeats.record("documents")
    assert unattended() == set()
