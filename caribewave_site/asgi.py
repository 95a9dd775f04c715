"""The ASGI application: pages, websockets, and the background tasks that start with them."""

import asyncio
import os
from typing import Any

import django
from django.conf import settings
from django.urls import re_path

from caribewave_site.handler import Pages

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "caribewave_site.settings")
django.setup(set_prefix=False)
pages = Pages()

# These import models, which need Django set up first.
from channels.auth import AuthMiddlewareStack  # noqa: E402
from channels.routing import ProtocolTypeRouter, URLRouter  # noqa: E402
from channels.security.websocket import WebsocketDenier  # noqa: E402

from caribewave_site.accounts.sessions import until_signed_out  # noqa: E402
from caribewave_site.tasks import periodic  # noqa: E402
from caribewave_site.turnstiles import in_turn  # noqa: E402
from exercises.sockets.consumer import socket_routes  # noqa: E402
from exercises.sockets.relay import relay  # noqa: E402

sockets = URLRouter([*socket_routes, re_path("", WebsocketDenier.as_asgi())])
router = ProtocolTypeRouter({"http": pages, "websocket": AuthMiddlewareStack(until_signed_out(sockets))})
background: list[asyncio.Task[None]] = []


def start_background() -> None:
    if not background:
        work = [relay.listen, relay.beat, relay.take_roll, *([relay.sweep] if settings.REGION else [])]
        background.extend(asyncio.create_task(each()) for each in work)
        periodic.start_in_server()


async def application(scope: dict[str, Any], receive: Any, send: Any) -> None:
    # Daphne has no lifespan events. Unless `serve` has started it, the first connection does.
    start_background()
    async with in_turn(scope):
        await router(scope, receive, send)
