"""Pass each prompt to this process's threads and, in a region, to the workers."""

import logging
from concurrent.futures import ThreadPoolExecutor
from typing import Any

from django.conf import settings
from django.db.models.signals import post_save
from django.dispatch import receiver

from exercises.models import Exercise
from injects.common.prompts import TaskName, prompt, prompted

logger = logging.getLogger(__name__)

# No request waits for Redis. Python waits for this thread at exit, so a command's prompts are sent too.
_sender = ThreadPoolExecutor(max_workers=1, thread_name_prefix="prompts")
_unsent: set[TaskName] = set()


@receiver(post_save, sender=Exercise)
def prompt_schedule(instance: Exercise, **signal: Any) -> None:
    """Prompt the schedule when an exercise may have been started, resumed or given a time to start."""
    if instance.scheduled:
        prompt(TaskName.SCHEDULE)


@receiver(prompted)
def pass_on(sender: TaskName, **signal: Any) -> None:
    from caribewave_site.tasks.periodic import wake  # It brings every feature, which most commands do without.

    wake(sender)
    if settings.REGION and sender not in _unsent:
        _unsent.add(sender)
        _sender.submit(_send, sender)


def _send(name: TaskName) -> None:
    # Before it is sent: a commit that comes later needs a message of its own.
    _unsent.discard(name)
    try:
        from caribewave_site.tasks.celery_app import CELERY_TASKS  # A laptop does without Celery.

        CELERY_TASKS[name].delay()
    except Exception:
        logger.exception("The workers could not be prompted: %s", name)
