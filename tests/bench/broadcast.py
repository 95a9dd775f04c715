"""The baseline for a release: a server that sends every socket as many bytes as one of them asks for."""

import asyncio
import sys

from websockets.asyncio.server import broadcast, serve


async def main(port):
    listeners = set()

    async def handle(socket):
        if socket.request.path == "/sender":
            async for size in socket:
                broadcast(listeners, "x" * int(size))
        else:
            listeners.add(socket)
            await socket.send('{"whole":true}')
            await socket.wait_closed()
            listeners.discard(socket)

    async with serve(handle, "127.0.0.1", port, compression=None, ping_interval=None, backlog=4096) as server:
        print("ready", flush=True)
        await server.serve_forever()


if __name__ == "__main__":
    asyncio.run(main(int(sys.argv[1])))
