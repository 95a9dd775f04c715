"""Who may see what, for pages, sockets and files alike. Someone else's object is a 404."""

from uuid import UUID

from django.contrib.auth.models import AnonymousUser, User
from django.contrib.sessions.backends.base import SessionBase
from django.http import Http404
from django.shortcuts import get_object_or_404
from django.utils.crypto import constant_time_compare

from exercises.models import Exercise, Group, Member, Role
from exercises.record import Record
from injects.scenarios.scenario import Attachment

# Holds the token of each link this browser has opened, so that changing a token shuts the browser out.
LINKS = "links"


def remember_link(session: SessionBase, subject: UUID, token: str) -> None:
    session[LINKS] = {**session.get(LINKS, {}), str(subject): token}


def link_token(session: SessionBase, subject: UUID) -> str:
    return str(session.get(LINKS, {}).get(str(subject), ""))


def joined_groups(session: SessionBase) -> list[Group]:
    tokens = session.get(LINKS, {}).values()
    return list(Group.objects.filter(token__in=tokens, revoked=False).select_related("exercise"))


def joined_group(session: SessionBase, group_id: UUID) -> Group:
    """Return a group whose link this browser has opened, or raise Http404."""
    group = get_object_or_404(Group, pk=group_id)
    if group.revoked or not constant_time_compare(group.token, link_token(session, group_id)):
        raise Http404
    return group


def projected_exercise(session: SessionBase, exercise_id: UUID) -> Exercise:
    """Return an exercise whose projector link this browser has opened, or raise Http404."""
    return get_object_or_404(Exercise, pk=exercise_id, projector_token=link_token(session, exercise_id))


def membership(
    user: User | AnonymousUser, exercise_id: UUID, role: Role | None = None, *, brief: bool = False
) -> Member:
    """Return the user's membership of an exercise, in `role` if one is given, or raise Http404.

    With `brief`, the exercise's scenario is read only if it is used.
    """
    members = Member.objects.filter(exercise=exercise_id, user=user.pk or 0).select_related("exercise", "user")
    member = (members.defer("exercise__scenario_copy") if brief else members).first()
    if member is None or role not in (None, member.role):
        raise Http404
    return member


def watched_group(user: User | AnonymousUser, group_id: UUID) -> Group:
    """Return a group in an exercise that this person facilitates or evaluates, or raise Http404."""
    groups = Group.objects.select_related("exercise").filter(exercise__members__user_id=user.pk or 0)
    return get_object_or_404(groups, pk=group_id)


def readable_group(session: SessionBase, user: User | AnonymousUser, group_id: UUID) -> Group:
    """Return a group to its own browsers or to its exercise's staff, or raise Http404."""
    try:
        return joined_group(session, group_id)
    except Http404:
        return watched_group(user, group_id)


def readable_attachment(session: SessionBase, user: User | AnonymousUser, exercise_id: UUID, digest: str) -> Attachment:
    """Return an attachment that this visitor may open, or raise Http404.

    Staff may open any of the scenario's; a group or the projector only what has been sent to it.
    """
    exercise = get_object_or_404(Exercise, pk=exercise_id)
    if user.pk and exercise.members.filter(user_id=user.pk).exists():
        attachments = list(exercise.scenario.attachments.values())
    else:
        groups = [group for group in joined_groups(session) if group.exercise_id == exercise_id]
        if not groups:
            projected_exercise(session, exercise_id)
        record = Record(exercise, only=[group.pk for group in groups])
        sent = (
            [release for group in groups for release in record.releases_for(group)]
            if groups
            else record.public_releases
        )
        attachments = [attachment for release in sent for attachment in release.inject.content.attachments]
    for attachment in attachments:
        if attachment.digest == digest:
            return attachment
    raise Http404
