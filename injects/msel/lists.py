"""An inject list as it was understood, and the choices that correct that."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import datetime, time

from django.db.models import TextChoices
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from injects.common.parsing.dates import DateOrder
from injects.scenarios.scenario import Scenario, ScriptedInject

FIELDS: dict[str, StrOrPromise] = {
    "time": _("Time"),
    "day": _("Date or day"),
    "title": _("Title"),
    "body": _("Message"),
    "sender": _("From"),
    "recipients": _("To"),
    "expected_action": _("Expected action"),
    "guidance": _("Notes for staff"),
    "discuss_minutes": _("Discussion (minutes)"),
    "reserve": _("Reserve"),
    "reference": _("Reference"),
}
TEXT_FIELDS = ("title", "body", "sender", "expected_action", "guidance")


class TimesAre(TextChoices):
    """What a time that does not say so itself means: 130, 01:30, H+30."""

    CLOCK = "clock", _("Times of day, on the 24-hour clock")
    DAYTIME = "daytime", _("Times of day, where 1:15 after noon is 13:15")
    MINUTES = "minutes", _("Time since the start, with plain numbers in minutes")
    HOURS = "hours", _("Time since the start, with plain numbers in hours")


@dataclass(frozen=True)
class Choices:
    """The user's choices of how to read a file. What is None is worked out from the file."""

    sheet: str | None = None
    header_row: int | None = None  # From 1. 0: the sheet has no headings.
    # Field to column index, from 0. A field left out is guessed; one set to None is not read.
    columns: Mapping[str, int | None] | None = None
    start: time | None = None
    times_are: TimesAre | None = None
    date_order: DateOrder | None = None


@dataclass(frozen=True)
class ListedInject:
    """An inject as read from one row."""

    row: int
    offset_minutes: int | None
    typed_time: str
    title: str
    body: str = ""
    sender: str = ""
    recipients: tuple[str, ...] = ()  # As typed, "All" included.
    expected_action: str = ""
    guidance: str = ""
    discuss_minutes: int | None = None
    reserve: bool | None = None  # None: the sheet does not say.
    exported: ScriptedInject | None = None  # What this row was written from, with its questions and bulletin.

    @property
    def keeps_condition(self) -> bool:
        return bool(self.exported and self.exported.condition and self.reserve and self.offset_minutes is None)


@dataclass(frozen=True)
class Skipped:
    row: int
    cause: str
    fault: bool = True  # An inject is lost. Otherwise the row is a note, a section's title or a repeated heading.


@dataclass(frozen=True)
class InjectList:
    sheets: list[str]
    sheet: str
    header_row: int
    headings: list[str]  # One for every column; empty where it has none.
    columns: dict[str, int | None]  # Has every key of FIELDS.
    injects: list[ListedInject] = field(default_factory=list)  # In the sheet's order.
    skipped: list[Skipped] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    start: datetime | time | None = None  # What offset zero stands for, on the sheet's own clock.
    exported: Scenario | None = None
    problem: str = ""  # Why nothing was read. Other choices may cure it.

    @property
    def faults(self) -> list[Skipped]:
        return [each for each in self.skipped if each.fault]


def abbreviated_list(items: Iterable[object], most: int = 12) -> str:
    """Join items into a list short enough for a warning."""
    names = list(map(str, items))
    return ", ".join(names[:most]) + (f" (+{len(names) - most})" if len(names) > most else "")
