"""Telling the public when to come back. All of this runs on the event loop, so it must not use the database."""

import random
import secrets
import time

from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.utils import translation

SOONEST_SECONDS = 5
LATEST_SECONDS = 60
# Many times what a public form holds.
MAX_FORM_BYTES = 16 * 1024
POLICY = (
    "default-src 'none'; style-src 'nonce-{nonce}'; script-src 'nonce-{nonce}'; img-src data:; "
    "base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
)


class ComeBack:
    """Chooses when each who is turned away comes back: the more of them there are, the further they are spread."""

    def __init__(self, per_second: int) -> None:
        self.per_second = per_second
        self._all_back_at = 0.0

    def seconds(self) -> int:
        now = time.monotonic()
        spread = min(max(self._all_back_at - now, 0) + 1 / self.per_second, LATEST_SECONDS - SOONEST_SECONDS)
        self._all_back_at = now + spread
        return SOONEST_SECONDS + round(random.uniform(0, spread))


def busy_poll(seconds: int) -> HttpResponse:
    return HttpResponse(status=503, headers={"Retry-After": seconds})


def busy_page(request: HttpRequest, seconds: int) -> HttpResponse:
    """Return a page that needs no other file and asks again by itself. For a form, it holds what was typed."""
    is_form, nonce = request.method == "POST", secrets.token_urlsafe(16)
    is_plain = request.content_type == "application/x-www-form-urlencoded"
    fields = list(request.POST.lists()) if is_form and is_plain and len(request.body) <= MAX_FORM_BYTES else None
    with translation.override(request.LANGUAGE_CODE):
        context = {"seconds": seconds, "is_form": is_form, "fields": fields, "nonce": nonce}
        page = render_to_string("public/busy.html", context)
    headers = {"Retry-After": seconds, "Content-Security-Policy": POLICY.format(nonce=nonce)}
    return HttpResponse(page, status=503, headers=headers)
