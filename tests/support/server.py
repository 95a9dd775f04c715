"""The real `caribewave` command, in a process of its own, on loopback."""

import json
import os
import re
import shutil
import subprocess
import sys
import time
from functools import cache
from hashlib import sha256
from pathlib import Path

from filelock import FileLock

ROOT = Path(__file__).resolve().parents[2]
MANAGE = ROOT / "manage.py"
DATABASE = "data/caribewave.sqlite3"

# tests/conftest.py sets it for each test, so that slow ones cannot slip into `make test`.
may_start_processes = True


def environment(data_dir, **extra):
    assert may_start_processes, "This test starts the caribewave command. Mark it with pytest.mark.process."
    inherited = {name: value for name, value in os.environ.items() if name != "DJANGO_SETTINGS_MODULE"}
    return inherited | {"CARIBEWAVE_DATA_DIR": str(data_dir), "LANGUAGE": "en", **extra}


def caribewave(folder, *arguments, **extra):
    command = [sys.executable, MANAGE, *arguments]
    variables = environment(folder / "data", **extra)
    return subprocess.run(command, cwd=folder, env=variables, capture_output=True, text=True, timeout=300)


@cache
def _migrated_database():
    """Migrating takes seconds and copying does not, so it is done once for each state of the migrations."""
    sources = [ROOT / "requirements.txt", *sorted(ROOT.glob("*/migrations/*.py"))]
    digest = sha256(b"".join(path.read_bytes() for path in sources)).hexdigest()[:16]
    folder = ROOT / "build" / "test-databases" / digest
    folder.mkdir(parents=True, exist_ok=True)
    with FileLock(folder / "lock"):
        if not (folder / "ready").exists():
            shutil.rmtree(folder / "data", ignore_errors=True)
            done = caribewave(folder, "migrate")
            assert done.returncode == 0, done.stderr
            (folder / "ready").touch()
    return folder / DATABASE


def give_database(folder):
    """Put a migrated, empty database in the folder's data, unless it has one."""
    if not (folder / DATABASE).exists():
        (folder / "data").mkdir(mode=0o700, parents=True, exist_ok=True)
        shutil.copy(_migrated_database(), folder / DATABASE)


def called(command, module, function, *arguments):
    """What the function returns, as JSON, in a process that `command` starts with a server's settings."""
    code = f"import json, {module} as each; print(json.dumps(each.{function}(*{arguments!r})))"
    done = command("shell", "-v0", "-c", code)
    assert (done.returncode, done.stderr) == (0, ""), done.stderr
    return json.loads(done.stdout)


class Server:
    def __init__(self, folder, *arguments, first_start=False, **extra):
        """With `first_start`, the server makes its own database, as it does for a new user."""
        if not first_start:
            give_database(folder)
        self.folder, self.arguments, self.extra = folder, arguments, extra
        self.port = 0
        self.log = folder / "serve.log"

    def start(self):
        command = [sys.executable, MANAGE, "serve", "--port", str(self.port), *self.arguments]
        before = len(self.output) if self.log.exists() else 0
        with self.log.open("a") as log:
            variables = environment(self.folder / "data", **self.extra)
            self.process = subprocess.Popen(command, cwd=self.folder, env=variables, stdout=log, stderr=log)
        deadline = time.monotonic() + 90
        while "Ctrl+C" not in self.output[before:]:
            assert self.process.poll() is None, self.output
            assert time.monotonic() < deadline, self.output
            time.sleep(0.05)
        self.greeting = self.output[before:]
        self.url, port = re.search(r"running at (http://\S+:(\d+))/", self.greeting).groups()
        self.port = int(port)
        return self

    def kill(self):
        self.process.kill()
        self.process.wait()

    @property
    def output(self):
        return self.log.read_text()

    @property
    def setup_link(self):
        return re.search(r"http://\S+/setup/\S+", self.output)[0]

    __enter__ = start

    def __exit__(self, *problem):
        self.kill()
