"""Read a warning centre's message as JSON, or write one of a scenario's."""

import json
from argparse import ArgumentParser
from dataclasses import replace
from io import TextIOWrapper
from typing import Any

from django.conf import settings
from django.core.management.base import CommandError
from django.utils import translation
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from injects.bulletins.reading import Problem, read_upload
from injects.bulletins.summary import summary
from injects.bulletins.writers.cap import write_cap
from injects.bulletins.writers.text import write_text
from injects.common.errors import UserError
from injects.common.files import read_file
from injects.common.preferences import tag_for
from injects.management.arguments import scenario_named
from injects.management.base import PlainCommand
from injects.scenarios.scenario import Scenario


class Command(PlainCommand):
    help = gettext_lazy("Read a tsunami bulletin as JSON, or write one of a scenario's as text or CAP.")  # type: ignore[assignment]

    def add_arguments(self, parser: ArgumentParser) -> None:
        actions = parser.add_subparsers(dest="action", required=True)
        read = actions.add_parser("read", help=_("print a message's figures as JSON"))
        read.add_argument("file", metavar="FILE", help=_("text or CAP; - is standard input"))
        read.add_argument("--full", action="store_true", help=_("add the kind, alert levels, action and feet"))
        read.add_argument("--all", action="store_true", help=_("print a list of every message in the file"))
        write = actions.add_parser("write", help=_("print one of a scenario's messages"))
        write.add_argument("scenario", metavar="SCENARIO", type=scenario_named)
        write.add_argument("number", metavar="NUMBER", type=int, help=_("the dummy message is number 0"))
        write.add_argument("--format", choices=("text", "cap"), default="text")
        write.add_argument(
            "--language",
            choices=list(dict(settings.LANGUAGES)),
            default=settings.LANGUAGE_CODE,
            help=_("of a domestic bulletin; international messages are always in English"),
        )
        write.add_argument("--feet", action="store_true", help=_("put a domestic bulletin's feet before its metres"))
        for each in (read, write):
            # Looked up late, because the one-line error is set after the arguments are added.
            each.error = lambda message: parser.error(message)  # type: ignore[method-assign]

    def handle(self, *args: Any, **options: Any) -> None:
        if isinstance(stream := self.stdout._out, TextIOWrapper):
            stream.reconfigure(encoding="utf-8")  # JSON and our CAP are UTF-8, whatever the console's code page.
        if options["action"] == "read":
            self.stdout.write(_read(options["file"], full=options["full"], every=options["all"]))
        else:
            tag = tag_for(options["language"], feet=options["feet"])
            self.stdout.write(_write(options["scenario"], options["number"], tag, as_cap=options["format"] == "cap"))


def _read(name: str, *, full: bool, every: bool) -> str:
    try:
        first, *others = messages = read_upload(read_file(name))
    except UserError as error:
        raise CommandError(str(error)) from None
    if others:
        cause = _("the next of %(count)d messages starts here; only the first is shown, and --all shows every one")
        first = replace(
            first, warnings=(*first.warnings, Problem(others[0].line, "", cause % {"count": len(messages)}))
        )
    shown = [summary(each, full=full) for each in messages] if every else summary(first, full=full)
    return json.dumps(shown, indent=2, ensure_ascii=False)


def _write(scenario: Scenario, number: int, language: str, *, as_cap: bool) -> str:
    with translation.override(language):
        read = scenario.as_read()
        for bulletin in read.bulletins:
            if bulletin.number == number:
                return write_cap(bulletin, exercise_name=read.title) if as_cap else write_text(bulletin)
    numbers = ", ".join(str(each.number) for each in scenario.bulletins if each.number is not None)
    facts = {"slug": scenario.slug, "number": number, "numbers": numbers}
    raise CommandError(_("%(slug)s has no message %(number)d; choose from %(numbers)s.") % facts)
