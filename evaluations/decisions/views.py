from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import translation
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_GET, require_POST

from evaluations.decisions.forms import ReferenceForm
from evaluations.decisions.hot_wash import (
    is_held_back,
    projected_country,
    projected_wave,
    show_on_projector,
    showing,
    stop_projecting,
    wave_slides,
)
from evaluations.decisions.level_chart import level_chart
from evaluations.decisions.played_waves import with_earlier_waves
from evaluations.decisions.reference import reference_of, save_reference
from evaluations.decisions.replay import replay
from evaluations.decisions.reporting.for_report import reactions_of
from evaluations.decisions.reporting.headlines import headlines
from evaluations.decisions.reporting.zone_lines import zone_lines
from evaluations.decisions.review import ranked, review, reviews
from exercises.models import Exercise, Member
from exercises.procedures.store import awaits_adoption, late_changes, procedure_of
from exercises.record import Record
from exercises.screens.viewers import Kind, viewer_for
from exercises.views.base import for_facilitators, for_staff, posted, staff_page
from injects.common.errors import EditConflict
from injects.graphics.animation.reply import animation_response

LETTERS_ACROSS = 72
PROJECTOR_ZOOM = 1.5


@for_staff
def decisions(request: HttpRequest, member: Member) -> HttpResponse:
    record = Record(member.exercise)
    everyone = reviews(record)
    charted = with_earlier_waves(record, ranked(everyone))
    context: dict[str, Any] = {
        "chart": level_chart(member.exercise.scenario.origin_time, charted, LETTERS_ACROSS),
        "headlines": headlines(everyone),
        "flagged": [each for each in charted if each.flags],
        "unaffected": [each.group for each in everyone if not each.is_concerned],
        "waves": wave_slides(record),
        "reference": reference_of(record),
        "own_procedures": [each.group for each in everyone if not each.procedure.is_default],
        "has_time_notes": any(alert.has_note for each in charted for alert in each.decided.alerts[:1]),
    }
    if member.facilitates:
        context |= {"showing": showing(record), "is_held_back": is_held_back(record)}
    return staff_page(request, member, "decisions/page.html", **context)


@for_staff
def country_decisions(request: HttpRequest, member: Member, group_id: UUID) -> HttpResponse:
    record = Record(member.exercise, only=[group_id])
    if group_id not in record.groups:
        raise Http404
    (its,) = with_earlier_waves(record, [review(record, record.groups[group_id])])
    chart = level_chart(member.exercise.scenario.origin_time, [its], LETTERS_ACROSS)
    has_time_notes = any(alert.has_note for alert in its.decided.alerts)
    context = {"review": its, "chart": chart, "has_time_notes": has_time_notes, "zone_lines": zone_lines(record, its)}
    return staff_page(request, member, "decisions/group.html", reactions=reactions_of(record, its.group), **context)


@require_GET
@for_staff
def wave_animation(request: HttpRequest, member: Member, part: int) -> HttpResponse:
    animation = replay(Record(member.exercise), part, for_the_room=False)
    return animation_response(request, animation) if animation else HttpResponse(status=204)


@require_GET
@never_cache
def projected_wave_animation(request: HttpRequest, exercise_id: UUID, part: int) -> HttpResponse:
    """Serve the projector its animation, but only while the facilitator shows it: it holds every group's levels."""
    viewer = viewer_for(request.session, request.user, Kind.PROJECTOR, exercise_id, request.GET)
    record = Record(Exercise.objects.get(pk=exercise_id))
    with translation.override(viewer.language):
        animation = replay(record, part, for_the_room=True) if projected_wave(record) == part else None
        return animation_response(request, animation, zoom=PROJECTOR_ZOOM) if animation else HttpResponse(status=204)


@require_GET
@never_cache
def projected_earlier_wave(request: HttpRequest, exercise_id: UUID) -> HttpResponse:
    """Serve the projector what the computed waves add to the lead time of the country that it shows."""
    viewer = viewer_for(request.session, request.user, Kind.PROJECTOR, exercise_id, request.GET)
    record = Record(Exercise.objects.get(pk=exercise_id))
    with translation.override(viewer.language):
        if (shown := projected_country(record)) is None:
            return HttpResponse(status=204)
        return render(request, "decisions/earlier_wave.html", {"review": with_earlier_waves(record, [shown])[0]})


@for_staff
def reference(request: HttpRequest, member: Member) -> HttpResponse:
    form, theirs = ReferenceForm(reference_of(Record(member.exercise)), posted(request)), None
    if form.is_valid():
        try:
            save_reference(member.exercise, form.reference(), seen=form.cleaned_data["seen"])
        except EditConflict as conflict:
            theirs = conflict.current
            form = ReferenceForm(theirs, request.POST.dict() | {"seen": theirs.signature})
        else:
            messages.success(request, _("The reference is saved. The chart and the flags now follow it."))
            return redirect("decisions", member.exercise_id)
    record = Record(member.exercise)
    procedures = [
        (group, procedure_of(record, group), late_changes(record, group), awaits_adoption(record, group))
        for group in record.players.values()
    ]
    return staff_page(request, member, "decisions/reference.html", form=form, theirs=theirs, procedures=procedures)


@require_POST
@for_facilitators
def hot_wash(request: HttpRequest, member: Member) -> HttpResponse:
    """Show a slide of the hot-wash on the projector, or stop showing it.

    `slide` names a page, a wave or a group, never a step, so a double click turns one page.
    """
    slide = request.POST.get("slide", "1")
    groups = {str(group.pk): group for group in member.exercise.groups.all()}
    waves = {each.key: each.wave for each in wave_slides(Record(member.exercise))}
    if slide == "stop":
        stop_projecting(member.exercise)
    elif slide in groups:
        show_on_projector(member.exercise, group=groups[slide])
    elif slide in waves:
        show_on_projector(member.exercise, wave=waves[slide])
    elif slide.isdecimal() and len(slide) < 5:
        show_on_projector(member.exercise, page=max(1, int(slide)))
    else:
        raise Http404
    return redirect("decisions", member.exercise_id)
