from uuid import UUID

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.csrf import ensure_csrf_cookie
from django.views.decorators.http import require_POST

from evaluations.findings.edits import save_row
from evaluations.findings.forms import NewObservationForm, ObservationFilter, ObservationForm
from evaluations.findings.observations import all_observations, save_observation
from evaluations.findings.views.base import page, page_url, redirect_with_success
from exercises.models import Member
from exercises.record import Record
from exercises.screens.viewers import Kind
from exercises.views.base import for_staff, handle_entry, live_page, posted
from injects.common.formatting import person

A_PAGE = 50


@for_staff
@ensure_csrf_cookie
def observations(request: HttpRequest, member: Member) -> HttpResponse:
    record = Record(member.exercise)
    narrow = ObservationFilter(record, request.GET, auto_id="filter-%s")
    rows = all_observations(member.exercise).filter(**{"removed": False, **narrow.chosen}).reverse()
    context = {
        "member": member,
        "exercise": member.exercise,
        "record": record,
        "filter": narrow,
        "page": Paginator(rows, A_PAGE).get_page(request.GET.get("page")),
    }
    if getattr(request, "htmx", False):
        return render(request, "findings/observation_list.html", context)
    context["form"] = NewObservationForm(record, None)
    return live_page(request, "findings/observations.html", Kind.STAFF, member.exercise_id, context)


@require_POST
@for_staff
def add_observation(request: HttpRequest, member: Member) -> HttpResponse:
    form = NewObservationForm(Record(member.exercise), request.POST)
    author = person(member.user)
    return handle_entry(
        request, form, lambda envelope: save_observation(member.exercise, envelope, author, **form.cleaned_data)
    )


@for_staff
def edit_observation(request: HttpRequest, member: Member, observation_uid: UUID) -> HttpResponse:
    record, back = Record(member.exercise), page_url("observations", member)
    row = get_object_or_404(all_observations(member.exercise), uid=observation_uid)
    if "remove" in request.POST:
        save_row(row, removed=True)
        messages.success(request, _("Removed. To put it back, filter for the removed ones."))
        return redirect(back)
    form = ObservationForm(record, row, posted(request))
    if form.save(removed=False):
        return redirect_with_success(request, _("The observation is saved."), back)
    return page(request, member, record, "edit_observation", form=form, row=row, back=back)
