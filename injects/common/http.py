"""Helpers that views in every app share."""

from collections.abc import Awaitable, Callable
from typing import Any

from django.contrib.auth.models import User
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse, QueryDict
from django.shortcuts import redirect
from django.utils.http import content_disposition_header

Application = Callable[[Any, Any, Any], Awaitable[None]]  # Of ASGI.
View = Callable[..., HttpResponse]


def posted(request: HttpRequest) -> QueryDict | None:
    """Return the data to bind a form to: that of a POST, or else None."""
    return request.POST if request.method == "POST" else None


def signed_in_user(request: HttpRequest) -> User:
    assert request.user.is_authenticated
    return request.user


def download(content: bytes, name: str, media_type: str) -> HttpResponse:
    """Return a file as a download, with EXERCISE- before its name."""
    return attachment(content, f"EXERCISE-{name}", media_type)


def attachment(content: bytes, name: str, media_type: str) -> HttpResponse:
    """Return a file as a download under its own name.

    Use it only for a file that is no part of an exercise, such as a siren log.
    """
    headers = {"Content-Disposition": content_disposition_header(as_attachment=True, filename=name)}
    return HttpResponse(content, content_type=media_type, headers=headers)


def posted_id(request: HttpRequest, name: str) -> int:
    """Return a posted id as a number. Raises Http404 if it is not one."""
    text = request.POST.get(name, "")
    if not text.isdecimal() or len(text) > 15:
        raise Http404
    return int(text)


def redirect_after_draft(request: HttpRequest, url: str) -> HttpResponse:
    """Redirect after saving a form that keeps a draft.

    static/js/drafts.js forgets the draft only on this JSON, which no sign-in page can be mistaken for.
    """
    return JsonResponse({"next": url}) if "X-Draft" in request.headers else redirect(url)
