"""A region's tasks as Celery knows them: `caribewave.mail` and so on. No message carries work, so none is precious."""

import json
import logging
from functools import cache
from typing import Any

import celery
from celery.exceptions import OperationalError
from django.conf import settings
from django.db import close_old_connections
from redis import Redis, RedisError

from caribewave_site.tasks.table import TASKS
from injects.common.prompts import TaskName

logger = logging.getLogger(__name__)

QUEUE = "caribewave"

# Without Django's fix-ups, which put the current folder on the import path. `_run` looks after connections.
app = celery.Celery("caribewave", broker=settings.REDIS_URL, fixups=[])
app.config_from_object("django.conf:settings", namespace="CELERY")
app.conf.update(
    beat_schedule={name: {"task": f"caribewave.{name}", "schedule": task.every} for name, task in TASKS.items()},
    beat_scheduler="celery.beat:Scheduler",  # It keeps no file.
    broker_connection_max_retries=None,
    broker_transport_options={"socket_timeout": 5, "socket_connect_timeout": 5, "socket_keepalive": True},
    result_expires=None,
    task_default_queue=QUEUE,
    task_ignore_result=True,
    task_publish_retry=False,
    # Threads will do, since PDFs are made in child processes. With some to spare, no message waits for one.
    worker_pool="threads",
    worker_concurrency=sum(task.at_once for task in TASKS.values()) + 2,
    worker_prefetch_multiplier=0,
    worker_hijack_root_logger=False,
    worker_redirect_stdouts=False,
)


@cache
def _redis(url: str) -> Redis:
    return Redis.from_url(url, **settings.REDIS_TIMEOUTS)


class Prompt(celery.Task):
    """A task with at most one message waiting, so that a queue that no worker empties does not grow.

    Celery's `expires` would not do that: it is the worker that throws an expired message away.
    """

    cut_off = False

    @property
    def queue_name(self) -> str:
        return str(self.app.amqp.router.route({}, self.name)["queue"].name)

    def apply_async(self, *args: Any, **options: Any) -> Any:
        """Send the task's message, unless one is waiting, which will do as well. Return None if Redis is away."""
        try:
            waiting = self._waiting_id()
            result = self.AsyncResult(waiting) if waiting else super().apply_async(*args, **options)
        except (RedisError, OperationalError) as error:
            if not Prompt.cut_off:
                logger.warning("Waiting for Redis: %s", error)
            Prompt.cut_off = True
            return None
        Prompt.cut_off = False
        return result

    def _waiting_id(self) -> str | None:
        messages = _redis(settings.REDIS_URL).lrange(self.queue_name, 0, -1)
        headers = (json.loads(message)["headers"] for message in messages)
        return next((each["id"] for each in headers if each.get("task") == self.name), None)


def _run(name: str) -> None:
    try:
        TASKS[name].do()
    finally:
        close_old_connections()


def _register(name: str) -> celery.Task:
    @app.task(name=f"caribewave.{name}", base=Prompt)
    def task() -> None:
        _run(name)

    return task


CELERY_TASKS = {name: _register(name) for name in TASKS}


@app.task(name="chore")
def chore(name: str) -> None:
    """Handle a message that waited in Redis through an upgrade, from when one task did every kind of work."""
    _run(TaskName.SIMULATIONS if name == "waves" else name)
