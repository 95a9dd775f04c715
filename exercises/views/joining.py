"""The home page, joining by code, and the links that need no account."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.cache import never_cache

from exercises import access
from exercises.common.paging import Search
from exercises.forms.joining import CodeForm
from exercises.live.changes import announce
from exercises.models import Exercise, Group
from exercises.views.base import posted

EXERCISES_A_PAGE = 24


@never_cache
def home(request: HttpRequest) -> HttpResponse:
    if not request.user.is_authenticated:
        return join(request)
    memberships = request.user.memberships.select_related("exercise").order_by("-exercise__created_at", "-pk")
    search = Search.of(request)
    page = search.page_of(search.named(memberships, "exercise__").defer("exercise__scenario_copy"), EXERCISES_A_PAGE)
    return render(request, "home.html", {"page": page, "search": search})


@never_cache
def join(request: HttpRequest) -> HttpResponse:
    form = CodeForm(request, posted(request))
    if form.is_valid():
        return _enter(request, form.cleaned_data["code"])
    page = render(request, "group/join.html", {"form": form, "joined": access.joined_groups(request.session)})
    return form.too_often.mark(page) if form.too_often else page


@never_cache
def group_link(request: HttpRequest, token: str) -> HttpResponse:
    group = Group.objects.filter(token=token, revoked=False).first()
    return _enter(request, group) if group else link_gone(request)


def link_gone(request: HttpRequest) -> HttpResponse:
    """Render the join page as a 404, for a link that is unknown or revoked."""
    return render(request, "group/join.html", {"form": CodeForm(request), "link_gone": True}, status=404)


def _enter(request: HttpRequest, group: Group) -> HttpResponse:
    if Group.objects.filter(pk=group.pk, joined_at=None).update(joined_at=timezone.now()):
        announce(group.exercise_id, groups=[group.pk])
    # Redirected, so that the secret leaves the address bar before anyone photographs the screen.
    access.remember_link(request.session, group.pk, group.token)
    return redirect("group", group.pk)


@never_cache
def projector_link(request: HttpRequest, token: str) -> HttpResponse:
    exercise = Exercise.objects.filter(projector_token=token).first()
    if exercise is None:
        return link_gone(request)
    access.remember_link(request.session, exercise.pk, token)
    return redirect("projector", exercise.pk)
