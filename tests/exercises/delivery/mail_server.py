"""A real SMTP server on loopback, which can be told to refuse."""

import socket
from email import message_from_bytes, policy

from aiosmtpd.controller import Controller


class MailServer:
    def __init__(self, **options):
        with socket.socket() as probe:
            probe.bind(("127.0.0.1", 0))
            self.port = probe.getsockname()[1]
        self.url = f"smtp://127.0.0.1:{self.port}"
        self.options, self.controller = options, None
        self.received, self.peers, self.asked = [], set(), []
        self.refusals = {}  # The reply to give for an address.
        self.on_recipient = self.on_mail = lambda server: None

    def start(self):
        self.controller = Controller(self, hostname="127.0.0.1", port=self.port, ready_timeout=30, **self.options)
        self.controller.start()
        return self

    def stop(self, *problem):
        if self.controller:
            self.controller.stop()
        self.controller = None

    __enter__, __exit__ = start, stop

    async def handle_RCPT(self, server, session, envelope, address, options):
        self.asked.append(address)
        await server.loop.run_in_executor(None, self.on_recipient, server)
        if address in self.refusals:
            return self.refusals[address]
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):
        self.peers.add(session.peer)
        self.session = server
        self.received.append((envelope.rcpt_tos, message_from_bytes(envelope.content, policy=policy.default)))
        return await server.loop.run_in_executor(None, self.on_mail, server) or "250 OK"

    def inbox(self, address):
        return [message for to, message in self.received if to == [address]]

    def subjects(self, address):
        return [str(message["Subject"]) for message in self.inbox(address)]


def text_of(message):
    return message.get_body(("plain",)).get_content().replace("\r\n", "\n")
