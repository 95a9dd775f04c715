import os
import subprocess
import sys
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management.base import CommandError
from django.db import connection
from django.utils.translation import gettext as _
from filelock import FileLock, Timeout

from caribewave_site.backups.restore import restore
from injects.common.errors import UserError
from injects.management.base import PlainCommand


class Command(PlainCommand):
    help = _("Replace everything with a backup, keeping a copy of what was there. Stop the server first.")

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, metavar="FILE", help=_("what the backup command wrote"))
        parser.add_argument("--region", action="store_true", help=_("into the database of the region command"))

    def handle(self, *args: Any, file: Path, region: bool, **options: Any) -> None:
        if region:
            self.into_local_region(file)
            return
        try:
            self.stdout.write("\n".join(restore(file)))
        except UserError as refusal:
            raise CommandError(" ".join([str(refusal), _("Nothing was changed.")])) from None

    def into_local_region(self, file: Path) -> None:
        """Start the local region's database and restore into it. It otherwise runs only together with its servers."""
        if os.name != "posix":
            raise CommandError(_("This needs Linux or macOS."))
        if connection.vendor == "postgresql":
            raise CommandError(_("Give either DATABASE_URL or --region."))

        from caribewave_site.region.local import LocalRegion
        from caribewave_site.region.processes import CannotStart

        try:
            with FileLock(settings.DATA_DIR / "region.lock", blocking=False):
                it = LocalRegion(settings.DATA_DIR, "127.0.0.1", [], os.environ)
                with it.postgresql:
                    command = [sys.executable, "-P", "-m", "caribewave_site", "restore", str(file.absolute())]
                    if code := subprocess.run(command, env=it.variables).returncode:
                        raise SystemExit(code)
        except Timeout:
            facts = {"folder": settings.DATA_DIR}
            raise CommandError(_("CaribeWave is serving %(folder)s. Stop it first.") % facts) from None
        except CannotStart as problem:
            raise CommandError(str(problem)) from None
