"""Read an inject list from a spreadsheet as JSON, or write a scenario as a spreadsheet."""

import json
from argparse import ArgumentParser, ArgumentTypeError
from datetime import time
from pathlib import Path
from typing import Any

from django.core.management.base import CommandError
from django.utils.translation import gettext as _

from injects.common.errors import UserError
from injects.common.files import read_file
from injects.common.parsing.times import read_time
from injects.management.arguments import scenario_named
from injects.management.base import PlainCommand
from injects.msel.export import write_xlsx
from injects.msel.reading import Choices, DateOrder, InjectList, TimesAre, read_msel


class Command(PlainCommand):
    help = _("Read an inject list from a spreadsheet, or write a scenario as one.")

    def add_arguments(self, parser: ArgumentParser) -> None:
        actions = parser.add_subparsers(dest="action", required=True)
        read = actions.add_parser("read", help=_("print an xlsx, xls, ods or csv file's injects as JSON"))
        read.add_argument("file", metavar="FILE")
        read.add_argument("--sheet", metavar="NAME")
        read.add_argument("--start", metavar="HH:MM", type=_start, help=_("the time of day of offset zero"))
        read.add_argument("--times", choices=TimesAre.values, help=_("what 130, 01:30 and H+30 mean"))
        read.add_argument("--dates", choices=DateOrder.values, help=_("what 03/04/2026 means"))
        write = actions.add_parser("write", help=_("write a scenario as an xlsx file"))
        write.add_argument("scenario", metavar="SCENARIO", type=scenario_named)
        write.add_argument("file", metavar="FILE.xlsx", type=_xlsx)
        for action in (read, write):
            # The parser gets its one-line refusal only after this method returns.
            action.error = lambda message: parser.error(message)  # type: ignore[method-assign]

    def handle(self, *args: Any, action: str, file: str, **options: Any) -> None:
        if action == "write":
            try:
                Path(file).write_bytes(write_xlsx(options["scenario"]))
            except OSError as error:
                facts = {"name": file, "cause": error.strerror}
                raise CommandError(_("Cannot write %(name)s: %(cause)s.") % facts) from None
            return
        choices = Choices(
            sheet=options["sheet"],
            start=options["start"],
            times_are=options["times"] and TimesAre(options["times"]),
            date_order=options["dates"] and DateOrder(options["dates"]),
        )
        try:
            inject_list = read_msel(read_file(file), choices)
        except UserError as problem:
            raise CommandError(" ".join(str(problem).split())) from None
        if inject_list.problem:
            raise CommandError(inject_list.problem)
        # Escaped to ASCII, it is the same JSON whatever the terminal's code page.
        self.stdout.write(json.dumps(_printed(inject_list), indent=2))


def _start(text: str) -> time:
    try:
        return read_time(text).replace(tzinfo=None)
    except UserError as problem:
        raise ArgumentTypeError(str(problem)) from None


def _xlsx(name: str) -> str:
    if not name.lower().endswith(".xlsx"):
        raise ArgumentTypeError(_("the file's name must end in .xlsx"))
    return name


def _printed(inject_list: InjectList) -> dict[str, object]:
    injects = [
        {
            "row": inject.row,
            "offset_minutes": inject.offset_minutes,
            "title": inject.title,
            "body": inject.body or None,
            "sender": inject.sender or None,
            "recipients": inject.recipients,
            "expected_action": inject.expected_action or None,
        }
        for inject in inject_list.injects
    ]
    skipped = [{"row": each.row, "cause": each.cause} for each in inject_list.skipped]
    return {"injects": injects, "skipped": skipped, "warnings": inject_list.warnings}
