"""A group's outcome, for the top of its page."""

from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_GET

from exercises import access
from exercises.models import Status
from exercises.outcomes import Fate, outcomes
from exercises.record import Record


@never_cache
@require_GET
def outcome(request: HttpRequest, group_id: UUID) -> HttpResponse:
    """Serve how a group's coast fared. It is empty until the end, and for a scenario with no messages."""
    group = access.readable_group(request.session, request.user, group_id)
    found = outcomes(Record(group.exercise, only=[group.pk]), group) if group.exercise.status == Status.ENDED else []
    if all(each.fate == Fate.UNKNOWN for each in found):
        return HttpResponse()
    return render(request, "group/fragments/outcome.html", {"group": group, "outcomes": found})
