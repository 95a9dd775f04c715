from uuid import UUID

from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.views.decorators.csrf import ensure_csrf_cookie
from django.views.decorators.http import require_POST

from evaluations.timing.form.forms import OUTCOMES, TimingForm
from evaluations.timing.noting import note_timing
from exercises import access
from exercises.entries import Envelope
from exercises.live.viewers import Kind
from exercises.models import Group, Member
from exercises.views.base import for_staff, live_page, staff_page, take_entry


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


def _take_timing(request: HttpRequest, group: Group, by: User | None) -> HttpResponse:
    form = TimingForm(group, request.POST)

    def save(envelope: Envelope) -> None:
        typed = {name: form.cleaned_data[name] for name in ("release", "channel", "received_at", "comment")}
        note_timing(group, envelope, outcome=OUTCOMES[form.cleaned_data["outcome"]], by=by, **typed)

    return take_entry(request, form, save)


@for_staff
def setup(request: HttpRequest, member: Member) -> HttpResponse:
    return staff_page(request, member, "base.html")
