"""The registration pages for members of the organisation that hosts the exercise."""

from functools import partial
from io import BytesIO
from uuid import UUID

import segno
from django.conf import settings
from django.contrib import messages
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from evaluations.exports.jobs import Order
from evaluations.exports.responses import MAX_ROWS_AT_ONCE, export_response
from evaluations.models.organisations import Colleague
from evaluations.models.public import Registration, RegistrationDesk
from evaluations.organisations.access import for_colleagues, for_coordinators, hosted_exercise, organisation_page
from evaluations.public import coordinating
from evaluations.public.desk import (
    close_registration,
    desk_of,
    get_or_create_desk,
    may_open,
    open_registration,
    set_counts_from,
)
from evaluations.public.erasing import erase, erase_all
from evaluations.public.forms import CountFromForm, EraseAllForm, EraseForm, HeadCountForm, SearchForm
from evaluations.public.reporting import tables
from evaluations.public.reporting.figures import heard
from evaluations.public.totals import totals
from exercises.common.links import public_url
from exercises.record import Record
from injects.common.errors import UserError
from injects.common.http import download, posted
from injects.storage.marking import mark

A_PAGE = 50


def _desk(colleague: Colleague, exercise_id: UUID) -> RegistrationDesk:
    return get_or_create_desk(hosted_exercise(colleague, exercise_id), colleague.organisation)


def _to_overview(colleague: Colleague, exercise_id: UUID) -> HttpResponse:
    return redirect("registrations", colleague.organisation_id, exercise_id)


def _link_language(request: HttpRequest) -> str:
    """Return the language chosen for the shared link. Blank for a link that opens in each visitor's own."""
    asked = request.GET.get("link", "")
    return asked if asked in dict(settings.LANGUAGES) else ""


def _shared_link(request: HttpRequest, desk: RegistrationDesk) -> str:
    url, language = public_url(request, "register", desk.code), _link_language(request)
    return f"{url}?language={language}" if language else url


@for_colleagues
def overview(request: HttpRequest, colleague: Colleague, exercise_id: UUID) -> HttpResponse:
    exercise = hosted_exercise(colleague, exercise_id)
    desk = desk_of(exercise)
    return organisation_page(
        request,
        colleague,
        "public/host/overview.html",
        exercise=exercise,
        desk=desk,
        url=_shared_link(request, desk) if desk else "",
        link_language=_link_language(request),
        languages=settings.LANGUAGES,
        may_open=may_open(colleague, exercise),
        totals=totals(desk),
        heard=heard(Record(exercise)),
        count_from=CountFromForm(exercise.scenario, None, desk.counts_from) if desk else None,
    )


@require_POST
@for_colleagues
def opening(request: HttpRequest, colleague: Colleague, exercise_id: UUID) -> HttpResponse:
    """Open or close registration.

    Only a facilitator opens it. A coordinator may close it too, since they are who sees it being misused.
    """
    exercise, action = hosted_exercise(colleague, exercise_id), request.POST.get("action")
    facilitates = may_open(colleague, exercise)
    if not (facilitates or (colleague.coordinates and action == "close")):
        raise Http404
    if action == "open":
        open_registration(exercise, colleague.organisation)
    elif action == "close":
        close_registration(exercise)
    return _to_overview(colleague, exercise_id)


@require_POST
@for_coordinators
def choose_message(request: HttpRequest, colleague: Colleague, exercise_id: UUID) -> HttpResponse:
    desk = _desk(colleague, exercise_id)
    form = CountFromForm(desk.exercise.scenario, request.POST, desk.counts_from)
    if form.is_valid():
        set_counts_from(desk, form.cleaned_data["number"])
        messages.success(request, _("Saved. The public's delays now count from that message."))
    else:
        messages.error(request, _("That message is no longer in the script. Choose another."))
    return _to_overview(colleague, exercise_id)


@for_coordinators
def find(request: HttpRequest, colleague: Colleague, exercise_id: UUID) -> HttpResponse:
    desk, form = _desk(colleague, exercise_id), SearchForm(request.GET)
    page = Paginator(coordinating.search(desk, **form.chosen()), A_PAGE).get_page(request.GET.get("page"))
    return organisation_page(request, colleague, "public/host/find.html", exercise=desk.exercise, form=form, page=page)


@for_coordinators
def export(request: HttpRequest, colleague: Colleague, exercise_id: UUID, extension: str) -> HttpResponse:
    desk = _desk(colleague, exercise_id)
    return export_response(
        request,
        Order(desk.exercise, colleague.user, tables.write_registrations, {"desk_id": desk.pk, "extension": extension}),
        file_name=f"registrations.{extension}",
        is_large=lambda: desk.registrations.count() > MAX_ROWS_AT_ONCE,
        page=partial(organisation_page, request, colleague, exercise=desk.exercise),
        back=reverse("registrations", args=[colleague.organisation_id, exercise_id]),
    )


@for_colleagues
def qr_picture(request: HttpRequest, colleague: Colleague, exercise_id: UUID) -> HttpResponse:
    """Download the registration link as a QR code, for a poster or a circular."""
    url, picture = _shared_link(request, _desk(colleague, exercise_id)), BytesIO()
    segno.make_qr(url, error="m").save(picture, kind="png", scale=24)
    language = _link_language(request)
    name = f"registration-qr-code-{language}.jpg" if language else "registration-qr-code.jpg"
    return download(mark(picture.getvalue()).content, name, "image/jpeg")


def _act(registration: Registration, action: str) -> None:
    if action in ("hide", "show"):
        coordinating.hide(registration, action == "hide")
    elif action == "set-aside":
        coordinating.set_aside(registration)
    elif action == "make-group":
        coordinating.make_group(registration)


@for_coordinators
def one(request: HttpRequest, colleague: Colleague, exercise_id: UUID, registration_id: int) -> HttpResponse:
    """Show one registration, and take a coordinator's changes to it."""
    desk, action = _desk(colleague, exercise_id), request.POST.get("action", "")
    registration = get_object_or_404(desk.registrations, pk=registration_id)
    counted = {"people": registration.corrected_people or registration.people}
    head_count = HeadCountForm(request.POST if action == "correct" else None, initial=counted)
    erasing = EraseForm(request.POST if action == "erase" else None)
    if erasing.is_valid():
        erase(registration, keep_counts=erasing.keep_counts)
        messages.success(request, _("The personal details are deleted."))
        # Back to the page and search that it was opened from.
        return redirect(reverse("find-registrations", args=[colleague.organisation_id, exercise_id], query=request.GET))
    if head_count.is_valid():
        coordinating.correct_head_count(registration, head_count.cleaned_data["people"])
        return redirect(request.get_full_path())
    if action and not (head_count.is_bound or erasing.is_bound):
        try:
            _act(registration, action)
        except UserError as refusal:
            messages.error(request, str(refusal))
        return redirect(request.get_full_path())
    context = {"exercise": desk.exercise, "registration": registration, "head_count": head_count, "erasing": erasing}
    return organisation_page(request, colleague, "public/host/one.html", **context)


@for_coordinators
def delete_all(request: HttpRequest, colleague: Colleague, exercise_id: UUID) -> HttpResponse:
    desk, form = _desk(colleague, exercise_id), EraseAllForm(posted(request))
    if form.is_valid():
        erase_all(desk, keep_counts=form.keep_counts)
        messages.success(request, _("The personal details of every registration are deleted."))
        return _to_overview(colleague, exercise_id)
    context = {"exercise": desk.exercise, "desk": desk, "form": form, "count": desk.registrations.count()}
    return organisation_page(request, colleague, "public/host/delete_all.html", **context)
