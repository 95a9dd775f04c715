"""Shares out a long document's pieces between this process and others on the spare cores."""

import os
import pickle
import subprocess
import sys
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import suppress
from pathlib import Path
from queue import Empty, SimpleQueue
from threading import Thread
from typing import Self

import evaluations
from evaluations.report.pieces import Piece, lay_out_piece

# Each takes about 150 MB.
MOST_OTHERS = 2
SERVE = "from evaluations.report.pieces import serve; serve()"

Order = tuple[str, str, Future[Piece]]


def child_environment() -> dict[str, str]:
    """With -P, a child runs this code, whatever folder the server was started in."""
    paths = filter(None, [str(Path(evaluations.__file__).parent.parent), os.environ.get("PYTHONPATH")])
    return os.environ | {"PYTHONPATH": os.pathsep.join(paths)}


def spare_cores() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return cores - 1


class Typesetters:
    """Not a process pool, whose workers would wait for ever if this process were killed."""

    def __init__(self, others: int) -> None:
        self._others = min(others, MOST_OTHERS)
        self._orders: SimpleQueue[Order | None] = SimpleQueue()
        self._running: list[tuple[subprocess.Popen[bytes], Thread]] = []

    def __enter__(self) -> Self:
        for _ in range(self._others):
            command, pipe = [sys.executable, "-P", "-c", SERVE], subprocess.PIPE
            process = subprocess.Popen(command, stdin=pipe, stdout=pipe, env=child_environment())
            self._running.append((process, Thread(target=self._feed, args=[process], daemon=True)))
            self._running[-1][1].start()
        return self

    def __exit__(self, *problem: object) -> None:
        for process, _thread in self._running:
            process.kill()
            self._orders.put(None)
        for process, thread in self._running:
            thread.join()
            with suppress(BrokenPipeError), process:
                pass

    def order(self, html: str, name: str) -> Future[Piece]:
        piece: Future[Piece] = Future()
        self._orders.put((html, name, piece))
        return piece

    def work(self, between: Callable[[], object]) -> None:
        """Lays out pieces here until none is waiting."""
        while True:
            try:
                order = self._orders.get_nowait()
            except Empty:
                return
            assert order
            order[2].set_result(lay_out_piece(*order[:2]))
            between()

    def _feed(self, process: subprocess.Popen[bytes]) -> None:
        assert process.stdin
        assert process.stdout
        for html, name, piece in iter(self._orders.get, None):
            try:
                pickle.dump((html, name), process.stdin)
                process.stdin.flush()
                piece.set_result(pickle.load(process.stdout))
            except Exception as error:
                piece.set_exception(error)
                return
