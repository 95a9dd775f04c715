"""Which organisation's programme an exercise is in."""

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from evaluations.models.organisations import Hosting, Organisation
from evaluations.organisations.access import host_of
from evaluations.procedures.kept import on_hosted
from evaluations.public.totals import registered, registration_address
from exercises.locks import lock_exercise
from exercises.models import Exercise
from injects.common.errors import UserError


def organisations_of(user: User) -> QuerySet[Organisation]:
    return Organisation.objects.filter(colleagues__user=user).order_by("name")


@transaction.atomic
def set_host(exercise: Exercise, choice: str, by: User) -> None:
    """Put an exercise in an organisation's programme, or take it out.

    `choice` is the id of one of the person's organisations, or blank for none.
    """
    lock_exercise(exercise.pk)
    own, current = {str(each.pk): each for each in organisations_of(by)}, host_of(exercise)
    if choice == (str(current.pk) if current else ""):
        return
    if choice and choice not in own:
        raise UserError(_("Choose an organisation that you belong to."))
    if current and str(current.pk) not in own:
        raise UserError(_("Only somebody in %(name)s can take the exercise out of its programme.") % {"name": current})
    if current and (registered(exercise)[0] or registration_address(exercise)):
        text = _("The public gives its details to %(name)s for this exercise, so the exercise stays in its programme.")
        raise UserError(text % {"name": current})
    Hosting.objects.filter(exercise=exercise).delete()
    if choice:
        own[choice].hostings.create(exercise=exercise)
        on_hosted(exercise, own[choice])
