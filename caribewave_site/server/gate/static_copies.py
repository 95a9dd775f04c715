"""Static files from memory. A public page needs ten, which through Django would cost several times the page itself."""

import time
from dataclasses import dataclass, field

from caribewave_site.server.gate.replies import Headers, Message, Receive, Scope, Send, send_reply
from injects.common.http import Application

COPY_SECONDS = 60
CONDITIONS = (b"if-none-match", b"if-modified-since", b"range")


@dataclass
class Copy:
    """A reply, recorded as it is sent."""

    status: int = 0
    headers: Headers = field(default_factory=list)
    body: bytes = b""
    is_whole: bool = False
    made_at: float = field(default_factory=time.monotonic)

    async def record(self, message: Message) -> None:
        if message["type"] == "http.response.start":
            self.status, self.headers = message["status"], list(message["headers"])
        else:
            self.body += message.get("body", b"")
            self.is_whole = not message.get("more_body")


class StaticCopies:
    """An ASGI application that repeats another's replies for static files. Only a file that exists is kept."""

    def __init__(self, application: Application) -> None:
        self.application = application
        self._copies: dict[tuple[str, bool], Copy] = {}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        asked = dict(scope["headers"])
        if scope["method"] != "GET":
            return await self.application(scope, receive, send)
        key = scope["path"], b"gzip" in asked.get(b"accept-encoding", b"")
        copy = self._copies.get(key)
        if not copy or time.monotonic() - copy.made_at > COPY_SECONDS:
            copy = Copy()
            whole = scope | {"headers": [each for each in scope["headers"] if each[0] not in CONDITIONS]}
            await self.application(whole, receive, copy.record)
            if not copy.is_whole:  # The browser has gone.
                return None
            if copy.status == 200:
                self._copies[key] = copy
        tag = next((value for name, value in copy.headers if name.lower() == b"etag"), None)
        if copy.status == 200 and tag and tag == asked.get(b"if-none-match"):
            headers = [each for each in copy.headers if not each[0].lower().startswith(b"content-")]
            return await send_reply(304, headers, b"", send)
        return await send_reply(copy.status, copy.headers, copy.body, send)
