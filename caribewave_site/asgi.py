"""The ASGI application: pages, websockets, and the background tasks that start with them."""

import asyncio
import os
from contextvars import Context
from typing import Any

from django.conf import settings
from django.core.asgi import get_asgi_application
from django.urls import re_path

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "caribewave_site.settings")
pages = get_asgi_application()

# These import models, which need Django set up first.
from channels.auth import AuthMiddlewareStack  # noqa: E402
from channels.routing import ProtocolTypeRouter, URLRouter  # noqa: E402
from channels.security.websocket import WebsocketDenier  # noqa: E402

from caribewave_site.accounts.sessions import until_signed_out  # noqa: E402
from caribewave_site.capacity import note_closed_socket  # noqa: E402
from caribewave_site.server.gate.routing import PublicGate  # noqa: E402
from caribewave_site.server.handshakes import a_few_at_a_time  # noqa: E402
from caribewave_site.server.threads import InThreads  # noqa: E402
from caribewave_site.tasks import periodic  # noqa: E402
from exercises.sockets.consumer import socket_routes  # noqa: E402
from exercises.sockets.polls import answering_polls  # noqa: E402
from exercises.sockets.relay import relay  # noqa: E402

screens = URLRouter([*socket_routes, re_path("", WebsocketDenier.as_asgi())])
sockets = a_few_at_a_time(AuthMiddlewareStack(until_signed_out(screens)))
router = ProtocolTypeRouter({"http": PublicGate(answering_polls(InThreads(pages))), "websocket": sockets})
background: list[asyncio.Task[None]] = []


def start_background() -> None:
    if not background:
        work = [relay.listen, relay.beat, relay.take_roll, *([relay.sweep] if settings.REGION else [])]
        background.extend(asyncio.create_task(each()) for each in work)
        periodic.start_in_server()


async def application(scope: dict[str, Any], receive: Any, send: Any) -> None:
    # Daphne has no lifespan events. Unless `serve` has started it, the first connection does.
    start_background()
    # In a context of its own. Twisted passes on that of the last request on the connection, whose thread is now taken.
    await asyncio.create_task(router(scope, receive, send), context=Context())
    if scope["type"] == "websocket":
        note_closed_socket()
