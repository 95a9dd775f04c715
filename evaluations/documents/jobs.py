"""Make a PDF in a process of its own."""

import logging
import os
from collections.abc import Callable
from dataclasses import asdict
from typing import TypeVar

from django.db import transaction
from django.utils import translation
from django.utils.translation import gettext_noop

from evaluations.documents.layout import Progress
from evaluations.models import Job
from evaluations.models.jobs import JOB_MODELS
from exercises.models import Exercise, Status
from injects.common.db import db_snapshot
from injects.common.errors import UserError
from injects.common.jobs import (
    IN_BACKGROUND,
    NEVER,
    NICENESS,
    NICENESS_IN_AN_EXERCISE,
    claim_next,
    heartbeat,
    still_working,
    supervise,
)
from injects.common.prompts import TaskName, prompt

logger = logging.getLogger(__name__)
AnyJob = TypeVar("AnyJob", bound=Job)


def enqueue(job: AnyJob) -> AnyJob:
    """Queue a saved job, to start once this transaction commits."""
    # The row is the queue, so a request survives the loss of Redis.
    still_working(job).update(alive_at=NEVER)
    prompt(TaskName.DOCUMENTS)
    return job


def run_next_queued() -> None:
    """Claim the oldest queued job, and run it in a child process."""
    if job := claim_next(JOB_MODELS):
        # One prompt may stand for several jobs, so another is left for the next.
        prompt(TaskName.DOCUMENTS)
        supervise(job)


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
    with translation.override(job.language), heartbeat(job, lambda: asdict(progress)):
        try:
            _lower_priority()
            with db_snapshot():
                job.pdf = render(progress)
            if afterwards:
                progress.percent = 95
                still_working(job).update(pdf=job.pdf, **asdict(progress))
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
