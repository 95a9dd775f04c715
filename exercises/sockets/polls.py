"""Polling, for networks that block websockets. Such a page's screen is kept current, and it asks for the news."""

import asyncio
import time
from hashlib import sha256
from typing import Any
from uuid import UUID, uuid5
from weakref import WeakValueDictionary

from channels.auth import AuthMiddlewareStack
from channels.db import database_sync_to_async
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse, QueryDict
from django.urls import Resolver404, resolve
from django.utils.text import compress_string
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import ensure_csrf_cookie
from django.views.decorators.http import require_GET

from exercises.live import presence
from exercises.screens.fragments import Fragments, difference, loaded_fingerprints, message, whole_message
from exercises.screens.viewers import Kind, Viewer, viewer_for
from exercises.sockets.pushes import Socket, encode_message
from exercises.sockets.relay import relay
from exercises.sockets.showing import Showing
from exercises.views.base import render_screen_or_404
from injects.common.http import Application

# For each viewer, whose pages may each have a different one.
VERSIONS_KEPT = 6
# Less than a page waits.
FIRST_DRAWING_SECONDS = 10
WORTH_COMPRESSING = 1000  # Bytes.
HEADERS = [
    (b"content-type", b"application/json"),
    (b"cache-control", b"no-store"),
    (b"x-content-type-options", b"nosniff"),
]

# Groups' screens, by a version that was handed out. One who has that learns from it only that nothing has changed.
_handed_out: WeakValueDictionary[str, Showing] = WeakValueDictionary()


@require_GET
@never_cache
@ensure_csrf_cookie
def poll(request: HttpRequest, kind: str, subject: UUID) -> HttpResponse:
    """Return a whole screen, drawn afresh. With `seen` in the query, `answering_polls` answers instead."""
    viewer = viewer_for(request.session, request.user, kind, subject, request.GET)
    if viewer.kind == Kind.GROUP:
        presence.mark_connected(viewer.exercise_id, subject, uuid5(subject, request.session.session_key or ""))
    return JsonResponse(whole_message(render_screen_or_404(viewer), loaded_fingerprints(request.GET)))


def answering_polls(pages: Application) -> Application:
    """Wrap the application for pages, so that a poll with nothing new takes no thread and no query."""
    news = AuthMiddlewareStack(_send_news)

    async def application(scope: dict[str, Any], receive: Any, send: Any) -> None:
        query = QueryDict(scope["query_string"]) if scope["path"].startswith("/live/") else None
        if not (query and "seen" in query and scope["method"] == "GET" and (route := _route(scope["path"]))):
            await pages(scope, receive, send)
        elif (showing := _handed_out.get(seen := str(query["seen"]))) and showing.version == seen:
            showing.polled_at = time.monotonic()
            await _reply(scope, send, 200, message({}) | {"version": seen})
        else:
            await news(scope | {"route": route, "query": query}, receive, send)

    return application


def _route(path: str) -> dict[str, Any] | None:
    try:
        found = resolve(path)
    except Resolver404:
        return None
    return found.kwargs if found.func is poll else None


async def _send_news(scope: dict[str, Any], receive: Any, send: Any) -> None:
    """Send what has changed since the version that a page has seen, or else its whole screen."""
    query = scope["query"]
    try:
        viewer = await database_sync_to_async(viewer_for)(
            scope["session"], scope["user"], **scope["route"], query=query
        )
        showing = relay.showing(viewer)
        if not (showing and query["seen"] in _versions(viewer, showing)):
            showing = await asyncio.wait_for(_drawn_afresh(viewer), FIRST_DRAWING_SECONDS)
    except (Http404, TimeoutError) as problem:
        await _reply(scope, send, 404 if isinstance(problem, Http404) else 503, {})
        return
    showing.polled_at = time.monotonic()
    before = _versions(viewer, showing).get(query["seen"])
    if before is None:
        news = whole_message(showing.parts, loaded_fingerprints(query))
    else:
        news = message(difference(before, showing.parts))
    await _reply(scope, send, 200, news | {"version": showing.version})


def _versions(viewer: Viewer, showing: Showing) -> dict[str, Fragments]:
    """Return a screen's last few versions, the present one among them.

    A version is a hash of the screen, so that all of a region's servers know it by the same.
    """
    if showing.parts and not showing.version:
        content = encode_message({repr(viewer): sorted(showing.parts.items())})
        showing.version = sha256(content.encode()).hexdigest()[:24]
        earlier = [each for each in showing.versions.items() if each[0] != showing.version][1 - VERSIONS_KEPT :]
        for old in showing.versions:
            _handed_out.pop(old, None)
        showing.versions = dict(earlier) | {showing.version: dict(showing.parts)}
        # Staff are looked up each time, since they can sign out.
        if viewer.kind == Kind.GROUP:
            _handed_out[showing.version] = showing
    return showing.versions


async def _drawn_afresh(viewer: Viewer) -> Showing:
    """Join as a socket would, and wait for the first screen. Raises Http404 if the viewer is shut out meanwhile."""
    answered = asyncio.Event()

    async def send(text: str) -> None:
        if showing is None or socket not in showing.newcomers:  # Or it is only a heartbeat.
            answered.set()

    async def shut_out() -> None:
        answered.set()

    relay.join(socket := Socket(viewer, send, shut_out))
    showing = relay.showing(viewer)
    try:
        await answered.wait()
        if showing is None or showing is not relay.showing(viewer):
            raise Http404
        showing.polled_at = time.monotonic()
        return showing
    finally:
        relay.leave(socket)


async def _reply(scope: dict[str, Any], send: Any, status: int, content: dict[str, Any]) -> None:
    body, headers = encode_message(content).encode(), HEADERS
    if len(body) > WORTH_COMPRESSING and b"gzip" in dict(scope["headers"]).get(b"accept-encoding", b""):
        body, headers = compress_string(body), [*headers, (b"content-encoding", b"gzip")]
    headers = [*headers, (b"content-length", str(len(body)).encode())]
    await send({"type": "http.response.start", "status": status, "headers": headers})
    await send({"type": "http.response.body", "body": body})
