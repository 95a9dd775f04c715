"""Replying over ASGI without Django's handler, which takes a thread for each request."""

from collections.abc import Awaitable, Callable, Mapping
from typing import Any

from django.http import HttpResponse

from caribewave_site.middleware.content_policy import FOR_EARLY_PAGES

Scope = dict[str, Any]
Message = Mapping[str, Any]
Headers = list[tuple[bytes, bytes]]
Receive = Callable[[], Awaitable[Message]]
Send = Callable[[Message], Awaitable[None]]

# In place of the middleware's. The address may hold a secret, and with no referrer at all a form fails the CSRF check.
SAFE_HEADERS = {
    "Cache-Control": "no-store",
    "Content-Security-Policy": FOR_EARLY_PAGES,
    "Referrer-Policy": "strict-origin",
    "X-Content-Type-Options": "nosniff",
}


async def send_reply(status: int, headers: Headers, body: bytes, send: Send) -> None:
    await send({"type": "http.response.start", "status": status, "headers": headers})
    await send({"type": "http.response.body", "body": body})


async def send_response(response: HttpResponse, send: Send) -> None:
    headers = {**SAFE_HEADERS, **response.headers, "Content-Length": str(len(response.content))}
    encoded = [(name.encode(), value.encode()) for name, value in headers.items()]
    await send_reply(response.status_code, encoded, response.content, send)


def closing(send: Send) -> Send:
    """Return a `send` that tells the browser to close its connection after the reply."""

    async def send_and_close(message: Message) -> None:
        if message["type"] == "http.response.start":
            message = {**message, "headers": [*message["headers"], (b"Connection", b"close")]}
        await send(message)

    return send_and_close


async def read_body(receive: Receive) -> bytes:
    """Return a request's body, which the server has already received and held to its limit."""
    chunks = []
    while True:
        message = await receive()
        chunks.append(message.get("body", b""))
        if not message.get("more_body"):
            return b"".join(chunks)
