"""When groups may answer the survey."""

from datetime import datetime

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from evaluations.models.survey import Survey
from evaluations.survey.items import survey_of
from exercises.live.changes import announce
from exercises.locks import lock_exercise
from exercises.models import Event, Exercise, Status
from injects.common.errors import UserError


def is_open(exercise: Exercise) -> bool:
    opens = survey_of(exercise).opens
    return opens == Survey.Opens.OPEN or (opens == Survey.Opens.AT_END and exercise.status == Status.ENDED)


def is_waiting(exercise: Exercise) -> bool:
    """Return whether the survey is waiting for the exercise to end before it opens."""
    return survey_of(exercise).opens == Survey.Opens.AT_END and not is_open(exercise)


@transaction.atomic
def set_opening(exercise: Exercise, opens: str, now: datetime | None = None) -> None:
    lock_exercise(exercise.pk)
    survey = Survey.objects.get_or_create(exercise_id=exercise.pk)[0]
    if opens == Survey.Opens.CLOSED != survey.opens:
        survey.closed_at = now or timezone.now()
    survey.opens = opens
    survey.save(update_fields=["opens", "closed_at"])
    announce(exercise.pk)


def require_open(exercise: Exercise, made_at: datetime) -> None:
    """Raise UserError unless the survey takes an answer made at this time.

    An answer given in time counts, however long the connection held it up.
    """
    closed_at = survey_of(exercise).closed_at
    if is_open(exercise) or (closed_at and made_at < closed_at):
        return
    if not is_waiting(exercise):
        raise UserError(_("Not saved: the survey has closed. Ask the facilitator to open it again."))
    # An exercise that was ended by mistake had its survey open for a while.
    if not Event.objects.filter(exercise=exercise, kind=Event.Kind.END).exists():
        raise UserError(_("Not saved: the survey is not open yet."))
