from argparse import ArgumentParser
from typing import Any

from django.core.management.base import CommandError
from django.utils.translation import gettext as _

from evaluations.exports.jobs import make_export
from evaluations.models import Export
from injects.management.base import PlainCommand


class Command(PlainCommand):
    help = _("Used by the server: make a large export that has been asked for.")

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("export", type=int)

    def handle(self, *args: Any, export: int, **options: Any) -> None:
        try:
            make_export(Export.objects.get(pk=export, state=Export.State.WORKING))
        except Export.DoesNotExist:
            raise CommandError(_("Export %(number)d is not waiting to be made.") % {"number": export}) from None
