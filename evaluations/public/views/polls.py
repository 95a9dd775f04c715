"""Answers to the polls of registrants' open pages, many with one query."""

import gzip
import json
from collections.abc import Iterator, Sequence

from django.core.cache import cache
from django.http import HttpRequest, HttpResponse, HttpResponseNotFound
from django.utils import translation

from evaluations.models.public import Registration
from evaluations.public import news

# Long enough for every open page to have asked.
PACKED_SECONDS = 60


def answer_polls(polls: Sequence[tuple[HttpRequest, str]]) -> Iterator[HttpResponse]:
    """Yield a reply to each request, given with its registrant's token, in order."""
    rows = Registration.objects.select_related("desk__exercise").defer("desk__exercise__scenario_copy")
    found = {each.token: each for each in rows.filter(token__in=[token for _request, token in polls])}
    for request, token in polls:
        if registration := found.get(token):
            with translation.override(request.LANGUAGE_CODE):
                reply = answer_poll(request, registration)
            yield reply
        else:
            yield HttpResponseNotFound()


def answer_poll(request: HttpRequest, registration: Registration) -> HttpResponse:
    """Return the fragments that have changed. The request names those that its page has, with their versions."""
    exercise = registration.desk.exercise
    fragments = {"real-events": news.real_events(exercise)}
    if "messages" in request.GET:
        fragments["messages"] = news.messages(exercise, registration.country, registration.zone)
    return _reply(request, {name: each for name, each in fragments.items() if request.GET.get(name) != each.version})


def _reply(request: HttpRequest, changed: dict[str, news.RenderedFragment]) -> HttpResponse:
    def as_json() -> bytes:
        parts = {name: {"html": fragment.html, "version": fragment.version} for name, fragment in changed.items()}
        return json.dumps(parts).encode()

    if not changed or "gzip" not in request.headers.get("Accept-Encoding", ""):
        return HttpResponse(as_json(), content_type="application/json")
    # Compressing it for each reader would cost more than all the rest.
    key = "public:packed:" + ":".join(name + fragment.version for name, fragment in changed.items())
    packed = cache.get_or_set(key, lambda: gzip.compress(as_json(), 6), PACKED_SECONDS)
    return HttpResponse(packed, content_type="application/json", headers={"Content-Encoding": "gzip"})
