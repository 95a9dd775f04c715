"""Which organisation's programme an exercise is in."""

from contextlib import suppress
from typing import Any

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import QuerySet
from django.dispatch import receiver
from django.http import QueryDict
from django.utils.translation import gettext as _

from evaluations.models.organisations import Hosting, Organisation
from evaluations.organisations.access import host_of
from evaluations.year.public.totals import registered, registration_address
from exercises import signals
from exercises.locks import lock_exercise
from exercises.models import Exercise
from exercises.refusal import Refused


def organisations_of(user: User) -> QuerySet[Organisation]:
    return Organisation.objects.filter(colleagues__user=user).order_by("name")


@transaction.atomic
def host(exercise: Exercise, choice: str, by: User) -> None:
    """`choice` is the id of one of the person's organisations, or blank for none."""
    lock_exercise(exercise.pk)
    own, current = {str(each.pk): each for each in organisations_of(by)}, host_of(exercise)
    if choice == (str(current.pk) if current else ""):
        return
    if choice and choice not in own:
        raise Refused(_("Choose an organisation that you belong to."))
    if current and str(current.pk) not in own:
        raise Refused(_("Only somebody in %(name)s can take the exercise out of its programme.") % {"name": current})
    if current and (registered(exercise)[0] or registration_address(exercise)):
        text = _("The public gives its details to %(name)s for this exercise, so the exercise stays in its programme.")
        raise Refused(text % {"name": current})
    Hosting.objects.filter(exercise=exercise).delete()
    if choice:
        own[choice].hostings.create(exercise=exercise)


@receiver(signals.created)
def host_as_chosen(exercise: Exercise, by: User, chosen: QueryDict, **_signal: Any) -> None:
    # The exercise is made either way, and its Organisation page asks again.
    with suppress(Refused):
        host(exercise, chosen.get("organisation", ""), by)
