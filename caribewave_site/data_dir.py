"""The folder that holds everything an installation stores."""

import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.core.management import call_command
from django.core.management.base import CommandError
from django.utils.translation import gettext as _
from filelock import FileLock
from platformdirs import user_data_path

from caribewave_site.database import alone_in_migrating


def data_dir() -> Path:
    chosen = os.environ.get("CARIBEWAVE_DATA_DIR")
    folder = Path(chosen).expanduser().resolve() if chosen else user_data_path("caribewave", appauthor=False)
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    return folder


def stored_secret(path: Path) -> str:
    """Made on first use, readable by its owner alone."""
    with FileLock(path.with_name("secrets.lock")):
        path.touch(mode=0o600)
        if not path.read_text().strip():
            path.write_text(secrets.token_urlsafe(50))
        return path.read_text().strip()


@contextmanager
def no_other_migration() -> Iterator[None]:
    with FileLock(data_dir() / "migrate.lock"), alone_in_migrating():
        yield


def migrate() -> None:
    """After a backup, if there is data that it would change."""
    # These import models, and the settings import this module.
    from caribewave_site.backups.making import before_upgrade
    from exercises.refusal import Refused

    with no_other_migration():
        try:
            if path := before_upgrade():
                print(upgrade_notice(path), flush=True)
        except Refused as refusal:
            raise CommandError(str(refusal)) from None
        call_command("migrate", interactive=False, verbosity=0)


def upgrade_notice(backup: Path) -> str:
    return _("Before upgrading, the data was backed up to %(path)s") % {"path": backup}
