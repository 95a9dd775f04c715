"""The scenario format, and the scenarios that ship with the product."""

import re
from datetime import datetime, timedelta
from functools import cache
from importlib.resources import files
from itertools import pairwise
from typing import Annotated, Literal, Self

import yaml
from django.utils.formats import date_format
from pydantic import Field, model_validator

from injects.bulletins import Bulletin, Frozen, UtcTime
from injects.names import fold
from injects.questions import Question

FIRST_SCENARIO = "gulf-of-honduras-tabletop"
YAML_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
MOST_INJECTS = 10_000
FARTHEST_OFFSET = 366 * 24 * 60
# A time inside a text, written so that it moves with the exercise's date: {OT+25}, {OT+1h30}, {OT-8 date}.
TIME_IN_TEXT = re.compile(
    r"""\{\ *O?T\ *
        (?: (?P<sign>[-+−–])\ * (?=[0-9]) (?:(?P<hours>[0-9]{1,3})\ *[h:]\ *)? (?P<minutes>[0-9]{0,5}) (?:\ *min)? )?
        \ *(?P<date>date)?\ *\}""",
    re.VERBOSE | re.IGNORECASE,
)


class Attachment(Frozen):
    name: str = Field(min_length=1, max_length=200)
    digest: str = Field(pattern=r"^[0-9a-f]{64}$")  # SHA-256 of its content.
    media_type: str
    size: int = Field(ge=0)

    @property
    def is_picture(self) -> bool:
        return self.media_type.startswith("image/")


class InjectContent(Frozen):
    """What players are handed."""

    title: str = Field(min_length=1)
    body: str = ""
    sender: str = ""
    bulletin: Bulletin | None = None
    questions: tuple[Question, ...] = ()
    attachments: tuple[Attachment, ...] = ()


class ScriptedInject(InjectContent):
    # With none it is released by hand, and the clock does not jump.
    offset_minutes: Annotated[int, Field(ge=-FARTHEST_OFFSET, le=FARTHEST_OFFSET)] | None = None
    reserve: bool = False  # Kept out of the rounds, for the facilitator to send at any moment or never.
    discuss_minutes: int = Field(default=5, ge=1, le=600)
    recipients: tuple[str, ...] = ()  # Countries or groups, by name. None means everyone.
    part: int = Field(default=0, ge=0)  # Which of the scenario's parts it belongs to.
    # These two are for staff only.
    guidance: str = ""
    expected_action: str = ""

    def for_players(self) -> InjectContent:
        return InjectContent(**{name: getattr(self, name) for name in InjectContent.model_fields})


class Part(Frozen):
    """One of several scenarios that are played side by side, by different groups."""

    title: str = Field(min_length=1)
    summary: str = ""
    credit: str = ""
    method: str = ""
    objectives: tuple[str, ...] = ()


class Scenario(Frozen):
    format: Literal[1]
    slug: str
    title: str = Field(min_length=1)
    summary: str = ""
    credit: str = ""
    method: str = ""  # How its illustrative figures were made.
    changes: tuple[str, ...] = ()  # What a facilitator altered in the credited figures.
    origin_time: UtcTime  # Offset zero.
    length_minutes: int = Field(ge=1, le=FARTHEST_OFFSET)
    objectives: tuple[str, ...] = ()
    parts: tuple[Part, ...] = ()  # None where there is only one.
    injects: tuple[ScriptedInject, ...] = Field(default=(), max_length=MOST_INJECTS)

    @model_validator(mode="after")
    def _times_agree(self) -> Self:
        offsets = [inject.offset_minutes for inject in self.injects if inject.offset_minutes is not None]
        if any(later < earlier for earlier, later in pairwise(offsets)):
            raise ValueError("injects must be in the order of their offsets")
        for inject in self.injects:
            if inject.part >= max(1, len(self.parts)):
                raise ValueError(f"the inject '{inject.title}' belongs to a part that is not listed")
            if inject.reserve and inject.offset_minutes is not None:
                raise ValueError(f"the reserve inject '{inject.title}' takes no offset")
            if inject.bulletin and inject.bulletin.issued_at != self.due(inject):
                raise ValueError(f"message {inject.bulletin.number} is not issued at its inject's offset")
        return self

    def time_of(self, inject: ScriptedInject) -> datetime:
        return self.origin_time + timedelta(minutes=inject.offset_minutes or 0)

    def due(self, inject: ScriptedInject) -> datetime | None:
        return None if inject.offset_minutes is None else self.time_of(inject)

    def with_times(self, text: str) -> str:
        def spelled(found: re.Match[str]) -> str:
            span = timedelta(hours=int(found["hours"] or 0), minutes=int(found["minutes"] or 0))
            time = self.origin_time + (span if found["sign"] == "+" else -span)
            return date_format(time, "DATE_FORMAT") if found["date"] else f"{time:%H:%M} UTC"

        return TIME_IN_TEXT.sub(spelled, text)

    def as_played(self, inject: ScriptedInject) -> ScriptedInject:
        """With the times in its texts spelled out."""
        texts = {
            name: self.with_times(getattr(inject, name)) for name in ("title", "body", "guidance", "expected_action")
        }
        questions = tuple(each.model_copy(update={"text": self.with_times(each.text)}) for each in inject.questions)
        return inject.model_copy(update=texts | {"questions": questions})

    def only_part(self, part: int) -> "Scenario":
        return self.model_copy(update={"injects": tuple(inject for inject in self.injects if inject.part == part)})

    @property
    def rounds(self) -> list[ScriptedInject]:
        return [inject for inject in self.injects if not inject.reserve]

    @property
    def opening_time(self) -> datetime:
        """Where the clock stands before the first round."""
        timed = [time for time in map(self.due, self.rounds) if time]
        starts_timed = bool(timed) and self.rounds[0].offset_minutes is not None
        return timed[0] if starts_timed else min([self.origin_time, *timed])

    @property
    def first_time(self) -> datetime:
        return min(self.origin_time, self.opening_time)

    @property
    def event_time(self) -> datetime:
        """When the wave starts, which for a volcano may not be offset zero."""
        sources = (bulletin.source for bulletin in self.bulletins if bulletin.source)
        return min((source.origin_time for source in sources if source.origin_time), default=self.origin_time)

    @property
    def recipients(self) -> list[str]:
        """Each once, as first spelled."""
        names: dict[str, str] = {}
        for inject in self.injects:
            for name in inject.recipients:
                names.setdefault(fold(name), name)
        return sorted(names.values(), key=fold)

    @property
    def attachments(self) -> dict[str, Attachment]:
        return {attachment.digest: attachment for inject in self.injects for attachment in inject.attachments}

    @property
    def bulletins(self) -> list[Bulletin]:
        return [inject.bulletin for inject in self.injects if inject.bulletin]

    @property
    def illustrative(self) -> bool:
        return any(bulletin.illustrative for bulletin in self.bulletins)

    @property
    def question_count(self) -> int:
        return sum(len(inject.questions) for inject in self.rounds)


@cache
def library() -> dict[str, Scenario]:
    """The one for a first exercise, then the rest by name."""
    paths = (path for path in (files("injects") / "library").iterdir() if path.name.endswith(".yaml"))
    scenarios = [Scenario.model_validate(yaml.load(path.read_text(encoding="utf-8"), YAML_LOADER)) for path in paths]
    scenarios.sort(key=lambda scenario: (scenario.slug != FIRST_SCENARIO, scenario.slug))
    return {scenario.slug: scenario for scenario in scenarios}
