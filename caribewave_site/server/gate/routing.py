"""Which requests are the public's, and how each kind is served. The room's go straight through."""

import re
import time
from io import BytesIO

from django.conf import settings
from django.core.exceptions import TooManyFieldsSent
from django.core.handlers.asgi import ASGIRequest
from django.http import HttpResponseBadRequest

from caribewave_site.middleware.languages import language_of
from caribewave_site.server.gate.pages import PageQueue
from caribewave_site.server.gate.polls import PollQueue
from caribewave_site.server.gate.refusals import ComeBack, busy_page, busy_poll
from caribewave_site.server.gate.replies import Receive, Scope, Send, closing, read_body, send_response
from caribewave_site.server.gate.static_copies import StaticCopies
from evaluations.public.views import polls as registrants
from exercises.delivery.views import readers
from injects.common.http import Application

# By path, since resolving every request's address would slow the room's. A test holds these to the routes.
PAGES = ("/register/", "/registered/", "/calendars/")
# Practice has a queue of its own, so that it turns none of a running exercise's public away.
PRACTICE_PAGES = "/practice/"
REGISTRANT_POLL = re.compile(r"/registered/([\w-]+)/refresh/", re.ASCII)
CONTACT_POLL = re.compile(r"/m/([\w-]+)/notices/", re.ASCII)
# Contacts come in thousands too, but their confirmations are timed, so they are never turned away.
CONTACT_PAGES = "/m/"
# Static files that are asked for so soon after a public page may be for it.
STATIC_SECONDS = 10


class PublicGate:
    """An ASGI application that bounds the public's requests to another.

    Every public reply asks the browser to close its connection, which would otherwise hold one of the open files that
    the room's sockets need.
    """

    def __init__(self, application: Application) -> None:
        self.application = application
        self.pages = PageQueue(application)
        self.practice = PageQueue(application)
        self.polls = {
            REGISTRANT_POLL: PollQueue(registrants.answer_polls, per_round=100),
            CONTACT_POLL: PollQueue(readers.answer_polls, per_round=40),
        }
        self._static = StaticCopies(application)
        self._pages_back, self._polls_back = ComeBack(per_second=10), ComeBack(per_second=100)
        self._crowded_until = 0.0

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        path = scope["path"]
        if path.startswith(settings.STATIC_URL) and time.monotonic() < self._crowded_until:
            await self._static(scope, receive, closing(send))
        elif path.startswith((*PAGES, CONTACT_PAGES, PRACTICE_PAGES)):
            try:
                await self._serve_public(scope, receive, closing(send))
            except TooManyFieldsSent:
                await send_response(HttpResponseBadRequest(), closing(send))
        else:
            await self.application(scope, receive, send)

    async def _serve_public(self, scope: Scope, receive: Receive, send: Send) -> None:
        for pattern, queue in self.polls.items():
            if scope["method"] == "GET" and (found := pattern.fullmatch(scope["path"])):
                reply = await queue.ask(_request(scope), found[1])
                await send_response(reply or busy_poll(self._polls_back.seconds()), send)
                return
        self._crowded_until = time.monotonic() + STATIC_SECONDS
        pages = self.practice if scope["path"].startswith(PRACTICE_PAGES) else self.pages
        if scope["path"].startswith(CONTACT_PAGES):
            await self.application(scope, receive, send)
        elif not await pages.serve(scope, receive, send):
            request = _request(scope, await read_body(receive))
            await send_response(busy_page(request, self._pages_back.seconds()), send)


def _request(scope: Scope, body: bytes = b"") -> ASGIRequest:
    request = ASGIRequest(scope, BytesIO(body))
    request.LANGUAGE_CODE = language_of(request)
    return request
