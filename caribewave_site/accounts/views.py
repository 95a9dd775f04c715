from collections.abc import Callable
from typing import TypeVar

from django.contrib.auth import login
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache

from caribewave_site.accounts.first_facilitator import appoint, is_setup_token
from caribewave_site.accounts.forms import AccountForm
from caribewave_site.database import one_at_a_time
from evaluations.organisations import people
from exercises import team
from exercises.views.base import posted

Invited = TypeVar("Invited")


@never_cache
@one_at_a_time("accounts")
def setup(request: HttpRequest, token: str) -> HttpResponse:
    if not is_setup_token(token):
        return render(request, "accounts/link_spent.html", status=404)
    form = AccountForm(posted(request))
    if form.is_valid():
        user = form.save()
        appoint(user)
        login(request, user)
        return redirect("new-exercise")
    return render(request, "accounts/setup.html", {"form": form})


@never_cache
@one_at_a_time("accounts")
def invitation(request: HttpRequest, token: str) -> HttpResponse:
    invited = team.open_invitations().select_for_update().filter(token=token).first()
    return _answer(request, invited, team.accept, lambda taken: redirect("console", taken.exercise_id))


@never_cache
@one_at_a_time("accounts")
def organisation_invitation(request: HttpRequest, token: str) -> HttpResponse:
    invited = people.open_invitations().select_for_update().filter(token=token).first()
    return _answer(request, invited, people.accept, lambda taken: redirect("programme", taken.organisation_id))


def _answer(
    request: HttpRequest,
    invited: Invited | None,
    accept: Callable[[Invited, User], None],
    onward: Callable[[Invited], HttpResponse],
) -> HttpResponse:
    if invited is None:
        return render(request, "accounts/link_spent.html", status=404)
    form = AccountForm(posted(request))
    if not request.user.is_authenticated and form.is_valid():
        login(request, form.save())
    if request.method == "POST" and request.user.is_authenticated:
        accept(invited, request.user)
        return onward(invited)
    return render(request, "accounts/invitation.html", {"form": form, "invitation": invited})
