"""Migrate the database, after backing up whatever the migrations would change."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.core.management import call_command
from django.core.management.base import CommandError
from django.utils.translation import gettext as _
from filelock import FileLock

from caribewave_site.config.data_dir import data_dir
from caribewave_site.database import migration_lock
from injects.common.errors import UserError


@contextmanager
def no_other_migration() -> Iterator[None]:
    """Hold the migration locks, of the data folder and of the database."""
    with FileLock(data_dir() / "migrate.lock"), migration_lock():
        yield


def migrate() -> None:
    """Migrate the database, after a backup if there is data that it would change."""
    # It imports models, and a script may import this module before Django is set up.
    from caribewave_site.backups.create import back_up_before_upgrade

    with no_other_migration():
        try:
            if path := back_up_before_upgrade():
                print(upgrade_notice(path), flush=True)
        except UserError as refusal:
            raise CommandError(str(refusal)) from None
        call_command("migrate", interactive=False, verbosity=0)


def upgrade_notice(backup: Path) -> str:
    return _("Before upgrading, the data was backed up to %(path)s") % {"path": backup}
