"""The views for filling in a group's reply, by the group itself or by staff."""

from typing import Any
from uuid import UUID

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import ensure_csrf_cookie
from django.views.decorators.http import require_POST

from evaluations.common.group_pages import group_and_typist, page_for_group, page_for_staff
from evaluations.models.survey import Choice
from evaluations.survey.availability import is_waiting
from evaluations.survey.forms import EntryForm
from evaluations.survey.items import Questionnaire
from evaluations.survey.replies import page_state, save_entry
from exercises import access
from exercises.models import Group, Member
from exercises.responses.entries import Envelope
from exercises.views.base import for_staff, handle_entry


def _content(group: Group) -> dict[str, Any]:
    return {
        "items": Questionnaire(group.exercise).numbered(group),
        "choices": Choice.choices,
        "is_waiting": is_waiting(group.exercise),
        "state": page_state(group),
    }


@never_cache
@ensure_csrf_cookie
def own_reply(request: HttpRequest, group_id: UUID) -> HttpResponse:
    return page_for_group(request, group_id, "survey/reply.html", _content)


@for_staff
@ensure_csrf_cookie
def typed_reply(request: HttpRequest, member: Member, group_id: UUID) -> HttpResponse:
    return page_for_staff(request, member, group_id, "survey/reply.html", _content)


@never_cache
def state(request: HttpRequest, group_id: UUID) -> HttpResponse:
    return JsonResponse(page_state(access.readable_group(request.session, request.user, group_id)))


@require_POST
def by_group(request: HttpRequest, group_id: UUID) -> HttpResponse:
    return _handle_answer(request, access.joined_group(request.session, group_id), "")


@require_POST
def by_staff(request: HttpRequest, group_id: UUID) -> HttpResponse:
    return _handle_answer(request, *group_and_typist(request, group_id))


def _handle_answer(request: HttpRequest, group: Group, typed_by: str) -> HttpResponse:
    form = EntryForm(group, request.POST)

    def save(envelope: Envelope) -> dict[str, Any]:
        save_entry(group, envelope, typed_by=typed_by, **form.cleaned_data)
        return page_state(group)

    return handle_entry(request, form, save)
