"""Where `celery -A caribewave_site` finds the application, and what a worker and beat do as they start."""

import os
import sys
from collections.abc import Callable
from functools import cache, partial
from typing import Any

import django
from celery.signals import beat_init, worker_init, worker_ready
from django.conf import settings
from django.core.management.base import CommandError
from django.utils.translation import gettext as _

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "caribewave_site.settings")
django.setup()

# These import models, which need Django set up first.
from caribewave_site.server.startup import prepare, require_region  # noqa: E402
from caribewave_site.tasks import heartbeats  # noqa: E402
from caribewave_site.tasks.celery_app import CELERY_TASKS, app  # noqa: E402
from caribewave_site.tasks.periodic import repeat  # noqa: E402

__all__ = ["app", "prepare_worker"]

HEARTBEAT_SECONDS = 2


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


@beat_init.connect
def _on_beat_init(**_signal: Any) -> None:
    _or_exit(require_region)


def _or_exit(step: Callable[[], None]) -> None:
    # Celery logs a receiver's exception and carries on, unless it is SystemExit.
    try:
        step()
    except Exception as error:
        sys.exit(str(error))


@worker_ready.connect
def _on_worker_ready(sender: Any, **_signal: Any) -> None:
    # Not a task, so that a stopped beat is told apart from a stopped worker.
    repeat("heartbeat", partial(_record_heartbeats, sender), HEARTBEAT_SECONDS)


def _record_heartbeats(consumer: Any) -> None:
    """Record that this worker is alive, and for which tasks: servers stand in for any whose queue has no worker."""
    queues = {queue.name for queue in consumer.task_consumer.queues} if consumer.task_consumer else set()
    heartbeats.record(heartbeats.WORKER, *(name for name, task in CELERY_TASKS.items() if task.queue_name in queues))
