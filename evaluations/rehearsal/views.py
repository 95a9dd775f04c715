from django.contrib.auth.decorators import login_required, permission_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_POST

from evaluations.rehearsal.play import begin_rehearsal, hurry
from exercises.models import Member
from exercises.setup import team
from exercises.views.base import for_facilitators
from injects.scenarios.scenario import FIRST_SCENARIO
from injects.storage.scenario_store import get_scenario

REHEARSAL_GROUPS = 6


@require_POST
@login_required
@permission_required(team.MAY_CREATE, raise_exception=True)
def rehearse(request: HttpRequest) -> HttpResponse:
    assert request.user.is_authenticated
    scenario = get_scenario(request.user, request.POST.get("scenario") or FIRST_SCENARIO).written
    if not scenario.rounds:
        raise Http404
    return redirect(
        "console", begin_rehearsal(scenario, REHEARSAL_GROUPS, by=request.user, language=request.LANGUAGE_CODE).pk
    )


@require_POST
@for_facilitators
def finish_rehearsal(request: HttpRequest, member: Member) -> HttpResponse:
    hurry(member.exercise)
    return redirect("reports", member.exercise_id)
