"""The pages a facilitator uses before the room fills."""

from contextlib import suppress
from uuid import UUID

from django.conf import settings
from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import translation
from django.utils.text import Truncator
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from exercises.forms.agenda import AgendaForm
from exercises.forms.extras import EXTRA_FORMS
from exercises.forms.groups import ExerciseForm, GroupDetailsForm, GroupsForm
from exercises.live.changes import announce
from exercises.models import Group, Member, Role
from exercises.models.exercise import new_token
from exercises.setup import preparation, team
from exercises.setup.recipients import recipients_without_group
from exercises.setup.regrouping import update_group
from exercises.setup.scheduling import set_schedule
from exercises.setup.tracks import who_plays_which
from exercises.views.base import for_facilitators, for_staff, posted, staff_page
from injects.common.errors import UserError
from injects.common.http import posted_id, signed_in_user
from injects.editor.views.base import for_authors
from injects.geography.names import fold
from injects.storage import scenario_store


@for_authors
def new_exercise(request: HttpRequest) -> HttpResponse:
    user = signed_in_user(request)
    offered = [
        each
        for each in (*scenario_store.library_scenarios(), *scenario_store.own_scenarios(user))
        if each.scenario.rounds
    ]
    form = ExerciseForm(offered, posted(request), request.GET)
    # Made only when used: each runs queries, and the htmx fragment shows none of them.
    extra_forms = (extra(user, posted(request)) for extra in EXTRA_FORMS)
    if form.is_valid():
        scenario = form.cleaned_data["scenario"]
        name = form.cleaned_data["name"] or scenario.title[:120]
        exercise = preparation.create_exercise(scenario, name, form.plans(), by=user)
        if any(each.layout == "schedule" for each in scenario.simulations):
            set_schedule(exercise, scheduled=True)
            text = _(
                "This exercise runs by the clock, as its scenario was made to. You can change that under Schedule."
            )
            messages.info(request, text)
        for extra in extra_forms:
            if extra.is_valid():
                with suppress(UserError):
                    extra.save(exercise)
        if unplayed := recipients_without_group(exercise):
            text = _("No group stands for %(names)s, so nobody gets their injects. Match them on the Script page.")
            shown = exercise.written.recipient_names
            names = ", ".join(shown[name] for name in unplayed)
            messages.error(request, text % {"names": Truncator(names).chars(200)})
        return redirect(settings.NEW_EXERCISE_REDIRECT_URL, exercise.pk)
    template = "prepare/scenario_changed.html" if getattr(request, "htmx", False) else "prepare/new_exercise.html"
    return render(request, template, {"form": form, "extra_forms": extra_forms})


@for_facilitators
def join_sheet(request: HttpRequest, member: Member) -> HttpResponse:
    """Show each group's joining slip. A slip may be handed to a reader of any language, so it is in them all."""
    languages = list(dict(settings.LANGUAGES))
    groups = sorted(member.exercise.groups.all(), key=lambda group: fold(str(group)))
    slips = [(group, _other_names(group, languages)) for group in groups]
    return staff_page(request, member, "prepare/join_sheet.html", slips=slips, languages=languages)


def _other_names(group: Group, languages: list[str]) -> list[str]:
    names = []
    for language in languages:
        with translation.override(language):
            names.append(str(group))
    return [name for name in dict.fromkeys(names) if name != str(group)]


@for_facilitators
def add_groups(request: HttpRequest, member: Member) -> HttpResponse:
    exercise = member.exercise
    form = GroupsForm(exercise.scenario, posted(request), existing=list(exercise.groups.all()))
    if form.is_valid():
        added = preparation.add_groups(exercise, form.plans())
        messages.success(request, _("Added. Give them a turn to report back on the agenda."))
        messages.info(request, who_plays_which(exercise, added))
        return redirect("join-sheet", exercise.pk)
    return staff_page(request, member, "prepare/add_groups.html", form=form)


@for_facilitators
def edit_group(request: HttpRequest, member: Member, group_id: UUID) -> HttpResponse:
    group = get_object_or_404(member.exercise.groups, pk=group_id)
    name, coast = str(group), group.coast
    form = GroupDetailsForm(posted(request), instance=group)
    if form.is_valid():
        try:
            messages.info(request, " ".join(update_group(group, **form.cleaned_data)))
            return redirect("join-sheet", member.exercise_id)
        except UserError as refusal:
            form.add_error(None, str(refusal))
    return staff_page(request, member, "prepare/edit_group.html", form=form, name=name, coast=coast)


@require_POST
@for_facilitators
def change_group(request: HttpRequest, member: Member, group_id: UUID) -> HttpResponse:
    actions = {"revoke": preparation.revoke_link, "renew": preparation.renew_link, "remove": preparation.remove_group}
    action = actions.get(request.POST.get("action", ""))
    if action is None:
        raise Http404
    try:
        action(get_object_or_404(member.exercise.groups, pk=group_id))
    except UserError as refusal:
        messages.error(request, str(refusal))
    return redirect("join-sheet", member.exercise_id)


@for_staff
def agenda(request: HttpRequest, member: Member) -> HttpResponse:
    if request.method == "POST" and not member.facilitates:
        raise Http404
    form = AgendaForm(member.exercise, posted(request), request.GET.get("page"))
    if form.is_valid():
        form.save()
        messages.success(request, _("The agenda is saved."))
        return redirect(request.get_full_path())
    return staff_page(request, member, "prepare/agenda.html", form=form, page=form.page)


@for_facilitators
def team_page(request: HttpRequest, member: Member) -> HttpResponse:
    exercise = member.exercise
    if request.method != "POST":
        invitations = team.open_invitations().filter(exercise=exercise)
        members = exercise.members.select_related("user")
        return staff_page(request, member, "prepare/team.html", members=members, invitations=invitations)
    if request.POST.get("invite") in Role.values:
        team.invite(exercise, Role(request.POST["invite"]))
    elif "withdraw" in request.POST:
        exercise.invitations.filter(pk=posted_id(request, "withdraw")).delete()
    elif "projector" in request.POST:
        exercise.projector_token = new_token()
        exercise.save(update_fields=["projector_token"])
        announce(exercise.pk, groups=[])
    else:
        # Never oneself, so an exercise always keeps a facilitator.
        leaving = get_object_or_404(exercise.members.exclude(pk=member.pk), pk=posted_id(request, "remove"))
        if team.remove(leaving):
            messages.warning(request, team.why_withdrawn(leaving.user))
    return redirect("team", exercise.pk)
