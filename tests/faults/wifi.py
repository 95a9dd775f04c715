"""A bad network between a browser and a server: a proxy on loopback."""

import socket
from contextlib import suppress
from select import select
from socketserver import BaseRequestHandler, ThreadingTCPServer
from threading import Thread


class Connection(BaseRequestHandler):
    def handle(self):
        wifi, browser = self.server, self.request
        self.dead = wifi.silent
        wifi.connections.append(self)
        with suppress(OSError), socket.create_connection(("127.0.0.1", wifi.target)) as server:
            self.forward(wifi, browser, server)
        # Not even the server's hanging up gets through a dead connection.
        with suppress(OSError):
            while self.dead and (data := browser.recv(65536)):
                wifi.lost += data

    def forward(self, wifi, browser, server):
        while True:
            for source in select([browser, server], [], [])[0]:
                data = source.recv(65536)
                if not data and source is browser and self.dead:
                    while server.recv(65536):
                        pass
                if not data:
                    return
                if self.dead or (source is server and wifi.loses_replies):
                    wifi.lost += data
                elif wifi.blocks_websockets and b"upgrade: websocket" in data.lower():
                    wifi.websockets_blocked += 1
                    browser.sendall(b"HTTP/1.1 403 Forbidden\r\nContent-Length: 0\r\n\r\n")
                    return
                else:
                    (server if source is browser else browser).sendall(data)


class Wifi(ThreadingTCPServer):
    daemon_threads = True
    request_queue_size = 64

    def __init__(self, target):
        super().__init__(("127.0.0.1", 0), Connection)
        self.target, self.port = target, self.server_address[1]
        self.silent = self.loses_replies = self.blocks_websockets = False
        self.connections, self.lost, self.websockets_blocked = [], b"", 0

    def fall_silent(self):
        """Nothing passes, and nothing is closed or refused."""
        self.silent = True
        for connection in list(self.connections):
            connection.dead = True

    def come_back(self):
        """For new connections only, as after a router has restarted."""
        self.silent = False

    def __enter__(self):
        Thread(target=self.serve_forever, args=[0.05], daemon=True).start()
        return self

    def __exit__(self, *problem):
        self.shutdown()
        self.server_close()
