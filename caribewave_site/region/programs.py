"""Finds the system's PostgreSQL and Redis. Run as a script, its exit status says whether one is there."""

import os
import re
import shutil
import sys
from pathlib import Path

# Most systems keep PostgreSQL's server off the path, in a folder for each version.
FOLDERS = [
    "usr/lib/postgresql/*/bin",
    "usr/pgsql-*/bin",
    "usr/libexec/postgresql*",
    "opt/homebrew/opt/postgresql*/bin",
    "usr/local/opt/postgresql*/bin",
]


def postgresql_folder(version: str = "") -> Path | None:
    """Return the folder of PostgreSQL's programs: `version`, which wrote existing data, or else the newest."""

    def preference(folder: Path) -> tuple[bool, list[int]]:
        numbers = re.findall(r"\d+", str(folder))
        return version in numbers, [int(number) for number in numbers]

    folders = [folder for pattern in FOLDERS for folder in Path("/").glob(pattern)]
    if on_path := shutil.which("postgres"):
        folders.append(Path(on_path).resolve().parent)
    complete = (folder for folder in folders if os.access(folder / "initdb", os.X_OK))
    return max(complete, key=preference, default=None)


def redis_server() -> str | None:
    return shutil.which("redis-server") or shutil.which("valkey-server")


if __name__ == "__main__":
    sys.exit(not (postgresql_folder() if sys.argv[1] == "postgresql" else redis_server()))
