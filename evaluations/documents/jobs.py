"""Make a PDF in a process of its own, and notice when that process dies."""

import logging
import os
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import asdict
from datetime import UTC, datetime, timedelta
from threading import Event, Thread
from typing import TypeVar

from django.conf import settings
from django.db import Error, connection, transaction
from django.db.models import QuerySet
from django.utils import timezone, translation
from django.utils.translation import gettext_noop

from evaluations.documents.layout import Progress
from evaluations.models import Job
from evaluations.models.jobs import JOB_MODELS
from exercises.models import Exercise, Status
from injects.common.db import db_snapshot
from injects.common.errors import UserError
from injects.common.processes import child_environment

logger = logging.getLogger(__name__)
AnyJob = TypeVar("AnyJob", bound=Job)

HEARTBEAT_SECONDS = 0.4
QUIET_HEARTBEATS = 10  # With no progress to report, only one heartbeat in so many is written.
IN_BACKGROUND = "CARIBEWAVE_IN_BACKGROUND"
NICENESS, NICENESS_IN_AN_EXERCISE = 2, 10
SILENCE = timedelta(seconds=45)
# The `alive_at` of a job that waits for a worker.
NEVER = datetime(1970, 1, 1, tzinfo=UTC)


def fail_stale(jobs: QuerySet[AnyJob]) -> QuerySet[AnyJob]:
    """Mark as failed the jobs whose heartbeat has stopped, and return `jobs` with their files deferred."""
    # A process that died along with the server had nobody watching it.
    silent = jobs.filter(state=Job.State.WORKING, alive_at__lt=timezone.now() - SILENCE).exclude(alive_at=NEVER)
    if silent.exists():
        silent.update(state=Job.State.FAILED)
    return jobs.defer(*jobs.model.files)


def enqueue(job: AnyJob) -> AnyJob:
    if settings.REGION:
        # The row is the queue, so a request survives the loss of Redis.
        _working(job).update(alive_at=NEVER)
    else:
        transaction.on_commit(Thread(target=_supervise, args=[job], daemon=True).start)
    return job


def run_next_queued() -> None:
    """Claim the oldest queued job, and run it in a child process.

    Any number of processes may call this at once: only one's update finds the job still waiting.
    """
    queued: list[Job] = [job for kind in JOB_MODELS for job in kind._default_manager.filter(alive_at=NEVER)]
    for job in sorted(queued, key=lambda job: job.requested_at):
        if _working(job).filter(alive_at=NEVER).update(alive_at=timezone.now()):
            _supervise(job)
            return


def _working(job: Job) -> QuerySet[Job]:
    return type(job)._default_manager.filter(pk=job.pk, state=Job.State.WORKING)


def _supervise(job: Job) -> None:
    environment = child_environment() | {IN_BACKGROUND: "1"}
    connection.close()
    try:
        subprocess.run([sys.executable, "-P", "-m", "django", job.command, str(job.pk)], env=environment)
    finally:
        _working(job).update(state=Job.State.FAILED)
        connection.close()


def run_job(
    job: Job,
    render: Callable[[Progress], bytes],
    keep: Callable[[], object] = lambda: None,
    afterwards: Callable[[], object] | None = None,
) -> None:
    """Do the work in this process, leaving the result or the problem in `job`. `keep` stores what else it made.

    The PDF is handed over before `afterwards`, which makes the job's other files.
    """
    progress = Progress()
    with translation.override(job.language), _heartbeat(job, progress):
        try:
            _lower_priority()
            with db_snapshot():
                job.pdf = render(progress)
            if afterwards:
                progress.percent = 95
                _working(job).update(pdf=job.pdf, **asdict(progress))
                afterwards()
            job.state, job.percent, job.pages = Job.State.READY, 100, progress.pages
        except UserError as refusal:
            with translation.override(None):
                job.state, job.cause = Job.State.FAILED, str(refusal)
        except Exception:
            logger.exception("%s %d failed", type(job).__name__, job.pk)
            job.state, job.cause = Job.State.FAILED, gettext_noop("The cause is in the server's log.")
    with transaction.atomic():
        if not type(job)._default_manager.select_for_update().filter(pk=job.pk).values("pk"):
            return  # Deleted meanwhile, with its exercise. Saving would bring it back.
        job.save()
        if job.state == Job.State.READY:
            keep()


def is_exercise_under_way() -> bool:
    return Exercise.objects.filter(status__in=(Status.RUNNING, Status.PAUSED)).exists()


def _lower_priority() -> None:
    """Lower a background job's CPU priority.

    On Linux the heartbeat thread, already started, keeps its priority, so it holds no lock for long.
    """
    if IN_BACKGROUND in os.environ and hasattr(os, "nice"):
        os.nice(NICENESS_IN_AN_EXERCISE if is_exercise_under_way() else NICENESS)


@contextmanager
def _heartbeat(job: Job, progress: Progress) -> Iterator[None]:
    """Write the job's heartbeat and progress from a thread while the block runs."""
    finished = Event()

    def beat() -> None:
        told, quiet = None, 0
        try:
            while not finished.wait(HEARTBEAT_SECONDS):
                quiet = quiet + 1 if asdict(progress) == told else 0
                if quiet % QUIET_HEARTBEATS:
                    continue
                told = asdict(progress)
                try:
                    _working(job).update(alive_at=timezone.now(), **told)
                except Error:
                    # The database may be restarting; the next heartbeat connects afresh.
                    connection.close()
        finally:
            connection.close()

    thread = Thread(target=beat, daemon=True)
    thread.start()
    try:
        yield
    finally:
        finished.set()
        thread.join()
