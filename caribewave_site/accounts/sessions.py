"""Whether a session is signed in, for connections that come before Django's middleware or outlast it."""

import asyncio
from contextlib import suppress
from typing import Any

from autobahn.exception import Disconnected
from django.contrib.auth import get_user
from django.contrib.sessions.backends.db import SessionStore
from django.db import DatabaseError, connection
from django.http import HttpRequest

from injects.common.http import Application

CHECK_SECONDS = 5


def is_signed_in(session_key: str) -> bool:
    """Return whether a session is signed in. Call it in a pool's thread: it closes the database connection."""
    request = HttpRequest()
    request.session = SessionStore(session_key)
    try:
        return get_user(request).is_authenticated
    finally:
        connection.close()


def until_signed_out(application: Application) -> Application:
    """Wrap an ASGI application to close a user's socket once they sign out, or their password is changed elsewhere."""

    async def watch(session_key: str, send: Any) -> None:
        while True:
            await asyncio.sleep(CHECK_SECONDS)
            # A database that is restarting has signed nobody out.
            with suppress(DatabaseError):
                if not await asyncio.to_thread(is_signed_in, session_key):
                    break
        with suppress(Disconnected):
            await send({"type": "websocket.close"})

    async def watched(scope: dict[str, Any], receive: Any, send: Any) -> None:
        if not scope["user"].is_authenticated:
            return await application(scope, receive, send)
        watcher = asyncio.create_task(watch(scope["session"].session_key, send))
        try:
            await application(scope, receive, send)
        finally:
            watcher.cancel()

    return watched
