from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache

from evaluations.models.organisations import Colleague, Organisation, Standing
from evaluations.organisations import hosting, people
from evaluations.organisations.access import for_colleagues, for_coordinators, host_of, organisation_page
from evaluations.organisations.forms import FoundingForm, OrganisationForm
from evaluations.sirens.calendar.standing import standing
from evaluations.sirens.log.departures import failing
from evaluations.year.planning.upcoming import upcoming
from evaluations.year.programme import programme as listed_exercises
from exercises.models import Member
from exercises.refusal import Refused
from exercises.team import MAY_CREATE, why_withdrawn
from exercises.views.base import for_staff, posted, posted_id, staff_page
from injects.views.base import author


@never_cache
@login_required
def organisations(request: HttpRequest) -> HttpResponse:
    user, form = author(request), FoundingForm(posted(request))
    if form.is_bound and not user.has_perm(MAY_CREATE):
        raise PermissionDenied
    if form.is_valid():
        return redirect("programme", people.found(by=user, **form.cleaned_data).pk)
    own = user.colleague_in.select_related("organisation").order_by("organisation__name")
    return render(request, "organisations/list.html", {"form": form, "own": own})


@for_colleagues
def programme(request: HttpRequest, colleague: Colleague) -> HttpResponse:
    organisation = colleague.organisation
    return organisation_page(
        request,
        colleague,
        "organisations/programme.html",
        listed=listed_exercises(organisation),
        on_team=set(colleague.user.memberships.values_list("exercise_id", flat=True)),
        timelines=upcoming(organisation),
        has_sirens=organisation.sirens.filter(retired_on=None).exists(),
        tests=standing(organisation),
        failing=list(failing(organisation)),
    )


@for_coordinators
def members(request: HttpRequest, colleague: Colleague) -> HttpResponse:
    organisation = colleague.organisation
    initial = {"name": organisation.name, "time_zone": organisation.time_zone}
    form = OrganisationForm(request.POST if "name" in request.POST else None, initial=initial)
    if form.is_valid():
        Organisation.objects.filter(pk=organisation.pk).update(**form.cleaned_data)
        messages.success(request, _("Saved."))
    elif request.method == "POST" and not form.is_bound:
        try:
            _change_people(request, colleague)
        except Refused as refusal:
            messages.error(request, str(refusal))
    else:
        context = {
            "colleagues": organisation.colleagues.select_related("user"),
            "invitations": people.open_invitations().filter(organisation=organisation),
        }
        return organisation_page(request, colleague, "organisations/members.html", form=form, **context)
    if organisation.colleagues.filter(pk=colleague.pk, standing=Standing.COORDINATOR).exists():
        return redirect("organisation-members", organisation.pk)
    return redirect("organisations")


def _change_people(request: HttpRequest, colleague: Colleague) -> None:
    organisation = colleague.organisation
    if request.POST.get("invite") in Standing.values:
        people.invite(organisation, Standing(request.POST["invite"]))
    elif "withdraw" in request.POST:
        organisation.invitations.filter(pk=posted_id(request, "withdraw")).delete()
    else:
        action = next((name for name in Standing.values if name in request.POST), "remove")
        chosen = get_object_or_404(organisation.colleagues, pk=posted_id(request, action))
        if people.set_standing(chosen, None if action == "remove" else Standing(action)):
            messages.warning(request, why_withdrawn(chosen.user))


@for_staff
def of_exercise(request: HttpRequest, member: Member) -> HttpResponse:
    if request.method == "POST":
        if not member.facilitates:
            raise Http404
        try:
            hosting.host(member.exercise, request.POST.get("organisation", ""), member.user)
        except Refused as refusal:
            messages.error(request, str(refusal))
        return redirect("exercise-organisation", member.exercise_id)
    host = host_of(member.exercise)
    here = host.colleagues.filter(user=member.user).first() if host else None
    return staff_page(request, member, "organisations/of_exercise.html", host=host, colleague_here=here)
