"""The task that sends reactions. It leaves alone an exercise in which nothing is happening."""

import logging
import time
from datetime import timedelta
from uuid import UUID

from django.db.models import Exists, OuterRef
from django.utils import timezone

from exercises.models import Event, Exercise, Inject, Product, ReactionMode, Status
from exercises.reactions.firing import fire_due
from exercises.screens.live_record import live_record

logger = logging.getLogger(__name__)

REACTION_SECONDS = 4
# An exercise that was never ended is looked at seldom, once it has had no control or product for this long.
QUIET_AFTER = timedelta(minutes=30)
QUIET_SECONDS = 60
# A control's news goes to the screens first.
RIGHT_OF_WAY = timedelta(seconds=1)


class ReactionWork:
    def __init__(self) -> None:
        self._looked_at: dict[UUID, float] = {}

    def __call__(self) -> None:
        found = _with_reactions()
        self._looked_at = {key: self._looked_at.get(key, -QUIET_SECONDS) for key, _pushing, _lively in found}
        for key, is_pushing, is_lively in found:
            if is_lively or time.monotonic() - self._looked_at[key] >= QUIET_SECONDS:
                if is_pushing:
                    time.sleep(RIGHT_OF_WAY.total_seconds())
                self._looked_at[key] = time.monotonic()
                _fire(key)


def _with_reactions() -> list[tuple[UUID, bool, bool]]:
    """Return each running exercise that has reactions, whether a control was just used, and whether it is in use.

    A practice is left out: its officer steps it, and each step sends its reactions.
    """
    now, this = timezone.now(), OuterRef("pk")
    controls = Event.objects.filter(exercise=this, inject__cause=None)
    products = Product.objects.filter(group__exercise=this, stored_at__gt=now - QUIET_AFTER)
    running = Exercise.objects.filter(status=Status.RUNNING, real_event_at=None, is_practice=False)
    return list(
        running.exclude(reaction_mode=ReactionMode.NEVER)
        .filter(Exists(Inject.objects.filter(exercise=this, has_condition=True)))
        .annotate(
            is_pushing=Exists(controls.filter(wall_time__range=(now - RIGHT_OF_WAY, now))),
            is_lively=Exists(controls.filter(wall_time__gt=now - QUIET_AFTER)) | Exists(products),
        )
        .values_list("pk", "is_pushing", "is_lively")
    )


def _fire(exercise_id: UUID) -> None:
    try:
        # For its scenario, which is parsed only when it has changed.
        if record := live_record(exercise_id):
            fire_due(record.exercise)
    except Exception:
        logger.exception("The reactions of %s could not be sent", exercise_id)
