"""A whole region on one computer."""

import sys
from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import Self

from caribewave_site.region.processes import Process, free_ports
from caribewave_site.region.services import PostgreSQL, Redis
from injects.common.processes import child_environment


class LocalRegion:
    def __init__(self, data_dir: Path, host: str, ports: Sequence[int], variables: Mapping[str, str]) -> None:
        self.folder = data_dir / "region"
        self.folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        spare = [port for port in free_ports(len(ports) + 2) if port not in ports]
        self.postgresql, self.redis = PostgreSQL(self.folder, spare[0]), Redis(self.folder, spare[1])
        self.addresses = {"DATABASE_URL": self.postgresql.url, "REDIS_URL": self.redis.url}
        self.variables = child_environment(variables) | self.addresses | {"CARIBEWAVE_DATA_DIR": str(data_dir)}
        self.servers = [
            self.command(f"server-{number}", "serve", "--host", host, "--port", str(port))
            for number, port in enumerate(ports, 1)
        ]
        self.worker, self.beat = self.command("worker", "worker"), self.command("beat", "beat")
        self.ours = [*self.servers, self.worker, self.beat]

    def command(self, name: str, *arguments: str) -> Process:
        command = [sys.executable, "-P", "-m", "caribewave_site", *arguments]
        return Process(command, self.folder / f"{name}.log", env=self.variables)

    def __enter__(self) -> Self:
        with ExitStack() as started:
            started.enter_context(self.postgresql)
            started.enter_context(self.redis)
            started.callback(self._stop_ours)
            for process in self.ours:
                process.launch()
            for process in self.ours:
                process.wait_until_ready()
            self._started = started.pop_all()
        return self

    def _stop_ours(self) -> None:
        for process in self.ours:
            process.ask_to_stop()
        for process in self.ours:
            process.wait_until_stopped()

    def __exit__(self, *problem: object) -> None:
        self._started.close()
