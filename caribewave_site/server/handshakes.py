"""Opening websockets a few at a time, for when a whole region comes back at once."""

from asyncio import Semaphore
from contextlib import ExitStack
from typing import Any

from injects.common.http import Application

AT_ONCE = 20


def a_few_at_a_time(application: Application) -> Application:
    """Wrap an application for websockets so that the first to come are the first to open.

    Opening one takes several queries. Thousands would go through them in step, and all be too late together.
    """
    places = Semaphore(AT_ONCE)

    async def in_turn(scope: dict[str, Any], receive: Any, send: Any) -> None:
        await places.acquire()
        with ExitStack() as opening:
            opening.callback(places.release)

            def answer(event: dict[str, Any]) -> Any:
                if event["type"] != "websocket.send":  # It has been accepted or refused.
                    opening.close()
                return send(event)

            await application(scope, receive, answer)

    return in_turn
