"""The folder that holds everything an installation stores."""

import os
import secrets
from pathlib import Path

from filelock import FileLock
from platformdirs import user_data_path


def data_dir() -> Path:
    chosen = os.environ.get("CARIBEWAVE_DATA_DIR")
    folder = Path(chosen).expanduser().resolve() if chosen else user_data_path("caribewave", appauthor=False)
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    return folder


def stored_secret(path: Path) -> str:
    """Return the secret in a file, creating it on first use, readable by its owner alone."""
    with FileLock(path.with_name("secrets.lock")):
        path.touch(mode=0o600)
        if not path.read_text().strip():
            path.write_text(secrets.token_urlsafe(50))
        return path.read_text().strip()
