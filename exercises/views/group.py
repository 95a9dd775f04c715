"""A group's page, and what it posts."""

from typing import Any
from uuid import UUID

from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import ensure_csrf_cookie
from django.views.decorators.http import require_POST

from exercises import access
from exercises.forms.entries import AnswerForm, LogForm, QuestionForm, ReceiptForm, WithdrawalForm
from exercises.forms.products import IssueForm
from exercises.models import Group, Inject
from exercises.product_text import arrivals_of, sign_offer
from exercises.record import Record
from exercises.responses import answers, entries, products
from exercises.screens.entries import answer_state
from exercises.screens.viewers import Kind
from exercises.views.base import handle_entry, live_page
from exercises.views.joining import link_gone


@never_cache
@ensure_csrf_cookie
def page(request: HttpRequest, group_id: UUID) -> HttpResponse:
    try:
        group = access.joined_group(request.session, group_id)
    except Http404:
        return link_gone(request)
    return _page(request, group, Kind.GROUP)


@never_cache
@login_required
def preview(request: HttpRequest, group_id: UUID) -> HttpResponse:
    return _page(request, access.watched_group(request.user, group_id), Kind.PREVIEW)


def _page(request: HttpRequest, group: Group, kind: Kind) -> HttpResponse:
    context = {
        "exercise": group.exercise,
        "group": group,
        "preview": kind == Kind.PREVIEW,
        "product_form": IssueForm(group, auto_id="product-%s"),
        "log_form": LogForm(group, auto_id="log-%s"),
        "question_form": QuestionForm(group, auto_id="question-%s"),
    }
    return live_page(request, "group/page.html", kind, group.pk, context)


@require_POST
def answer(request: HttpRequest, group_id: UUID) -> HttpResponse:
    group = access.joined_group(request.session, group_id)
    form = AnswerForm(group, request.POST)

    def save(envelope: entries.Envelope) -> dict[str, Any]:
        typed = dict(form.cleaned_data)
        return answer_state(answers.save_answer(group, envelope, number=typed.pop("question"), **typed), group)

    return handle_entry(request, form, save)


@never_cache
def answer_history(request: HttpRequest, group_id: UUID, inject_id: int, number: int) -> HttpResponse:
    group = access.readable_group(request.session, request.user, group_id)
    inject = get_object_or_404(Inject, pk=inject_id, exercise=group.exercise)
    revisions = list(answers.revisions_of(group, inject, number))
    versions = answers.history(revisions, inject.content.questions[number - 1], group.zone) if revisions else []
    return render(request, "group/history.html", {"versions": versions, "group": group})


@require_POST
def product(request: HttpRequest, group_id: UUID) -> HttpResponse:
    form = IssueForm(access.joined_group(request.session, group_id), request.POST)
    return handle_entry(request, form, form.issue)


@never_cache
def arrivals(request: HttpRequest, group_id: UUID) -> HttpResponse:
    """Serve the arrival times for a product's text, with the computed ones, which no push carries."""
    group = access.readable_group(request.session, request.user, group_id)
    record = Record(group.exercise, only=[group.pk])
    return JsonResponse({"signed": sign_offer(group, arrivals_of(record, group))})


@require_POST
def withdrawal(request: HttpRequest, group_id: UUID) -> HttpResponse:
    form = WithdrawalForm(access.joined_group(request.session, group_id), request.POST)
    return handle_entry(
        request, form, lambda envelope: products.withdraw_product(form.cleaned_data["product"], envelope)
    )


@require_POST
def log(request: HttpRequest, group_id: UUID) -> HttpResponse:
    form = LogForm(access.joined_group(request.session, group_id), request.POST)
    return handle_entry(request, form, lambda envelope: entries.log_action(form.group, envelope, **form.cleaned_data))


@require_POST
def question(request: HttpRequest, group_id: UUID) -> HttpResponse:
    form = QuestionForm(access.joined_group(request.session, group_id), request.POST)
    return handle_entry(request, form, lambda sent: entries.ask_facilitator(form.group, sent, **form.cleaned_data))


@require_POST
def receipt(request: HttpRequest, group_id: UUID) -> HttpResponse:
    form = ReceiptForm(access.joined_group(request.session, group_id), request.POST)
    return handle_entry(request, form, lambda sent: entries.confirm_receipt(form.group, sent, **form.cleaned_data))
