"""The real `caribewave` command, in a process of its own, on loopback."""

import json
import os
import re
import subprocess
import sys
import time
from pathlib import Path

MANAGE = Path(__file__).resolve().parents[2] / "manage.py"


def environment(data_dir, **extra):
    inherited = {name: value for name, value in os.environ.items() if name != "DJANGO_SETTINGS_MODULE"}
    return inherited | {"CARIBEWAVE_DATA_DIR": str(data_dir), "LANGUAGE": "en", **extra}


def caribewave(folder, *arguments, **extra):
    command = [sys.executable, MANAGE, *arguments]
    variables = environment(folder / "data", **extra)
    return subprocess.run(command, cwd=folder, env=variables, capture_output=True, text=True, timeout=300)


def called(command, module, function, *arguments):
    """What the function returns, as JSON, in a process that `command` starts with a server's settings."""
    code = f"import json, {module} as each; print(json.dumps(each.{function}(*{arguments!r})))"
    done = command("shell", "-v0", "-c", code)
    assert (done.returncode, done.stderr) == (0, ""), done.stderr
    return json.loads(done.stdout)


class Server:
    def __init__(self, folder, *arguments, **extra):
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
