from typing import Any
from uuid import UUID

from django.contrib import messages
from django.contrib.auth.models import User
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import ensure_csrf_cookie
from django.views.decorators.http import require_POST

from evaluations.timing.form.blank import blank_forms
from evaluations.timing.form.forms import form_for
from evaluations.timing.form.grid import MAX_LIVE, Grid
from evaluations.timing.form.setup import SetupForm
from exercises import access
from exercises.models import Group, Member
from exercises.record import Record
from exercises.responses.entries import Envelope
from exercises.screens.viewers import Kind
from exercises.views.base import for_staff, handle_entry, live_page, posted, staff_page


@for_staff
@ensure_csrf_cookie
def timing_form(request: HttpRequest, member: Member, group_id: UUID) -> HttpResponse:
    group = get_object_or_404(member.exercise.groups, pk=group_id)
    context = {"member": member, "exercise": member.exercise, "group": group}
    return live_page(request, "timing/page.html", Kind.TIMING, group.pk, context)


@require_POST
def timing_by_group(request: HttpRequest, group_id: UUID) -> HttpResponse:
    return _take_timing(request, access.joined_group(request.session, group_id), by=None)


@require_POST
def timing_by_staff(request: HttpRequest, group_id: UUID) -> HttpResponse:
    group = access.watched_group(request.user, group_id)
    assert request.user.is_authenticated
    return _take_timing(request, group, by=request.user)


def _grid(group: Group, for_staff: bool) -> Grid:
    return Grid(Record(group.exercise, only=[group.pk]), group, for_staff=for_staff)


def _take_timing(request: HttpRequest, group: Group, by: User | None) -> HttpResponse:
    form = form_for(group, request.POST, by)

    def save(envelope: Envelope) -> dict[str, Any]:
        form.save(envelope)
        return _grid(group, for_staff=by is not None).after_saving(form.cleaned_data["release"])

    return handle_entry(request, form, save)


@never_cache
def earlier_rows(request: HttpRequest, group_id: UUID) -> HttpResponse:
    for_staff = "staff" in request.GET
    if for_staff:
        group = access.watched_group(request.user, group_id)
    else:
        group = access.readable_group(request.session, request.user, group_id)
    asked = request.GET.get("count", "")
    count, grid = int(asked[:6]) if asked.isdecimal() else MAX_LIVE, _grid(group, for_staff)
    return JsonResponse({"rows": grid.earlier(count), "more": len(grid.releases) > MAX_LIVE + count})


@for_staff
def setup(request: HttpRequest, member: Member) -> HttpResponse:
    form = SetupForm(member.exercise, posted(request))
    if form.is_valid() and form.save():
        messages.success(request, _("Saved. Every group's form has it now."))
        return redirect("timing-setup", member.exercise.pk)
    closes_at = form.setup.closes_at
    context = {"form": form, "closes_at": closes_at, "closed": closes_at and closes_at < timezone.now()}
    return staff_page(request, member, "timing/form/setup.html", groups=member.exercise.groups.all(), **context)


@for_staff
def blank(request: HttpRequest, member: Member) -> HttpResponse:
    record, wanted = Record(member.exercise), request.GET.get("group", "")
    groups = [group for group in record.groups.values() if wanted in ("all", str(group.pk))]
    if wanted not in ("", "all") and not groups:
        raise Http404
    context = blank_forms(record, groups if wanted else None, request.GET.get("page"))
    return staff_page(request, member, "timing/form/blank.html", **context)


@never_cache
def blank_for_group(request: HttpRequest, group_id: UUID) -> HttpResponse:
    group = access.readable_group(request.session, request.user, group_id)
    context = blank_forms(Record(group.exercise, only=[group.pk]), [group], request.GET.get("page"))
    return render(request, "timing/form/blank.html", context | {"exercise": group.exercise})
