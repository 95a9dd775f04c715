"""The websocket that wrote straight to the network, as Daphne's own. Importing it installs Twisted's reactor."""

from daphne.ws_protocol import WebSocketProtocol


class PromptSocket(WebSocketProtocol):
    def write_now(self, text: bytes) -> bool:
        """Return False, which leaves the caller to send the text in the usual way."""
        return False
