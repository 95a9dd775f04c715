"""A program that this one starts, waits for and stops."""

import ctypes
import os
import signal
import socket
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import Any, Self

from django.utils.translation import gettext as _

START_SECONDS = 180
STOP_SECONDS = 20
PR_SET_PDEATHSIG = 1


class CannotStart(Exception):
    pass


def free_ports(count: int) -> list[int]:
    with ExitStack() as held:
        return [held.enter_context(socket.create_server(("127.0.0.1", 0))).getsockname()[1] for _each in range(count)]


class Process:
    def __init__(
        self,
        command: Sequence[str | Path],
        log: Path,
        *,
        is_ready: Callable[[], bool] | None = None,
        stop_signal: int = signal.SIGTERM,
        **popen: Any,
    ) -> None:
        self.command, self.log, self._stop_signal, self._popen = command, log, stop_signal, popen
        # Each of our own commands ends its greeting with how to stop it.
        self._is_ready = is_ready or (lambda: "Ctrl+C" in self.output)
        self._child: subprocess.Popen[bytes] | None = None
        self._log_start = 0

    @property
    def running(self) -> bool:
        return self._child is not None and self._child.poll() is None

    @property
    def pid(self) -> int | None:
        return self._child.pid if self._child else None

    @property
    def output(self) -> str:
        """What it has logged since it was last launched."""
        with self.log.open("rb") as log:
            log.seek(self._log_start)
            return log.read().decode(errors="replace")

    def launch(self) -> None:
        if sys.platform == "linux":
            # So that it stops even if this process is killed outright.
            prctl = ctypes.CDLL(None).prctl
            self._popen["preexec_fn"] = lambda: prctl(PR_SET_PDEATHSIG, int(self._stop_signal))
        with self.log.open("ab") as log:
            self._log_start = log.tell()
            # In a session of its own, Ctrl+C passes it by, and the database can be the last to stop.
            self._child = subprocess.Popen(
                self.command, stdin=subprocess.DEVNULL, stdout=log, stderr=log, start_new_session=True, **self._popen
            )

    def wait_until_ready(self) -> None:
        deadline = time.monotonic() + START_SECONDS
        while not self._is_ready():
            if not self.running or time.monotonic() > deadline:
                facts = {"name": self.log.stem, "log": self.log, "said": self.output.strip().rpartition("\n")[2]}
                raise CannotStart(_("%(name)s did not start; see %(log)s. %(said)s") % facts)
            time.sleep(0.05)

    def start(self) -> Self:
        self.launch()
        try:
            self.wait_until_ready()
        except BaseException:
            self.stop()
            raise
        return self

    def ask_to_stop(self) -> None:
        if self._child:
            self._child.send_signal(self._stop_signal)

    def stop(self) -> None:
        self.ask_to_stop()
        self.wait_until_stopped()

    def wait_until_stopped(self) -> None:
        if self._child:
            with suppress(subprocess.TimeoutExpired):
                self._child.wait(STOP_SECONDS)
        self.kill()

    def kill(self) -> None:
        """Kill it, with any child of its own."""
        if self._child:
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(self._child.pid, signal.SIGKILL)
            self._child.wait()
            self._child = None

    def __enter__(self) -> Self:
        return self.start()

    def __exit__(self, *problem: object) -> None:
        self.stop()
