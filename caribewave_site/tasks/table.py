"""The background tasks. Each reads what is due from rows, so it may be missed, repeated or run side by side."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import timedelta
from threading import Event, Semaphore

from django.db.models import Q
from django.utils import timezone

from caribewave_site.tasks import heartbeats
from caribewave_site.tasks.reactions import REACTION_SECONDS, ReactionWork
from caribewave_site.tasks.waves import CLEARING_SECONDS, WaveWork
from evaluations.documents.jobs import is_exercise_under_way, run_next_queued
from evaluations.exports.jobs import clear_old_exports
from evaluations.models import Rehearsal
from evaluations.practice.retention import clear_old_practice
from evaluations.rehearsal.play import play_due_rehearsals
from exercises.control.schedule import release_due
from exercises.delivery.mail.sending import send_due
from exercises.models import Exercise, Status
from injects.common.prompts import TaskName
from injects.storage.model_runs import compute_next, max_at_once

TICK_SECONDS = 0.5
SWEEP_SECONDS = 10
STARTS_SOON = timedelta(minutes=1)


@dataclass
class Task:
    work: Callable[[], object]
    at_once: int = 1  # In one process.
    pulse: str = ""  # The heartbeat that it records.
    every: float = SWEEP_SECONDS  # How often it runs unprompted.
    # For work that falls due by the clock: whether there is any to watch. A server runs it each tick while there is.
    is_ticking: Callable[[], bool] | None = None

    def __post_init__(self) -> None:
        self._places = Semaphore(self.at_once)
        self._wanted = Event()

    def do(self) -> None:
        """Run the task and record any heartbeat.

        If it is still under way, return at once, so that a slow task never takes another's thread. The run that is
        under way then goes round again, since it may have read its rows before the new one was committed.
        """
        self._wanted.set()
        while self._wanted.is_set() and self._places.acquire(blocking=False):
            try:
                self._wanted.clear()
                self.work()
                if self.pulse:
                    heartbeats.record(self.pulse)
            finally:
                self._places.release()


def _is_any_on_the_clock() -> bool:
    starting = Q(status=Status.DRAFT, starts_at__lte=timezone.now() + STARTS_SOON)
    return Exercise.objects.filter(Q(status=Status.RUNNING) | starting, scheduled=True, real_event_at=None).exists()


def _is_any_rehearsing() -> bool:
    return Rehearsal.objects.exists()


TASKS: dict[str, Task] = {
    TaskName.SCHEDULE: Task(release_due, pulse=heartbeats.TICK, every=TICK_SECONDS, is_ticking=_is_any_on_the_clock),
    TaskName.REHEARSALS: Task(play_due_rehearsals, every=1, is_ticking=_is_any_rehearsing),
    TaskName.REACTIONS: Task(ReactionWork(), every=REACTION_SECONDS),
    # Its sweep also sends the retries, so it comes sooner than the others.
    TaskName.MAIL: Task(send_due, every=4),
    TaskName.DOCUMENTS: Task(run_next_queued, at_once=2),
    TaskName.SIMULATIONS: Task(lambda: compute_next(is_exercise_under_way), at_once=max_at_once()),
    "clear_waves": Task(WaveWork(), every=CLEARING_SECONDS),
    "clear_exports": Task(clear_old_exports, every=60),
    "clear_practice": Task(clear_old_practice, every=600),
}
