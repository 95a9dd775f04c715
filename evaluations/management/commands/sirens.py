import json
from argparse import ArgumentParser, ArgumentTypeError
from datetime import date
from typing import Any

from django.utils.translation import gettext as _

from evaluations.sirens.recurring import month_end, read_month, recurring_tests
from injects.common.errors import UserError
from injects.management.base import PlainCommand


class Command(PlainCommand):
    help = _("List the standard recurring siren tests of a month.")

    def add_arguments(self, parser: ArgumentParser) -> None:
        actions = parser.add_subparsers(dest="action", required=True)
        calendar = actions.add_parser("calendar", help=_("print a month's tests as JSON"))
        calendar.add_argument("month", metavar="YYYY-MM", type=_month)
        # The parser gets its one-line refusal only after this method returns.
        calendar.error = lambda message: parser.error(message)  # type: ignore[method-assign]

    def handle(self, *args: Any, month: date, **options: Any) -> None:
        tests = recurring_tests(month, month_end(month))
        self.stdout.write(json.dumps([{"date": day.isoformat(), "test": kind.value} for day, kind in tests], indent=2))


def _month(text: str) -> date:
    try:
        return read_month(text)
    except UserError as problem:
        raise ArgumentTypeError(str(problem)) from None
