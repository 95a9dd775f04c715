from argparse import ArgumentParser
from typing import Any

from django.core.management.base import CommandError
from django.utils.translation import gettext as _

from evaluations.models import Pack
from evaluations.paper.pack.jobs import make_pack
from injects.management.base import PlainCommand


class Command(PlainCommand):
    help = _("Used by the server: make a paper pack that has been asked for.")

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("pack", type=int)

    def handle(self, *args: Any, pack: int, **options: Any) -> None:
        try:
            make_pack(Pack.objects.get(pk=pack, state=Pack.State.WORKING))
        except Pack.DoesNotExist:
            raise CommandError(_("Pack %(number)d is not waiting to be made.") % {"number": pack}) from None
