import json
from argparse import ArgumentParser, ArgumentTypeError
from datetime import UTC, datetime, tzinfo
from pathlib import Path
from typing import Any
from zoneinfo import ZoneInfo, available_timezones

from django.core.management.base import CommandError
from django.utils.translation import gettext as _

from evaluations.timing.imports.parsing.clock_times import zone_named
from evaluations.timing.imports.parsing.messages import published
from evaluations.timing.imports.parsing.reading import read_timing
from evaluations.timing.imports.parsing.summary import summary
from evaluations.timing.imports.parsing.words import ChannelNames
from injects.common.errors import UserError
from injects.common.files import read_file
from injects.management.arguments import scenario_named
from injects.management.base import PlainCommand
from injects.scenarios.scenario import Scenario


class Command(PlainCommand):
    help = _("Read a communication-timing sheet against a scenario's published schedule.")

    def add_arguments(self, parser: ArgumentParser) -> None:
        actions = parser.add_subparsers(dest="action", required=True)
        read = actions.add_parser("read", help=_("print an xlsx, xls, ods or csv file's delays as JSON"))
        read.add_argument("file", metavar="FILE")
        read.add_argument("--scenario", metavar="SLUG", type=scenario_named, required=True)
        zone = _("of times that name none, like America/Puerto_Rico")
        read.add_argument("--time-zone", metavar="ZONE", type=_zone, required=True, help=zone)
        read.add_argument("--part", metavar="N", type=int, help=_("which of several scenarios played side by side"))
        # The parser gets its one-line refusal only after this method returns.
        read.error = lambda message: parser.error(message)  # type: ignore[method-assign]

    def handle(self, *args: Any, file: str, scenario: Scenario, time_zone: tzinfo, **options: Any) -> None:
        messages = published(scenario, _part(scenario, options["part"]))
        try:
            sheet = read_timing(read_file(file), ChannelNames())
        except UserError as problem:
            raise CommandError(" ".join(str(problem).split())) from None
        empty = [] if sheet.noted else [_("This sheet has its headings, but nobody has filled it in.")]
        for warning in sheet.warnings + empty:
            self.stderr.write(warning, style_func=str)
        # Escaped to ASCII, it is the same JSON whatever the terminal's code page.
        self.stdout.write(json.dumps(summary(sheet.noted, messages, time_zone, Path(file).stem), indent=2))


def _zone(name: str) -> tzinfo:
    if name in available_timezones():
        return ZoneInfo(name)
    try:
        if "/" in name or name.lower().startswith(("utc", "gmt")):
            return zone_named(name, UTC, datetime.now(UTC))
    except UserError:
        pass
    raise ArgumentTypeError(_("'%(name)s' is not a time zone; write it like America/Puerto_Rico") % {"name": name})


def _part(scenario: Scenario, chosen: int | None) -> int:
    """Each part numbers its messages from 1."""
    titles = [part.title for part in scenario.parts] or [scenario.title]
    if chosen is None and len(titles) == 1:
        return 0
    if chosen is None or not 1 <= chosen <= len(titles):
        parts = "; ".join(f"{number}: {title}" for number, title in enumerate(titles, 1))
        raise CommandError(_("Say with --part which scenario the office played (%(parts)s).") % {"parts": parts})
    return chosen - 1
