"""Typed questions, and what counts as an answer to each."""

import re
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from enum import StrEnum
from operator import not_
from typing import Self

from django.utils.translation import gettext as _
from pydantic import Field, model_validator

from injects.common.errors import UserError
from injects.common.parsing.numbers import read_number
from injects.common.parsing.times import parse_time, read_time
from injects.common.preferences import number as written_number
from injects.common.values import Frozen
from injects.translations import Phrasebook, Say, each_reworded, reworded, spellings
from injects.vocabulary import Band, Level

# Stored in place of a time or a number when the group says there is none to give.
NOT_APPLICABLE = "n/a"
MINUTES = ("min", "mn", "minutes", "minutos")
# Not 1:24, which could as well be a time of day.
HOURS_AND_MINUTES = re.compile(
    r"(?P<hours>[0-9]{1,2}) ?(?:h|hrs?|hours?|horas?|heures?)\.?"
    r"(?:,? ?(?:and |y |et )?(?P<minutes>[0-5]?[0-9]) ?(?:m|mn|mins?|minut[eo]s?)?\.?)?",
    re.IGNORECASE,
)
# What a group may type after its number, whichever of them the question uses.
SAME_UNITS = (
    MINUTES,
    ("h", "hours", "horas", "heures"),
    ("m", "metres", "meters", "metros", "mètres", "mètre"),
    ("ft", "feet", "foot", "pies", "pie", "pieds", "pied"),
    ("people", "persons", "personas", "personnes"),
)


class Kind(StrEnum):
    TEXT = "text"
    YES_NO = "yes-no"
    ONE_CHOICE = "one-choice"
    MANY_CHOICES = "many-choices"
    TIME = "time"
    NUMBER = "number"
    ALERT_LEVEL = "alert-level"


class Settles(StrEnum):
    """The figure that gives each country its key to a question."""

    FIRST_ARRIVAL = "first-arrival"
    BAND = "band"
    TIME_LEFT = "time-left"
    ARRIVED = "arrived"
    IN_TIME = "in-time"


KIND_SETTLED = {
    Settles.FIRST_ARRIVAL: Kind.TIME,
    Settles.BAND: Kind.ONE_CHOICE,
    Settles.TIME_LEFT: Kind.NUMBER,
    Settles.ARRIVED: Kind.YES_NO,
    Settles.IN_TIME: Kind.ONE_CHOICE,
}


class AskedIf(StrEnum):
    """What gives a question its point for a group. `exercises/asking.py` judges it."""

    SAID_YES = "said-yes"  # Left out after "No" to the last yes-or-no question above it.
    CHOSE_LEVEL = "chose-level"  # Left out after "No alert" to the last question on the level above it.
    THREATENED = "threatened"
    WAVE_TO_COME = "wave-to-come"
    ALERTED = "alerted"


class Examples(Frozen):
    """What a rehearsal's simulated groups answer."""

    threatened: tuple[str, ...]
    others: tuple[str, ...]


