"""Prompt a background task to look at its rows. `caribewave_site/tasks/` hears the signal, and runs the task."""

from enum import StrEnum
from functools import partial

from django.db import transaction
from django.dispatch import Signal

# The sender is a TaskName. A receiver must return at once, since a request may be waiting.
prompted = Signal()


class TaskName(StrEnum):
    SCHEDULE = "schedule"
    REHEARSALS = "rehearsals"
    REACTIONS = "reactions"
    MAIL = "mail"
    DOCUMENTS = "documents"
    SIMULATIONS = "simulations"


def prompt(task: TaskName) -> None:
    """Start a task once this transaction commits. If the prompt is lost, the task's next sweep finds the rows."""
    transaction.on_commit(partial(prompted.send_robust, task))
