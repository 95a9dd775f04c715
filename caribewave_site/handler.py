"""Django's ASGI handler, made to run a request in one trip to its thread."""

import asyncio
from concurrent.futures import ThreadPoolExecutor
from contextvars import Context
from typing import IO, Any

from asgiref.sync import sync_to_async
from django.core import signals
from django.core.exceptions import RequestAborted
from django.core.handlers.asgi import ASGIHandler
from django.db import close_old_connections
from django.http import HttpRequest
from django.http.response import HttpResponseBase

# Far more than are ever busy, so that slow imports and sign-ins keep no control waiting.
MOST_WRITERS = 256

# Django would start a thread, and set up its database, for each request.
_writers = ThreadPoolExecutor(MOST_WRITERS, "post")


class Pages(ASGIHandler):
    """Every view is synchronous. Django's own way goes there and back for each middleware, which outweighs a save."""

    def load_middleware(self, is_async: bool = False) -> None:
        super().load_middleware(is_async=False)

    async def get_response_async(self, request: HttpRequest) -> HttpResponseBase:
        return await sync_to_async(self.get_response)(request)

    async def handle(self, scope: Any, receive: Any, send: Any) -> None:
        if scope["method"] != "POST":
            await super().handle(scope, receive, send)
            return
        # A write is carried through even if its sender has gone, so nothing listens for that.
        try:
            body = await self.read_body(receive)
        except RequestAborted:
            return
        with body:
            response = await asyncio.get_running_loop().run_in_executor(
                _writers, Context().run, self._respond, scope, body
            )
            try:
                await self.send_response(response, send)
            finally:
                if response.streaming:
                    await sync_to_async(response.close)()

    def _respond(self, scope: dict[str, Any], body: IO[bytes]) -> HttpResponseBase:
        signals.request_started.send(sender=type(self), scope=scope)
        request, refusal = self.create_request(scope, body)
        response = self.get_response(request) if request else refusal
        assert response is not None
        if response.streaming:
            close_old_connections()  # It is closed in another thread.
        else:
            response.close()
        return response
