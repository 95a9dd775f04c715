from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management.base import CommandError
from django.template.defaultfilters import filesizeformat
from django.utils.translation import gettext as _
from filelock import FileLock

from caribewave_site.backups.create import back_up
from injects.common.errors import UserError
from injects.management.base import PlainCommand


class Command(PlainCommand):
    help = _("Write everything to one file. The server may be running.")

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, metavar="FILE", help=_("the zip to write, or a folder to put it in"))

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        try:
            # Not the migrations' lock, which would keep a server from restarting meanwhile.
            with FileLock(settings.DATA_DIR / "backup.lock"):
                path, manifest = back_up(file)
        except UserError as refusal:
            raise CommandError(str(refusal)) from None
        size = filesizeformat(path.stat().st_size).replace("\xa0", " ")
        facts = {"path": path, "size": size, "count": manifest.exercises}
        self.stdout.write(_("Wrote %(path)s (%(size)s). Exercises: %(count)d.") % facts)
        self.stdout.write(_("It holds personal data and every link's secret, so keep it private."))