class Question(Frozen):
    text: str = Field(min_length=1)
    kind: Kind = Kind.TEXT
    choices: dict[str, str] = {}
    unit: str = ""
    not_applicable: str = ""  # The label of a tick box offered beside a time or a number.
    key: Settles | None = None
    examples: Examples | None = None
    # These two are left out when empty, so that other questions are stored as they always were.
    name: str = Field(default="", max_length=40, exclude_if=not_)  # What a condition calls it.
    asked_if: AskedIf | None = Field(default=None, exclude_if=not_)  # None: every group is asked.
    other_units: tuple[str, ...] = Field(default=(), exclude=True)  # Its unit as readers of other languages see it.

    @model_validator(mode="after")
    def _fits_its_kind(self) -> Self:
        if bool(self.choices) != (self.kind in (Kind.ONE_CHOICE, Kind.MANY_CHOICES)):
            raise ValueError("one-choice and many-choices questions need choices, and no other kind takes them")
        if self.key and self.kind != KIND_SETTLED[self.key]:
            raise ValueError(f"the key {self.key} needs a question of kind {KIND_SETTLED[self.key]}")
        if self.examples and not all(self.accepts(list(values)) for _who, values in self.examples):
            raise ValueError("an example is not one of the question's answers")
        return self

    @property
    def asks_when_wave_comes(self) -> bool:
        return self.key in (Settles.FIRST_ARRIVAL, Settles.TIME_LEFT, Settles.ARRIVED)

    @property
    def options(self) -> dict[str, str]:
        if self.kind == Kind.YES_NO:
            return {"yes": _("Yes"), "no": _("No")}
        if self.kind == Kind.ALERT_LEVEL:
            return {level.value: str(level.label) for level in Level}
        if self.key == Settles.BAND:
            # In metres or feet, as the reader chose.
            return {key: str(Band(key).label) if key in Band.values else text for key, text in self.choices.items()}
        return self.choices

    @property
    def when_to_skip(self) -> str:
        """Its condition in words, for paper, where a group must judge it for itself."""
        notes = {
            AskedIf.SAID_YES: _("Skip this if you answered “No” above."),
            AskedIf.CHOSE_LEVEL: _("Skip this if you chose “No alert”."),
            AskedIf.THREATENED: _("Skip this if no dangerous wave was forecast for your coast."),
            AskedIf.WAVE_TO_COME: _("Skip this if the first wave has come, or none is forecast."),
            AskedIf.ALERTED: _("Skip this if you have no alert in force, and need none."),
        }
        return notes[self.asked_if] if self.asked_if else ""

    def reworded(self, say: Say) -> Self:
        """Return the question with each of its texts put through `say`."""
        worded = reworded(self, say, ["text"])
        choices = dict(zip(self.choices, each_reworded(say, "choice", self.choices.values()), strict=True))
        worded = reworded(worded, say, ["unit", "not_applicable"], choices=choices)
        if self.examples and self.kind == Kind.TEXT:
            examples = Examples(**{who: each_reworded(say, "example", texts) for who, texts in self.examples})
            return reworded(worded, say, [], examples=examples)
        return worded

    def with_units_from(self, book: Phrasebook) -> Self:
        units = spellings(book, self.unit)
        return self.model_copy(update={"other_units": tuple(units)}) if len(units) > 1 else self

    def accepts(self, values: list[str]) -> bool:
        """Return whether the question's form could have sent this. Typed text is always accepted, readable or not."""
        if len(values) > 1 and self.kind != Kind.MANY_CHOICES:
            return False
        return not self.options or set(values) <= self.options.keys()


@dataclass(frozen=True)
class Reading:
    """An answer in words, and as a value that can be set against a key."""

    text: str
    value: time | Decimal | str | None = None
    problem: str = ""


def _without_unit(question: Question, typed: str) -> str:
    """Strip the unit, in any language, from a typed number.

    An answer is read on every screen, so it must mean the same in every language.
    """
    units = {unit.casefold() for unit in (question.unit, *question.other_units) if unit}
    units.update(*[same for same in SAME_UNITS if units.intersection(same)])
    return re.sub(rf"(?i)(?:{'|'.join(map(re.escape, units))})[a-z.]{{0,12}}$", "", typed) if units else typed


def _read_figure(question: Question, typed: str) -> Decimal:
    """Read a number in the question's unit. Minutes may also be given with hours, as 1 h 24."""
    if question.unit.casefold() in MINUTES and (found := HOURS_AND_MINUTES.fullmatch(typed)):
        return Decimal(int(found["hours"]) * 60 + int(found["minutes"] or 0))
    return read_number(_without_unit(question, typed))


def _read_clock(typed: str, utc_offset: timedelta | None) -> Reading:
    """Read a time in UTC, or one that says that it is local."""
    parsed = parse_time(typed)
    if utc_offset is None or parsed.usual_zone != "local" or parsed.is_irregular:
        clock = read_time(typed).replace(second=0, tzinfo=None)
        return Reading(f"{clock:%H:%M} UTC", clock)
    clock = (datetime.combine(date(2000, 1, 2), parsed.clock.replace(second=0)) - utc_offset).time()
    return Reading(f"{clock:%H:%M} UTC ({typed})", clock)


def read_answer(question: Question, values: list[str], utc_offset: timedelta | None = None) -> Reading:
    """Read what a group typed or ticked. `utc_offset` is that of its local time."""
    if not values:
        return Reading("")
    if options := question.options:
        return Reading("; ".join(label for key, label in options.items() if key in values), values[0])
    typed = values[0].strip()
    if question.kind == Kind.TEXT:
        return Reading(typed)
    if typed == NOT_APPLICABLE:
        return Reading(question.not_applicable or _("Not applicable"), NOT_APPLICABLE)
    try:
        if question.kind == Kind.TIME:
            return _read_clock(typed, utc_offset)
        number = _read_figure(question, typed)
        places = len(f"{number:f}".partition(".")[2])
        return Reading(f"{written_number(number, places)} {question.unit}".strip(), number)
    except UserError as problem:
        return Reading(typed, problem=str(problem))
