"""Co-facilitators and evaluators."""

from datetime import timedelta

from django.contrib.auth.models import Permission, User
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from exercises.live.changes import announce
from exercises.models import Exercise, Invitation, Member, Role
from injects.common.formatting import person
from injects.storage.scenario_store import MAY_CREATE as MAY_CREATE

INVITATION_LIFE = timedelta(days=30)


def invite(exercise: Exercise, role: Role) -> Invitation:
    return exercise.invitations.create(role=role, expires_at=timezone.now() + INVITATION_LIFE)


def open_invitations() -> QuerySet[Invitation]:
    return Invitation.objects.filter(expires_at__gt=timezone.now())


@transaction.atomic
def accept(invitation: Invitation, user: User) -> None:
    """Add the user to the team and use up the invitation.

    One that gives this person nothing new is not used up: facilitators try their own links.
    """
    member, is_new = invitation.exercise.members.get_or_create(user=user, defaults={"role": invitation.role})
    if not is_new and (member.facilitates or invitation.role == Role.EVALUATOR):
        return
    if invitation.role == Role.FACILITATOR:
        member.role = Role.FACILITATOR
        member.save(update_fields=["role"])
        user.user_permissions.add(Permission.objects.get(content_type__app_label="exercises", codename="add_exercise"))
    invitation.delete()
    announce(member.exercise_id, groups=[])


@transaction.atomic
def remove(member: Member) -> bool:
    """Remove a member, and return whether open invitations were withdrawn too.

    A facilitator has seen their links, and could come back by one.
    """
    member.exercise.former_members.create(user_id=member.user_id)
    member.delete()
    announce(member.exercise_id, groups=[])
    return member.facilitates and open_invitations().filter(exercise=member.exercise).delete()[0] > 0


def why_withdrawn(user: User) -> str:
    text = _("The open invitations are withdrawn, because %(name)s could see their links. Make new ones.")
    return text % {"name": person(user)}
