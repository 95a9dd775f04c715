"""Choose each request's language and units.

A device stores its reader's choice in a cookie. Until there is one, it is the browser's language, in metres.
"""

from django.conf import settings
from django.http import Http404, HttpRequest, HttpResponse
from django.middleware.locale import LocaleMiddleware
from django.shortcuts import redirect
from django.utils import translation
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.http import require_POST

from injects.common.preferences import is_tag


def language_of(request: HttpRequest) -> str:
    # The address comes first, so that a projector can differ from the console on the same laptop.
    asked = (request.GET.get("language", ""), request.COOKIES.get(settings.LANGUAGE_COOKIE_NAME, ""))
    return next(filter(is_tag, asked), "") or translation.get_language_from_request(request)


class ReaderMiddleware(LocaleMiddleware):
    """Middleware that activates the reader's language, with their choice of metres or feet."""

    def process_request(self, request: HttpRequest) -> None:
        request.LANGUAGE_CODE = language_of(request)
        translation.activate(request.LANGUAGE_CODE)


@require_POST
def choose_language(request: HttpRequest) -> HttpResponse:
    tag, back = request.POST.get("language", ""), request.POST.get("next", "")
    if not is_tag(tag):
        raise Http404
    is_ours = back.startswith("/") and url_has_allowed_host_and_scheme(back, allowed_hosts=None)
    response = redirect(back if is_ours else "home")
    response.set_cookie(
        settings.LANGUAGE_COOKIE_NAME,
        tag,
        max_age=settings.LANGUAGE_COOKIE_AGE,
        secure=settings.LANGUAGE_COOKIE_SECURE,
        samesite="Lax",
    )
    return response
