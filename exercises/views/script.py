"""Views for reading an exercise's script, and for changing its date, waves, tracks, recipients and words."""

from collections.abc import Callable
from functools import partial
from uuid import UUID

from django import forms
from django.contrib import messages
from django.db.models import Q
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_GET, require_POST

from exercises import access
from exercises.forms.script import AddPartForm, PartsForm, RecipientsForm
from exercises.forms.typos import TyposForm
from exercises.graphics import offered_graphics
from exercises.models import AnswerRevision, Member
from exercises.screens.viewers import Kind
from exercises.setup.recipients import cast_groups
from exercises.setup.script import change_wave, set_date, translate_script
from exercises.setup.tracks import add_track, assign_tracks, remove_track
from exercises.setup.typos import correct_inject, positions_out, why_too_late
from exercises.views.base import for_facilitators, for_staff, staff_page
from injects.common.errors import UserError
from injects.common.http import posted, posted_id
from injects.editor.forms.origin import DateForm
from injects.editor.forms.scenario import WaveForm
from injects.editor.views.scenarios import page_of, script_page
from injects.editor.views.translations import translation_page
from injects.scenarios.adjusting import texts_naming
from injects.storage import scenario_store
from injects.storage.attachments import file_response


@for_staff
def script(request: HttpRequest, member: Member) -> HttpResponse:
    exercise, scenario = member.exercise, member.exercise.scenario
    if request.method == "POST" and not member.facilitates:
        raise Http404
    sent = {request.POST.get("change"): request.POST}
    date = DateForm(sent.get("date"), initial=DateForm.showing(scenario.origin_time))
    wave = WaveForm(
        scenario,
        sent.get("wave"),
        {group.territory_key or group.name.upper(): group.part for group in exercise.groups.all()},
    )
    add = AddPartForm(
        [*scenario_store.library_scenarios(), *scenario_store.own_scenarios(member.user)], sent.get("add")
    )
    tracks = PartsForm(exercise, sent.get("parts"))
    removal = forms.Form(sent.get("remove"))
    recipients = RecipientsForm(exercise, sent.get("recipients"))
    changes: dict[forms.Form, tuple[Callable[[], None], str]] = {
        date: (lambda: set_date(exercise, date.origin_time()), _("Every time in every message has moved.")),
        wave: (lambda: change_wave(exercise, wave.change()), _("The wave is changed in the messages not yet sent.")),
        add: (
            lambda: add_track(exercise, add.chosen()),
            _("Added. Check who plays which, and the agenda, which is made afresh."),
        ),
        tracks: (lambda: assign_tracks(exercise, tracks.chosen()), _("Saved who plays which.")),
        removal: (lambda: remove_track(exercise, posted_id(request, "part")), _("Removed.")),
        recipients: (lambda: cast_groups(exercise, recipients.chosen()), _("The recipients are saved.")),
    }
    for form, (change, done) in changes.items():
        if form.is_valid():
            try:
                change()
                messages.success(request, f"{done} " + _("If you have printed a paper pack, print it again."))
                if form is wave and (reminder := texts_naming(scenario, wave.change().territory)):
                    messages.info(request, reminder)
                return redirect("script", exercise.pk)
            except UserError as problem:
                form.add_error(None, str(problem))
    context: dict[str, object] = {"scenario": scenario, "date": date, "wave": wave, "recipients": recipients}
    context |= {"add": add, "parts": tracks, "removal": removal, "out": positions_out(exercise)}
    return staff_page(request, member, "script/page.html", **context, **script_page(request, exercise.written))


@for_staff
def read_inject(request: HttpRequest, member: Member, position: int) -> HttpResponse:
    scenario = member.exercise.scenario
    if position >= len(scenario.injects):
        raise Http404
    content, names = scenario.as_played(scenario.injects[position]), scenario.recipient_names
    context = {"exercise": member.exercise, "content": content, "recipients": list(map(names.get, content.recipients))}
    url = reverse("live-graphics", args=[Kind.STAFF, member.exercise_id, position])
    context |= {"graphics": offered_graphics(scenario, content), "url": url}
    context["condition"] = scenario.condition_text(content)
    return render(request, "script/inject.html", context)


@for_facilitators
def correct(request: HttpRequest, member: Member, position: int) -> HttpResponse:
    exercise = member.exercise
    inject = get_object_or_404(exercise.injects, position=position)
    form = TyposForm(exercise.written, inject, posted(request))
    back = reverse(
        "script", args=[exercise.pk], query={"page": page_of(exercise.written, position)}, fragment=f"inject-{position}"
    )
    if form.is_valid():
        if not form.corrected:
            return redirect(back)
        try:
            correct_inject(exercise, position, form.texts, form.corrected)
            messages.success(request, _("Corrected.") + " " + _("If you have printed a paper pack, print it again."))
            return redirect(back)
        except UserError as problem:
            form.add_error(None, str(problem))
    answers = AnswerRevision.objects.filter(Q(inject=inject) | Q(inject__cause=inject))
    context = {"too_late": why_too_late(exercise, position), "was_answered": answers.exists()}
    return staff_page(request, member, "script/correct.html", form=form, inject=inject, back=back, **context)


@for_facilitators
def translate(request: HttpRequest, member: Member, position: int | None = None) -> HttpResponse:
    exercise = member.exercise
    return translation_page(
        request,
        exercise.written,
        position,
        save=partial(translate_script, exercise),
        back=reverse("script", args=[exercise.pk]),
        inject_page=lambda place: reverse("translate-script-inject", args=[exercise.pk, place]),
        template="script/translate.html",
        back_name=_("Script"),
        member=member,
        exercise=exercise,
    )


@require_POST
@for_facilitators
def save_copy(request: HttpRequest, member: Member) -> HttpResponse:
    return redirect("scenario", scenario_store.save_copy(member.user, member.exercise.written).pk)


@require_GET
def attachment(request: HttpRequest, exercise_id: UUID, digest: str) -> HttpResponse:
    return file_response(request, access.readable_attachment(request.session, request.user, exercise_id, digest))
