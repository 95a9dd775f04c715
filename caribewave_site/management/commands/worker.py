from typing import Any

from django.utils.translation import gettext as _

from injects.management.base import PlainCommand


class Command(PlainCommand):
    help = _("In a region: keep the schedule, send mail and make PDFs. Run one or more.")

    def handle(self, *args: Any, **options: Any) -> None:
        from celery.signals import worker_ready

        from caribewave_site.celery import app, prepare_worker

        prepare_worker()
        worker_ready.connect(self.ready)
        worker = app.Worker(quiet=True, without_mingle=True, without_gossip=True)
        worker.start()
        if worker.exitcode:
            raise SystemExit(worker.exitcode)

    def ready(self, **signal: Any) -> None:
        self.stdout.write(_("The worker is running. Ctrl+C stops it."))
        self.stdout.flush()
