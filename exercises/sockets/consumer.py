"""The websocket. It only pushes; every write is an HTTP POST."""

import json
import logging

from autobahn.exception import Disconnected
from channels.db import database_sync_to_async
from channels.generic.websocket import AsyncWebsocketConsumer
from django.conf import settings
from django.http import Http404, QueryDict
from django.urls import path

from exercises.screens.fragments import loaded_fingerprints, message
from exercises.screens.viewers import Kind, viewer_for
from exercises.sockets.pushes import Socket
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

    channel_layer_alias = "none"  # There is no such layer.
    socket: Socket | None = None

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
        self.socket = Socket(viewer, self._send_if_open, self.close, loaded_fingerprints(query))
        if viewer.kind == Kind.GROUP and relay.screens_of_group(viewer) >= PROMPT_SCREENS:
            await self._send_if_open(json.dumps(message({}) | {"crowded": True}))
        relay.join(self.socket)

    async def _send_if_open(self, text: str) -> None:
        """Send a text, and swallow any failure.

        Whatever is wrong with this socket must not keep the push from the others.
        """
        try:
            await self.send(text_data=text)
        except Disconnected:
            pass  # A socket closes a moment before we hear of it.
        except Exception:
            logger.exception("Could not send a screen; its page will ask for it")
            await self.close()

    async def disconnect(self, code: int) -> None:
        if self.socket:
            relay.leave(self.socket)


socket_routes = [path("live/<str:kind>/<uuid:subject>/", ScreenConsumer.as_asgi())]
