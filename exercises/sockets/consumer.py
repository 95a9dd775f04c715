"""The websocket. It only pushes; every write is an HTTP POST."""

import json
import logging
from contextlib import suppress
from typing import Any

from autobahn.exception import Disconnected
from channels.consumer import get_handler_name
from channels.db import database_sync_to_async
from channels.exceptions import StopConsumer
from channels.generic.websocket import AsyncWebsocketConsumer
from django.conf import settings
from django.http import Http404, QueryDict
from django.urls import path

from exercises.screens.fragments import loaded_fingerprints, message
from exercises.screens.viewers import Kind, viewer_for
from exercises.sockets.pushes import WRITE_NOW, Socket
from exercises.sockets.relay import relay

logger = logging.getLogger(__name__)

# A group's further screens are told that they are in a crowd. See static/js/receipts.js.
PROMPT_SCREENS = 3


def _from_our_page(headers: dict[bytes, bytes]) -> bool:
    origin = headers.get(b"origin", b"")
    if settings.BEHIND_TLS:
        # Whatever the proxy does to the Host header, and never the same host over plain HTTP.
        return origin.decode("latin-1") in settings.CSRF_TRUSTED_ORIGINS
    return b"host" in headers and origin in (b"http://" + headers[b"host"], b"https://" + headers[b"host"])


class ScreenConsumer(AsyncWebsocketConsumer):
    """One live screen's websocket. The relay listens for the whole process, so no socket has a channel of its own."""

    socket: Socket | None = None

    async def __call__(self, scope: dict[str, Any], receive: Any, send: Any) -> None:
        """Dispatch events without the base class's extra task, or its trip to the database's thread at each message."""
        self.scope, self.base_send = scope, send
        with suppress(StopConsumer):
            while True:
                event = await receive()
                await getattr(self, get_handler_name(event))(event)

    async def connect(self) -> None:
        if not _from_our_page(dict(self.scope["headers"])):
            await self.close()
            return
        route, query = self.scope["url_route"]["kwargs"], QueryDict(self.scope["query_string"])
        try:
            viewer = await database_sync_to_async(viewer_for)(
                self.scope["session"], self.scope["user"], route["kind"], route["subject"], query
            )
        except Http404:
            await self.close()
            return
        await self.accept()
        write_now = self.scope.get("extensions", {}).get(WRITE_NOW, {}).get("write")
        self.socket = Socket(viewer, self._send_if_open, self.close, loaded_fingerprints(query), write_now)
        if viewer.kind == Kind.GROUP and relay.screens_of_group(viewer) >= PROMPT_SCREENS:
            await self._send_if_open(json.dumps(message({}) | {"crowded": True}))
        relay.join(self.socket)

    async def _send_if_open(self, text: str) -> None:
        """Send a text, and swallow any failure.

        Whatever is wrong with this socket must not keep the push from the others.
        """
        try:
            await self.base_send({"type": "websocket.send", "text": text})
        except Disconnected:
            pass  # A socket closes a moment before we hear of it.
        except Exception:
            logger.exception("Could not send a screen; its page will ask for it")
            await self.close()

    async def disconnect(self, code: int) -> None:
        if self.socket:
            relay.leave(self.socket)


socket_routes = [path("live/<str:kind>/<uuid:subject>/", ScreenConsumer.as_asgi())]
