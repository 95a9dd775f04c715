"""Daphne's websocket, made quick at sending one text to many."""

from functools import lru_cache
from typing import Any

from daphne.ws_protocol import WebSocketProtocol

from caribewave_site.capacity import note_closed_socket


@lru_cache(maxsize=32)
def _frame(factory: Any, text: str) -> bytes:
    return bytes(factory.prepareMessage(text.encode(), doNotCompress=True).payloadHybi)


class PromptSocket(WebSocketProtocol):
    def onOpen(self) -> None:
        # Or the HTTP request that opened it would be kept for as long as it lasts.
        self.transport.unregisterProducer()
        super().onOpen()

    def onClose(self, *how: Any) -> None:
        super().onClose(*how)
        note_closed_socket()

    def serverSend(self, content: Any, binary: bool = False) -> None:
        """Twisted would frame and copy it for each socket, and write nothing until the loop's next turn."""
        transport = self.transport
        is_idle = self.state == self.STATE_OPEN and not (transport.dataBuffer or transport._tempDataLen)
        if binary or not is_idle or transport.disconnecting or not transport.connected:
            super().serverSend(content, binary)
            return
        frame = _frame(self.factory, content)
        sent = transport.writeSomeData(frame)
        # What the network did not take, or a failure, is left to Twisted.
        transport.write(frame[sent if isinstance(sent, int) else 0 :])
