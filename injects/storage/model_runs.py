"""Run the tsunami model in the background: a queue of rows, and a child process for each."""

import logging
import os
import time
from collections.abc import Callable, Sequence
from datetime import timedelta
from hashlib import sha256

from django.conf import settings
from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import gettext_noop

from injects.common import jobs
from injects.common.errors import UserError
from injects.common.prompts import TaskName, prompt
from injects.making.places import with_countries
from injects.models import ModelRun
from injects.tsunami.source import Place, TsunamiSource

logger = logging.getLogger(__name__)

MAX_MINUTES = 10
MAX_GIGABYTES = 2
MAX_AT_ONCE_IN_A_REGION = 2  # A laptop runs one.
MAX_QUEUED = 20
RUNS_KEPT = 3  # For each person.
RUN_LIFE = timedelta(days=2)
GRACE_SECONDS = 60  # Past its time limit, a child that has not stopped by itself is killed.

TOO_SLOW = gettext_noop("It ran past its time limit. Try without the places that are farthest from the source.")
TOO_LARGE = gettext_noop(
    "It needed more memory than it may use. Try without the places that are farthest from the source."
)
IN_THE_LOG = gettext_noop("The cause is in the server's log.")


class Stopped(Exception):
    """Raised inside the model, to end a run that is cancelled or out of time."""


def max_at_once() -> int:
    return MAX_AT_ONCE_IN_A_REGION if settings.REGION else 1


def runs_of(user: User) -> QuerySet[ModelRun]:
    """Return a person's runs, the newest first, without their waves."""
    return jobs.fail_stale(ModelRun.objects.filter(owner=user, requested_at__gt=timezone.now() - RUN_LIFE))


def _unfinished() -> QuerySet[ModelRun]:
    return jobs.fail_stale(ModelRun.objects.filter(state=ModelRun.State.WORKING))


@transaction.atomic
def start_run(user: User, source: TsunamiSource, places: Sequence[Place], page: str) -> ModelRun:
    """Queue a run, in place of any that this person has under way. Asking twice for the same gives one."""
    User.objects.select_for_update(no_key=True).get(pk=user.pk)  # So that two requests take turns.
    run = ModelRun(owner=user, page=page, alive_at=jobs.NEVER)
    run.request = {"source": source.model_dump(mode="json"), "places": [place.model_dump() for place in places]}
    latest = runs_of(user).first()
    if latest and (latest.page, latest.request) == (page, run.request) and latest.state != ModelRun.State.FAILED:
        return latest
    if _unfinished().exclude(owner=user).count() >= MAX_QUEUED:
        raise UserError(_("Too many people are computing waves just now. Try again in a few minutes."))
    _unfinished().filter(owner=user).delete()
    run.save()
    prompt(TaskName.SIMULATIONS)
    runs_of(user).filter(pk__in=list(runs_of(user).values_list("pk", flat=True)[RUNS_KEPT:])).delete()
    clear_old_runs()
    return run


def clear_old_runs() -> None:
    """Delete old runs with their waves. A scenario has its own copy."""
    old = ModelRun.objects.filter(requested_at__lt=timezone.now() - RUN_LIFE).only("pk")
    if old.exists():
        old.delete()


def cancel(run: ModelRun) -> None:
    """Drop a run that has not finished. Its process stops at its next heartbeat."""
    jobs.still_working(run).delete()


def forget_page(user: User, page: str) -> None:
    """Have a page open afresh, with none of its runs."""
    runs = ModelRun.objects.filter(owner=user, page=page)
    runs.filter(state=ModelRun.State.WORKING).delete()
    runs.update(page="")


def runs_ahead(run: ModelRun) -> int:
    """Count the runs that a queued one is waiting for."""
    return _unfinished().filter(requested_at__lt=run.requested_at).count() if run.alive_at == jobs.NEVER else 0


def compute_next(is_exercise_under_way: Callable[[], bool]) -> None:
    """Run the oldest queued run in a child process, if there is room for it."""
    if not ModelRun.objects.filter(alive_at=jobs.NEVER).exists():
        return
    with transaction.atomic():
        # Locked, so that two workers do not both take the last place.
        beats = list(_unfinished().select_for_update().order_by("pk").values_list("alive_at", flat=True))
        has_room = sum(beat != jobs.NEVER for beat in beats) < max_at_once()
        run = jobs.claim_next([ModelRun]) if has_room else None
    if run:
        # The next in line may have a place now, or else when this one ends.
        prompt(TaskName.SIMULATIONS)
        niceness = jobs.NICENESS_IN_AN_EXERCISE if is_exercise_under_way() else jobs.NICENESS
        jobs.supervise(run, f"--niceness={niceness}", max_seconds=60 * MAX_MINUTES + GRACE_SECONDS)
        prompt(TaskName.SIMULATIONS)


def compute(run: ModelRun, niceness: int = 0) -> None:
    """Run the model in this process, and store the waves or what went wrong."""
    deadline = time.monotonic() + 60 * MAX_MINUTES
    outcome: dict[str, object] = {"state": ModelRun.State.FAILED}
    with jobs.heartbeat(run, lambda: {"percent": run.percent}) as unwanted:

        def report(share: float) -> None:
            run.percent = round(95 * share)
            if unwanted.is_set() or time.monotonic() > deadline:
                raise Stopped

        try:
            if niceness and hasattr(os, "nice"):
                os.nice(niceness)
            from injects.tsunami.simulation import simulate

            content = simulate(run.source, with_countries(run.places), progress=report).to_bytes()
            outcome = {"state": ModelRun.State.READY, "waves": content, "digest": sha256(content).hexdigest()}
        except Stopped:
            outcome["cause"] = TOO_SLOW
        except MemoryError:
            outcome["cause"] = TOO_LARGE
        except Exception:
            logger.exception("The model failed on %s", run.source)
            outcome["cause"] = IN_THE_LOG
    jobs.still_working(run).update(**outcome)
