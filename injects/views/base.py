"""The guards on the editor's pages."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib.auth.decorators import login_required, permission_required
from django.contrib.auth.models import User
from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.shortcuts import render
from django.utils.http import content_disposition_header
from django.views.decorators.cache import cache_control

from injects import shelf

View = Callable[..., HttpResponse]


def posted(request: HttpRequest) -> QueryDict | None:
    return request.POST if request.method == "POST" else None


def author(request: HttpRequest) -> User:
    assert request.user.is_authenticated
    return request.user


def for_authors(view: View) -> View:
    # Not no-store, which would make Back after a failed save forget what was typed.
    guarded = login_required(permission_required(shelf.MAY_CREATE, raise_exception=True)(view))
    return cache_control(private=True, no_cache=True)(guarded)


def _with_scenario(own_only: bool) -> Callable[[View], View]:
    """The view gets the scenario in place of its key."""

    def guard(view: View) -> View:
        @wraps(view)
        def guarded(request: HttpRequest, key: str, **route: Any) -> HttpResponse:
            shelved = shelf.shelved(author(request), key)
            if own_only and shelved.saved is None:
                raise Http404
            return view(request, shelved, **route)

        return for_authors(guarded)

    return guard


for_readers = _with_scenario(own_only=False)
for_owner = _with_scenario(own_only=True)


def editor_page(request: HttpRequest, shelved: shelf.Shelved, template: str, **context: Any) -> HttpResponse:
    return render(request, f"editor/{template}", {"shelved": shelved, "scenario": shelved.scenario, **context})


def download(content: bytes, name: str, media_type: str) -> HttpResponse:
    return attachment(content, f"EXERCISE-{name}", media_type)


def attachment(content: bytes, name: str, media_type: str) -> HttpResponse:
    """Only for a file that is no part of an exercise, such as a siren log."""
    headers = {"Content-Disposition": content_disposition_header(as_attachment=True, filename=name)}
    return HttpResponse(content, content_type=media_type, headers=headers)
