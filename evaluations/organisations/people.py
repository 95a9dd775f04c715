"""Founding an organisation, and who belongs to it."""

from uuid import UUID

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from evaluations.models.organisations import Colleague, ColleagueInvitation, Organisation, Standing
from evaluations.organisations.access import lock_organisation
from exercises.setup.team import INVITATION_LIFE
from injects.common.errors import UserError


@transaction.atomic
def create_organisation(uid: UUID, name: str, time_zone: str, by: User) -> Organisation:
    """Create an organisation with this user as its coordinator. Sending the same form twice creates one."""
    organisation, is_new = Organisation.objects.get_or_create(pk=uid, defaults={"name": name, "time_zone": time_zone})
    if is_new:
        organisation.colleagues.create(user=by, standing=Standing.COORDINATOR)
    return organisation


def invite(organisation: Organisation, standing: Standing) -> ColleagueInvitation:
    return organisation.invitations.create(standing=standing, expires_at=timezone.now() + INVITATION_LIFE)


def open_invitations() -> QuerySet[ColleagueInvitation]:
    return ColleagueInvitation.objects.filter(expires_at__gt=timezone.now())


@transaction.atomic
def accept(invitation: ColleagueInvitation, user: User) -> None:
    """Give the user the invitation's role, and delete the invitation.

    It is not used up if it gives this person nothing new: coordinators try their own links.
    """
    standing = {"standing": invitation.standing}
    colleague, is_new = invitation.organisation.colleagues.get_or_create(user=user, defaults=standing)
    if is_new or not (colleague.coordinates or invitation.standing == Standing.MEMBER):
        Colleague.objects.filter(pk=colleague.pk).update(**standing)
        invitation.delete()


@transaction.atomic
def set_standing(colleague: Colleague, standing: Standing | None) -> bool:
    """Change a colleague's role, or remove them if it is None.

    Return whether open invitations were deleted too, as they are when a coordinator stops being one.
    """
    lock_organisation(colleague.organisation_id)
    others = colleague.organisation.colleagues.exclude(pk=colleague.pk)
    if standing != Standing.COORDINATOR and not others.filter(standing=Standing.COORDINATOR).exists():
        raise UserError(_("An organisation needs a coordinator. Make somebody else one first."))
    own = Colleague.objects.filter(pk=colleague.pk)
    if standing:
        own.update(standing=standing)
    else:
        own.delete()
    steps_down = colleague.coordinates and standing != Standing.COORDINATOR
    return steps_down and open_invitations().filter(organisation=colleague.organisation).delete()[0] > 0
