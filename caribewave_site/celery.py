"""The Celery application, for `celery -A caribewave_site worker` and `beat`, or `caribewave worker` and `beat`.

Beat names each periodic task every tick, and a worker runs it. No message carries work, so losing one loses nothing.
"""

import logging
import os
import sys
from collections.abc import Callable
from functools import cache, partial
from typing import Any

import django
from celery import Celery, beat
from celery.signals import worker_init, worker_ready
from django.conf import settings
from django.core.management.base import CommandError
from django.utils.translation import gettext as _
from redis import Redis, RedisError

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "caribewave_site.settings")
django.setup()

# These import models, which need Django set up first.
from caribewave_site.server.startup import prepare, require_region  # noqa: E402
from caribewave_site.tasks import heartbeats  # noqa: E402
from caribewave_site.tasks.periodic import TASKS, TICK_SECONDS, attempt, repeat  # noqa: E402

logger = logging.getLogger(__name__)

QUEUE = "caribewave"
# Messages that wait in Redis through an upgrade carry this name.
TASK_NAME = "chore"
HEARTBEAT_SECONDS = 2
MAX_WAITING = 2 * len(TASKS)

# Without Django's fix-ups, which put the current folder on the import path. `attempt` looks after connections.
app = Celery("caribewave", broker=settings.REDIS_URL, fixups=[])
app.conf.update(
    beat_schedule={name: {"task": TASK_NAME, "args": [name], "schedule": TICK_SECONDS} for name in TASKS},
    beat_scheduler="caribewave_site.celery:Scheduler",
    broker_connection_max_retries=None,
    broker_transport_options={"socket_timeout": 5, "socket_connect_timeout": 5, "socket_keepalive": True},
    task_default_queue=QUEUE,
    task_ignore_result=True,
    task_publish_retry=False,
    # Threads will do, since PDFs are made in child processes. With some to spare, no message waits for one.
    worker_pool="threads",
    worker_concurrency=sum(task.at_once for task in TASKS.values()) + 2,
    worker_prefetch_multiplier=0,
    worker_enable_remote_control=False,
    worker_hijack_root_logger=False,
    worker_redirect_stdouts=False,
)


@app.task(name=TASK_NAME)
def run_periodic_task(name: str) -> None:
    attempt(name, TASKS[name].do)


@cache
def prepare_worker() -> None:
    """Check the settings and migrate the database, once. Raises CommandError."""
    require_region()
    if settings.EMAIL_URL and not settings.PUBLIC_URL:
        raise CommandError(_("Set CARIBEWAVE_URL, so that the links in mail lead to the server."))
    prepare()


@worker_init.connect
def _on_worker_init(**_signal: Any) -> None:
    _or_exit(prepare_worker)


def _or_exit(step: Callable[[], None]) -> None:
    # Celery logs a receiver's exception and carries on, unless it is SystemExit.
    try:
        step()
    except Exception as error:
        sys.exit(str(error))


@worker_ready.connect
def _on_worker_ready(**_signal: Any) -> None:
    # Not a task, so that a stopped beat is told apart from a stopped worker.
    repeat("heartbeat", partial(heartbeats.record, heartbeats.WORKER), HEARTBEAT_SECONDS)


class Scheduler(beat.Scheduler):
    """A beat scheduler that adds nothing to a queue that no worker is emptying."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        _or_exit(require_region)
        super().__init__(*args, **kwargs)
        self.redis = Redis.from_url(settings.REDIS_URL, **settings.REDIS_TIMEOUTS)
        self.cut_off = False

    def has_room(self) -> bool:
        try:
            waiting = self.redis.llen(QUEUE)
        except RedisError as error:
            if not self.cut_off:
                logger.warning("Waiting for Redis: %s", error)
            self.cut_off = True
            return False
        self.cut_off = False
        return waiting < MAX_WAITING

    def apply_async(self, entry: Any, producer: Any = None, advance: bool = True, **options: Any) -> Any:
        if self.has_room():
            return super().apply_async(entry, producer, advance, **options)
        return None
