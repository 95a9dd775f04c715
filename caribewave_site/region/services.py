"""A private PostgreSQL and Redis: on loopback, behind a password, with their files in one folder."""

import os
import pwd
import signal
import subprocess
import sys
from pathlib import Path
from typing import Any

from django.utils.translation import gettext as _

from caribewave_site.config.data_dir import stored_secret
from caribewave_site.region.processes import CannotStart, Process
from caribewave_site.region.programs import postgresql_folder, redis_server


def _missing(name: str) -> CannotStart:
    return CannotStart(_("%(name)s is not installed. Install it with your system's package manager.") % {"name": name})


def _unprivileged_account() -> pwd.struct_passwd:
    try:
        return pwd.getpwnam("postgres")
    except KeyError:
        return pwd.getpwnam("nobody")


class PostgreSQL(Process):
    def __init__(self, folder: Path, port: int, *settings: str) -> None:
        data = folder / "postgresql"
        data.mkdir(mode=0o700, exist_ok=True)
        version = data / "PG_VERSION"
        programs = postgresql_folder(version.read_text().strip() if version.exists() else "")
        if programs is None:
            raise _missing("PostgreSQL")
        self.port, self.password = port, stored_secret(folder / "postgresql-password")
        self.url = f"postgresql://caribewave:{self.password}@127.0.0.1:{port}/postgres"
        path, popen = self._hand_over(data)
        if not version.exists():
            self._create(programs, path, popen)
        options = [f"port={port}", "listen_addresses=127.0.0.1", "unix_socket_directories=", *settings]
        command = [str(programs / "postgres"), "-D", path, *(f"--{option}" for option in options)]
        ask = [str(programs / "pg_isready"), "--quiet", "--host=127.0.0.1", f"--port={port}", "--username=caribewave"]
        super().__init__(
            command,
            folder / "postgresql.log",
            is_ready=lambda: subprocess.run([*ask, "--dbname=postgres"]).returncode == 0,
            stop_signal=signal.SIGINT,  # Does not wait for clients to leave.
            **popen,
        )

    def _hand_over(self, data: Path) -> tuple[str, dict[str, Any]]:
        """Return the path to give PostgreSQL, and its `Popen` options.

        It refuses to run as root, so root hands the folder to another account.
        """
        if os.geteuid() != 0:
            return str(data), {}
        account = _unprivileged_account()
        os.chown(data, account.pw_uid, account.pw_gid)
        popen = {"user": account.pw_uid, "group": account.pw_gid, "extra_groups": [], "cwd": "/"}
        if sys.platform != "linux":
            return str(data), popen
        # It gets this one folder already open, so that those above can stay closed to other accounts.
        opened = os.open(data, os.O_RDONLY)
        return f"/proc/self/fd/{opened}", popen | {"pass_fds": [opened]}

    def _create(self, programs: Path, path: str, popen: dict[str, Any]) -> None:
        create = ["initdb", "--username=caribewave", "--auth=scram-sha-256", "--encoding=UTF8", "--no-locale"]
        # Through a pipe that PostgreSQL's account can open, so that no file or argument shows it.
        reading, writing = os.pipe()
        os.write(writing, self.password.encode())
        os.close(writing)
        with os.fdopen(reading) as password:
            if "user" in popen:
                os.fchown(reading, popen["user"], -1)
            command = [str(programs / create[0]), *create[1:], "--pwfile=/dev/stdin", "-D", path]
            done = subprocess.run(command, stdin=password, capture_output=True, text=True, **popen)
        if done.returncode:
            raise CannotStart(_("PostgreSQL could not be set up: %(said)s") % {"said": " ".join(done.stderr.split())})


class Redis(Process):
    def __init__(self, folder: Path, port: int) -> None:
        program = redis_server()
        if program is None:
            raise _missing("Redis")
        password = stored_secret(folder / "redis-password")
        self.url = f"redis://:{password}@127.0.0.1:{port}/0"
        settings = folder / "redis.conf"
        settings.touch(mode=0o600)
        # Nothing in it is worth saving.
        settings.write_text(f'bind 127.0.0.1\nport {port}\nrequirepass {password}\nsave ""\n')
        super().__init__(
            [program, settings], folder / "redis.log", is_ready=lambda: "Ready to accept" in self.output, cwd=folder
        )
