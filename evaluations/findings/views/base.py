"""Helpers that the evaluators' views share."""

from collections.abc import Iterable
from typing import Any, TypeVar
from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.urls import reverse

from evaluations.models.findings import Written
from exercises.models import Group, Member
from exercises.record import Record
from exercises.views.base import staff_page
from injects.common.http import redirect_after_draft

Row = TypeVar("Row", bound=Written)


def as_uid(text: str | None) -> UUID:
    try:
        return UUID(text or "")
    except ValueError:
        raise Http404 from None


def pick(rows: Iterable[Row], uid: UUID) -> Row:
    """Return the row with this uid, or raise Http404."""
    for row in rows:
        if row.uid == uid:
            return row
    raise Http404


def as_posted(request: HttpRequest, blank: Row) -> Row:
    """Give a new row the uid that its page was rendered with, so that sending the page twice makes one row."""
    if "uid" in request.POST:
        blank.uid = as_uid(request.POST["uid"])
    return blank


def chosen_group(request: HttpRequest, record: Record) -> Group | None:
    if not request.GET.get("group"):
        return None
    if group := record.groups.get(as_uid(request.GET["group"])):
        return group
    raise Http404


def page_url(route: str, member: Member, group_id: UUID | None = None) -> str:
    """Return the URL of one of the exercise's pages, optionally for one group."""
    query = f"?group={group_id}" if group_id else ""
    return reverse(route, args=[member.exercise_id]) + query


def page(request: HttpRequest, member: Member, record: Record, name: str, **context: Any) -> HttpResponse:
    """Render one of the evaluators' pages."""
    # Drafts are filed by person, since evaluators may share a laptop.
    # Browsers hold unsaved text under this name, so it must not change.
    drafts = {"store": f"judgement:{member.exercise_id}:{member.user_id}"}
    return staff_page(request, member, f"findings/{name}.html", record=record, drafts=drafts, **context)


def redirect_with_success(request: HttpRequest, message: str, url: str) -> HttpResponse:
    """Show a success message and redirect, once a form is saved."""
    messages.success(request, message)
    return redirect_after_draft(request, url)
