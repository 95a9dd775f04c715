from typing import Any

from django.utils.translation import gettext as _

from caribewave_site.server.startup import require_region
from injects.management.base import PlainCommand


class Command(PlainCommand):
    help = _("In a region: prompt the workers twice a second. One is enough, and a second does no harm.")

    def handle(self, *args: Any, **options: Any) -> None:
        require_region()

        from caribewave_site.celery import app

        self.stdout.write(_("Beat is running. Ctrl+C stops it."))
        self.stdout.flush()
        app.Beat(quiet=True, redirect_stdouts=False).run()
