"""A practice's one address, which shows wherever it has got to, and what that page posts."""

from typing import Any
from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import ensure_csrf_cookie
from django.views.decorators.http import require_GET, require_POST

from evaluations.decisions.replay import replay
from evaluations.practice import play
from evaluations.practice.debrief import debrief
from evaluations.practice.feedback import feedback_on
from evaluations.practice.officers import own_practice
from evaluations.practice.steps import Step, only_group, steps_of
from exercises.forms.products import IssueForm
from exercises.graphics import as_released
from exercises.models import Release
from exercises.procedures.store import procedure_of
from exercises.product_form.fragments import offer_fragments
from exercises.record import Record
from exercises.screens.fragments import clock_fragment, message
from exercises.setup.local_reports import reports_for
from exercises.views.base import handle_entry
from exercises.views.graphics import graphic_response
from injects.graphics.animation.reply import animation_response


@never_cache
@ensure_csrf_cookie
@require_GET
def current(request: HttpRequest, practice_id: UUID) -> HttpResponse:
    practice = own_practice(request, practice_id)
    record = Record(practice.exercise)
    group = only_group(record)
    context: dict[str, Any] = {"practice": practice, "group": group, "procedure": procedure_of(record, group)}
    if practice.finished:
        return render(request, "practice/debrief.html", context | {"debrief": debrief(practice, record)})
    step = steps_of(record)[-1]
    inject, fragments = step.release.inject, clock_fragment(record)
    context |= {"step": step, "content": inject.content, "reports": reports_for(record, inject, group)}
    if step.is_decided:
        template = "practice/feedback.html"
        context |= {
            "feedback": feedback_on(record, step),
            "outlook": record.outlook(group) if inject.written.bulletin else None,
            "has_more": play.next_round(record, step.round.number) is not None,
        }
    else:
        template, fragments = "practice/decide.html", fragments | offer_fragments(record, group)
        form = IssueForm(group, auto_id="product-%s", initial=_as_last_time(step))
        context |= {"product_form": form, "in_force": record.current_product(group)}
    # What static/js/outbox.js needs. There is no socket: nothing happens here but what the officer does.
    live = {
        "url": reverse("practice-step", args=[practice.pk]),
        "store": f"practice:{practice.pk}",
        "first": message(fragments, whole=True),
        "marks": [],
    }
    return render(request, template, context | {"live": live})


def _as_last_time(step: Step) -> dict[str, Any]:
    """Return the last product's recipients and channels, so that they are ticked only once."""
    products = step.earlier + step.products
    names = ("recipients", "other_recipients", "channels")
    return {name: getattr(products[-1], name) for name in names} if products else {}


@require_POST
def product(request: HttpRequest, practice_id: UUID, number: int) -> HttpResponse:
    practice = own_practice(request, practice_id)
    form = IssueForm(practice.exercise.groups.get(), request.POST)
    return handle_entry(request, form, lambda envelope: play.issue(practice, number, envelope, form.issue))


@require_POST
def decision(request: HttpRequest, practice_id: UUID, number: int) -> HttpResponse:
    practice = own_practice(request, practice_id)
    play.settle(practice, number)
    return _stepped(request, practice_id)


@require_POST
def carry_on(request: HttpRequest, practice_id: UUID, number: int) -> HttpResponse:
    practice = own_practice(request, practice_id)
    play.carry_on(practice, number)
    return _stepped(request, practice_id)


def _stepped(request: HttpRequest, practice_id: UUID) -> HttpResponse:
    """Confirm to the outbox; or redirect, since on a weak network a button may be tapped before its script has come."""
    return JsonResponse({"saved": {}}) if "uid" in request.POST else redirect("practice-step", practice_id)


@require_GET
def graphics(request: HttpRequest, practice_id: UUID, number: int) -> HttpResponse:
    record = Record(own_practice(request, practice_id).exercise)
    release = get_object_or_404(Release, inject__exercise=practice_id, inject__round__number=number)
    return graphic_response(request, as_released(record, release, record.releases))


@never_cache
@require_GET
def wave(request: HttpRequest, practice_id: UUID) -> HttpResponse:
    practice = own_practice(request, practice_id)
    animation = replay(Record(practice.exercise), 0, for_the_room=False) if practice.finished else None
    if animation is None or not len(animation.waves.frames):
        raise Http404
    return animation_response(request, animation)
