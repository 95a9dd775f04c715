"""The websocket. It only pushes; every write is an HTTP POST."""

from contextlib import suppress
from urllib.parse import urlsplit

from autobahn.exception import Disconnected
from channels.db import database_sync_to_async
from channels.generic.websocket import AsyncWebsocketConsumer
from django.conf import settings
from django.db import OperationalError
from django.http import Http404, QueryDict
from django.urls import path

from exercises import presence
from exercises.live.parts import loaded_marks
from exercises.live.relay import Socket, relay
from exercises.live.viewers import Kind, viewer_for


def _from_our_page(headers: dict[bytes, bytes]) -> bool:
    origin = headers.get(b"origin", b"")
    if settings.BEHIND_TLS:
        # Whatever the proxy does to the Host header, and never the same host over plain HTTP.
        return origin.decode("latin-1") in settings.CSRF_TRUSTED_ORIGINS
    return urlsplit(origin).netloc == headers.get(b"host")


class ScreenConsumer(AsyncWebsocketConsumer):
    # The relay listens for the whole process, so no socket needs a channel of its own.
    channel_layer_alias = "none"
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
        self.socket = Socket(viewer, send=self._send_if_open, shut_out=self.close, loaded=loaded_marks(query))
        relay.join(self.socket)
        if viewer.kind == Kind.GROUP:
            # As on a full disk. A failure here would skip `disconnect`; the heartbeat makes up for it instead.
            with suppress(OperationalError):
                arrive = database_sync_to_async(presence.arrive)
                await arrive(viewer.exercise_id, viewer.group_id, self.socket.screen_id)

    async def _send_if_open(self, text: str) -> None:
        # A socket closes a moment before we hear of it, and must not keep the others waiting.
        with suppress(Disconnected):
            await self.send(text)

    async def disconnect(self, code: int) -> None:
        if self.socket:
            relay.leave(self.socket)
            if self.socket.viewer.kind == Kind.GROUP:
                await database_sync_to_async(presence.leave)(self.socket.viewer.exercise_id, self.socket.screen_id)


socket_routes = [path("live/<str:kind>/<uuid:subject>/", ScreenConsumer.as_asgi())]
