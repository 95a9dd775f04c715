"""The facilitator's say over reactions: which groups each has gone to or waits for, and how they all go."""

from dataclasses import dataclass

from django.core.exceptions import ValidationError
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_POST

from exercises.control import corrections, unscripted
from exercises.models import Group, Inject, Member, PendingReaction, ReactionMode, Release, Status
from exercises.reactions import firing
from exercises.record import Record
from exercises.views.base import for_facilitators, for_staff
from injects.common.errors import UserError
from injects.geography.names import fold
from injects.scenarios.conditions.model import ZONE_IN_TEXT


@dataclass(frozen=True)
class Line:
    """How a reaction stands with one group."""

    group: Group
    state: str  # One of `ORDER`.
    release: Release | None = None


ORDER = ["waiting", "delayed", "sent", "recalled", "dismissed"]


@require_POST
@for_facilitators
def mode(request: HttpRequest, member: Member) -> HttpResponse:
    if request.POST.get("mode") not in ReactionMode.values:
        raise Http404
    firing.set_mode(member.exercise, ReactionMode(request.POST["mode"]))
    return HttpResponse()


@for_staff
def reaction(request: HttpRequest, member: Member, position: int) -> HttpResponse:
    """List a reaction's groups, after acting for any that is posted. With none, act for all that wait."""
    exercise, refusal = member.exercise, None
    cause = get_object_or_404(exercise.injects, has_condition=True, position=position)
    if request.method == "POST":
        if not member.facilitates:
            raise Http404
        try:
            _apply(request, member, cause)
        except UserError as problem:
            refusal = problem
        except ValidationError:
            raise Http404 from None
        if "group" not in request.POST:
            return render(request, "console/refusal.html", {"refusal": refusal}) if refusal else HttpResponse()
    scenario = exercise.scenario
    scripted = scenario.injects[position]
    context = {
        "exercise": exercise,
        "cause": cause,
        "content": scenario.as_played(scripted).reworded(lambda _role, text: ZONE_IN_TEXT.sub("…", text)),
        "condition": scenario.condition_text(scripted),
        "lines": _lines(Record(exercise), cause),
        "may_act": member.facilitates and exercise.status != Status.ENDED,
        "refusal": refusal,
    }
    return render(request, "reactions/groups.html", context)


def _apply(request: HttpRequest, member: Member, cause: Inject) -> None:
    action, by = request.POST.get("action"), member.user
    group = get_object_or_404(member.exercise.groups, pk=request.POST["group"]) if "group" in request.POST else None
    if action == "send":
        return firing.send_waiting(cause, group, by=by)
    if action == "dismiss":
        return firing.dismiss(cause, group, by=by)
    sent = get_object_or_404(cause.reactions, addressee=group)
    if action == "recall":
        return corrections.recall(sent.releases.latest("pk"), by=by)
    if action == "send-again":
        return unscripted.send_reserve(sent, by=by)
    raise Http404


def _lines(record: Record, cause: Inject) -> list[Line]:
    pending = record.rows(PendingReaction).filter(cause=cause)
    lines = {row.group_id: Line(record.groups[row.group_id], row.state) for row in pending}
    for release in record.all_releases:
        if release.inject.cause_id == cause.pk and (key := release.inject.addressee_id):
            lines[key] = Line(record.groups[key], "recalled" if release.recalled_at else "sent", release)
    return sorted(lines.values(), key=lambda line: (ORDER.index(line.state), fold(str(line.group))))
