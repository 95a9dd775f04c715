"""An organisation's programme, and the page that puts an exercise in one."""

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect

from evaluations.models.organisations import Colleague
from evaluations.organisations.access import for_colleagues, host_of, organisation_page
from evaluations.programme import hosting
from evaluations.programme.forms import HostForm
from evaluations.programme.listing import in_order
from evaluations.programme.listing import programme as listed_exercises
from evaluations.programme.planning.upcoming import upcoming
from evaluations.sirens.calendar.summary import calendar_summary
from evaluations.sirens.log.departures import failing
from exercises.common.paging import Search
from exercises.models import Member
from exercises.views.base import for_staff, staff_page
from injects.common.errors import UserError

EXERCISES_A_PAGE = 20
MAX_TIMELINES = 10


@for_colleagues
def programme(request: HttpRequest, colleague: Colleague) -> HttpResponse:
    organisation, search = colleague.organisation, Search.of(request)
    page = search.page_of(search.named(in_order(organisation)), EXERCISES_A_PAGE)
    listed, timelines = listed_exercises(organisation, page), upcoming(organisation, MAX_TIMELINES + 1)
    memberships = colleague.user.memberships.filter(exercise__in=[each.exercise for each in listed])
    return organisation_page(
        request,
        colleague,
        "programme/page.html",
        listed=listed,
        page=page,
        search=search,
        on_team=set(memberships.values_list("exercise_id", flat=True)),
        timelines=timelines[:MAX_TIMELINES],
        has_more_timelines=len(timelines) > MAX_TIMELINES,
        has_sirens=organisation.sirens.filter(retired_on=None).exists(),
        tests=calendar_summary(organisation),
        failing=list(failing(organisation)),
    )


@for_staff
def of_exercise(request: HttpRequest, member: Member) -> HttpResponse:
    if request.method == "POST":
        if not member.facilitates:
            raise Http404
        try:
            hosting.set_host(member.exercise, request.POST.get("organisation", ""), member.user)
        except UserError as refusal:
            messages.error(request, str(refusal))
        return redirect("exercise-organisation", member.exercise_id)
    host = host_of(member.exercise)
    form = HostForm(member.user, None, initial={"organisation": str(host.pk) if host else ""}, host=host)
    here = host.colleagues.filter(user=member.user).first() if host else None
    return staff_page(request, member, "programme/of_exercise.html", host=host, colleague_here=here, form=form)
