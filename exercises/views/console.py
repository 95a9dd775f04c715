"""The console and the projector."""

from uuid import UUID

from django.core.exceptions import ValidationError
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import ensure_csrf_cookie
from django.views.decorators.http import require_POST

from exercises.control import controls, corrections, schedule, unscripted
from exercises.forms.console import AdvanceForm, DisplayForm, MessageForm, ReplyForm
from exercises.forms.schedule import speed_field
from exercises.live.changes import announce
from exercises.models import Exercise, Member, Release
from exercises.responses.entries import Envelope
from exercises.screens.viewers import Kind, viewer_for
from exercises.views.base import for_facilitators, for_staff, handle_entry, live_page
from injects.common.errors import UserError
from injects.common.http import posted_id

LONGEST_EXTENSION = 60
ON_EXERCISE = {
    "start": controls.start,
    "pause": controls.pause,
    "resume": controls.resume,
    "end": controls.end,
    "reopen": controls.reopen,
    "undo-jump": corrections.undo_jump,
}
ON_ROUND = {
    "release": controls.release,
    "report-back": controls.open_report_back,
    "next-round": controls.next_round,
    "discussion": corrections.back_to_discussion,
    "send-now": schedule.send_now,
    "hold": schedule.hold,
    "skip": schedule.skip,
    "restore": schedule.restore,
}


@for_staff
@ensure_csrf_cookie
def console(request: HttpRequest, member: Member) -> HttpResponse:
    exercise = member.exercise
    context = {
        "member": member,
        "exercise": exercise,
        "message_form": MessageForm(exercise, auto_id="message-%s"),
        "reply_form": ReplyForm(exercise, auto_id="reply-%s"),
        "advance_form": AdvanceForm(exercise),
    }
    return live_page(request, "console/page.html", Kind.CONSOLE, exercise.pk, context)


@never_cache
def projector(request: HttpRequest, exercise_id: UUID) -> HttpResponse:
    viewer_for(request.session, request.user, Kind.PROJECTOR, exercise_id, request.GET)
    exercise = Exercise.objects.get(pk=exercise_id)
    return live_page(request, "projector/page.html", Kind.PROJECTOR, exercise_id, {"exercise": exercise})


@require_POST
@for_facilitators
def control(request: HttpRequest, member: Member) -> HttpResponse:
    """Apply one of the console's controls.

    The result arrives over the socket. The reply holds only a refusal, if there is one.
    """
    try:
        _apply(request, member)
    except UserError as refusal:
        return render(request, "console/refusal.html", {"refusal": refusal})
    except ValidationError:
        raise Http404 from None
    return HttpResponse()


def _apply(request: HttpRequest, member: Member) -> None:
    exercise, by, action = member.exercise, member.user, request.POST.get("action", "")
    if action in ON_EXERCISE:
        return ON_EXERCISE[action](exercise, by=by)
    if action == "recall":
        release = get_object_or_404(Release, inject__exercise=exercise, pk=posted_id(request, "release"))
        return corrections.recall(release, by=by)
    if action == "speed":
        return schedule.set_speed(exercise, speed_field().clean(request.POST.get("speed")), by=by)
    if action == "reserve":
        reserves = exercise.injects.filter(round=None, has_condition=False).exclude(position=None)
        return unscripted.send_reserve(get_object_or_404(reserves, pk=posted_id(request, "inject")), by=by)
    round = get_object_or_404(exercise.rounds, number=posted_id(request, "round"))
    if action in ON_ROUND:
        return ON_ROUND[action](round, by=by)
    if action == "extend":
        return controls.extend(round, min(posted_id(request, "minutes"), LONGEST_EXTENSION), by=by)
    if action == "floor":
        return controls.give_floor(round, get_object_or_404(exercise.groups, pk=request.POST.get("group")), by=by)
    if action == "question":
        return controls.show_question(round, posted_id(request, "number"))
    raise Http404


@require_POST
@for_facilitators
def advance(request: HttpRequest, member: Member) -> HttpResponse:
    form = AdvanceForm(member.exercise, request.POST)
    if form.is_valid():
        try:
            controls.advance(member.exercise, form.cleaned_data["to"], by=member.user)
            return HttpResponse(str(AdvanceForm(member.exercise)), headers={"HX-Trigger": "done"})
        except UserError as refusal:
            form.add_error("to", str(refusal))
    return HttpResponse(str(form))


@require_POST
@for_facilitators
def display(request: HttpRequest, member: Member) -> HttpResponse:
    """Save what the projector shows, and when groups see the reading aid."""
    form = DisplayForm(request.POST)
    if not form.is_valid():
        raise Http404
    if changed := {name: value for name, value in form.cleaned_data.items() if value}:
        Exercise.objects.filter(pk=member.exercise_id).update(**changed)
        announce(member.exercise_id)
    return HttpResponse()


@require_POST
@for_facilitators
def send(request: HttpRequest, member: Member) -> HttpResponse:
    form = MessageForm(member.exercise, request.POST)

    def save(envelope: Envelope) -> None:
        groups, translations = list(form.cleaned_data["groups"]), form.translations()
        if form.cleaned_data["kind"] == "inject":
            unscripted.send_inject(
                member.exercise, form.inject(), groups, uid=envelope.uid, translations=translations, by=member.user
            )
        else:
            unscripted.send_note(
                member.exercise, form.cleaned_data["text"], groups, uid=envelope.uid, translations=translations
            )

    return handle_entry(request, form, save)


@require_POST
@for_facilitators
def reply(request: HttpRequest, member: Member) -> HttpResponse:
    form = ReplyForm(member.exercise, request.POST)

    def save(envelope: Envelope) -> None:
        question = form.cleaned_data["reply_to"]
        groups = [] if form.cleaned_data["to_everyone"] else [question.group]
        unscripted.send_note(member.exercise, form.cleaned_data["text"], groups, uid=envelope.uid, reply_to=question)

    return handle_entry(request, form, save)
