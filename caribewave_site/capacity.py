"""What a server process needs in order to hold thousands of screens. See docs/performance.md."""

import asyncio
import gc
import sys
from contextlib import suppress
from itertools import count

# macOS allows no more, and starts a program with 256. Linux starts it with 1,024.
OPEN_FILES = 10_240
# Connections that may queue while the server is busy. Twisted's own figure is 50.
BACKLOG = 4096
# A whole region coming back at once is a long queue, and turning away its tail only makes it longer.
HANDSHAKE_SECONDS = 30
# A thread that comes back from a query waits this long for one that is rendering. Python's own figure is 0.005.
SWITCH_SECONDS = 0.001
# A closed socket is freed only by a full collection, which Python would put off until thousands had gathered.
CLOSED_TO_A_COLLECTION = 200
# Daphne lets go of one within a second.
COLLECT_AFTER_SECONDS = 1.5

_closed = count(1)
_collection: asyncio.TimerHandle | None = None


def allow_open_files() -> None:
    if sys.platform != "win32":
        import resource

        allowed, most = resource.getrlimit(resource.RLIMIT_NOFILE)
        if 0 <= allowed < OPEN_FILES:
            with suppress(ValueError, OSError):
                resource.setrlimit(resource.RLIMIT_NOFILE, (OPEN_FILES if most < 0 else min(OPEN_FILES, most), most))


def make_room() -> None:
    """Tune the process for thousands of sockets: open files, thread switching and garbage collection."""
    allow_open_files()
    sys.setswitchinterval(SWITCH_SECONDS)
    # A full collection stops every thread, so it leaves out the code, and runs less often.
    gc.collect()
    gc.freeze()
    gc.set_threshold(10_000)


def note_closed_socket() -> None:
    """Count a closed socket, and schedule a full garbage collection after every so many."""
    global _collection
    if next(_closed) % CLOSED_TO_A_COLLECTION == 0:
        if _collection:
            _collection.cancel()
        _collection = asyncio.get_event_loop().call_later(COLLECT_AFTER_SECONDS, gc.collect)
