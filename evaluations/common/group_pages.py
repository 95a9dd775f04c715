"""View helpers for a group's forms that have a page to themselves: the survey and the drills."""

from collections.abc import Callable
from typing import Any
from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404

from exercises import access
from exercises.models import Group, Member
from exercises.screens.viewers import Kind
from exercises.views.base import live_page
from exercises.views.joining import link_gone
from injects.common.formatting import person

Content = Callable[[Group], dict[str, Any]]


def page_for_group(request: HttpRequest, group_id: UUID, template: str, content: Content) -> HttpResponse:
    """Render a form's page for the group that this browser has joined.

    The page shares its outbox with the group's main page, so either sends what the other left.
    """
    try:
        group = access.joined_group(request.session, group_id)
    except Http404:
        return link_gone(request)
    context = {"exercise": group.exercise, "group": group, **content(group)}
    return live_page(request, template, Kind.GROUP, group.pk, context)


def page_for_staff(
    request: HttpRequest, member: Member, group_id: UUID, template: str, content: Content
) -> HttpResponse:
    """Render a group's form for staff to fill in on its behalf."""
    group = get_object_or_404(member.exercise.groups, pk=group_id)
    context = {"member": member, "exercise": member.exercise, "group": group, **content(group)}
    return live_page(request, template, Kind.TIMING, group.pk, context)


def group_and_typist(request: HttpRequest, group_id: UUID) -> tuple[Group, str]:
    """Return the group that a member of staff is posting for, and that person's name."""
    group = access.watched_group(request.user, group_id)
    assert request.user.is_authenticated
    return group, person(request.user)
