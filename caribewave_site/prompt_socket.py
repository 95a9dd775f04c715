"""Daphne's websocket, made quick at sending one text to many."""

from functools import lru_cache
from typing import Any

from daphne.ws_protocol import WebSocketProtocol

from caribewave_site.capacity import note_closed_socket


@lru_cache(maxsize=32)
def _frame(factory: Any, text: bytes) -> bytes:
    return bytes(factory.prepareMessage(text, doNotCompress=True).payloadHybi)


class PromptSocket(WebSocketProtocol):
    def onOpen(self) -> None:
        # Or the HTTP request that opened it would be kept for as long as it lasts.
        self.transport.unregisterProducer()
        super().onOpen()

    def onClose(self, *how: Any) -> None:
        super().onClose(*how)
        note_closed_socket()

    def write_now(self, text: bytes) -> bool:
        """False, with nothing written, unless the socket is open and has nothing waiting to go.

        Twisted would frame and copy the text for each socket, and write nothing until the loop's next turn.
        """
        transport = self.transport
        if self.state != self.STATE_OPEN or transport.dataBuffer or transport._tempDataLen:
            return False
        if transport.disconnecting or not transport.connected:
            return False
        frame = _frame(self.factory, text)
        try:
            sent = transport.socket.send(frame)
        except OSError:
            return False
        if sent < len(frame):
            transport.write(frame[sent:])
        return True
