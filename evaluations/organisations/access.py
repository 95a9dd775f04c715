"""Who may see an organisation's pages. To anyone else they are a 404."""

from collections.abc import Callable
from functools import wraps
from typing import Any
from uuid import UUID

from django.contrib.auth.decorators import login_required
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.cache import cache_control

from evaluations.models.organisations import Colleague, Organisation, Standing
from exercises.models import Exercise
from injects.common.http import View


def _guard(*standings: str) -> Callable[[View], View]:
    """Return a view decorator that admits colleagues with one of these roles.

    The view gets the person as a Colleague in place of the organisation's id.
    """

    def guard(view: View) -> View:
        @wraps(view)
        def guarded(request: HttpRequest, organisation_id: UUID, **route: Any) -> HttpResponse:
            colleagues = Colleague.objects.select_related("organisation", "user").filter(standing__in=standings)
            colleague = get_object_or_404(colleagues, organisation_id=organisation_id, user_id=request.user.pk)
            return view(request, colleague, **route)

        # Not no-store, which would make Back after a failed save forget what was typed.
        return cache_control(private=True, no_cache=True)(login_required(guarded))

    return guard


for_colleagues = _guard(*Standing.values)
for_coordinators = _guard(Standing.COORDINATOR)


def colleague_for_feed(token: str) -> Colleague:
    """Return the colleague whose feed token this is, or raise Http404.

    A calendar program cannot sign in, so its address holds a person's own secret.
    """
    return get_object_or_404(Colleague.objects.select_related("organisation"), feed_token=token)


def exercises_of(organisation: Organisation) -> QuerySet[Exercise]:
    return Exercise.objects.filter(hosting__organisation=organisation)


def hosted_exercise(colleague: Colleague, exercise_id: UUID) -> Exercise:
    return get_object_or_404(exercises_of(colleague.organisation), pk=exercise_id)


def host_of(exercise: Exercise) -> Organisation | None:
    return Organisation.objects.filter(hostings__exercise=exercise).first()


def lock_organisation(organisation_id: UUID) -> None:
    """Lock the organisation's row until the transaction ends."""
    Organisation.objects.select_for_update(no_key=True).filter(pk=organisation_id).values_list("pk").first()


def organisation_page(request: HttpRequest, colleague: Colleague, template: str, **context: Any) -> HttpResponse:
    return render(request, template, {"colleague": colleague, "organisation": colleague.organisation, **context})
