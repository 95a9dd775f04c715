"""The scenario format, and the scenarios that ship with the product."""

import re
from collections.abc import Iterator
from datetime import datetime, timedelta
from functools import cache
from importlib.resources import files
from itertools import pairwise
from operator import not_
from typing import Annotated, Any, Literal, Self, TypeVar

import yaml
from django.utils.formats import date_format
from django.utils.translation import gettext
from pydantic import Field, SerializerFunctionWrapHandler, model_serializer, model_validator

from injects.bulletins.bulletin import Bulletin, MessageKind, UtcTime, are_computed
from injects.common.values import Frozen
from injects.geography.names import fold, territories_named
from injects.scenarios.computed import Graphic, LocalReport, Simulation
from injects.scenarios.conditions import Condition
from injects.scenarios.conditions.wording import problems, sentence
from injects.scenarios.questions import Question
from injects.translations import (
    Language,
    Phrasebook,
    Say,
    Translation,
    by_text,
    each_reworded,
    key_of,
    look_up,
    phrasebook,
    reworded,
    texts_in,
)

FIRST_SCENARIO = "gulf-of-honduras-tabletop"
YAML_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
MAX_INJECTS = 10_000
FARTHEST_OFFSET = 366 * 24 * 60
# A time inside a text, written so that it moves with the exercise's date: {OT+25}, {OT+1h30}, {OT-8 date}.
# In Spanish and French the origin time is HO.
TIME_IN_TEXT = re.compile(
    r"""\{\ *+(?:O?T|HO)\ *+
        (?: (?P<sign>[-+−–])\ *+ (?=[0-9]) (?:(?P<hours>[0-9]{1,3})\ *+[h:]\ *+)?
            (?P<minutes>[0-9]{0,5}) (?:\ *+min)? )?
        \ *+(?P<date>date|fecha)?\ *+\}""",
    re.VERBOSE | re.IGNORECASE,
)


def time_meant(code: re.Match[str]) -> timedelta:
    """Return the offset from the origin time that a code such as {OT+25} stands for."""
    span = timedelta(hours=int(code["hours"] or 0), minutes=int(code["minutes"] or 0))
    return span if code["sign"] == "+" else -span


class Attachment(Frozen):
    name: str = Field(min_length=1, max_length=200)
    digest: str = Field(pattern=r"^[0-9a-f]{64}$")  # SHA-256 of its content.
    media_type: str
    size: int = Field(ge=0)

    @property
    def is_picture(self) -> bool:
        return self.media_type.startswith("image/")


class InjectContent(Frozen):
    """What players are handed of an inject."""

    title: str = Field(min_length=1)
    body: str = ""
    sender: str = ""
    bulletin: Bulletin | None = None
    questions: tuple[Question, ...] = ()
    attachments: tuple[Attachment, ...] = ()
    # Left out when empty, here and in `Scenario.simulations`, so that other scenarios are stored as they always were.
    graphics: tuple[Graphic, ...] = Field(default=(), exclude_if=not_)  # Of its track's simulation.
    reports: tuple[LocalReport, ...] = Field(default=(), exclude_if=not_)

    def reworded(self, say: Say) -> Self:
        """Return the inject with each translatable text put through `say`."""
        worded, bulletin = reworded(self, say, ["title", "sender", "body"]), self.bulletin
        # International messages are in English for everyone, as in life.
        if bulletin and bulletin.kind == MessageKind.DOMESTIC:
            bulletin = reworded(bulletin, say, ["centre", "action"] if bulletin.centre else ["action"])
        questions = tuple(question.reworded(say) for question in self.questions)
        reports = tuple(report.reworded(say) for report in self.reports)
        return reworded(worded, say, [], bulletin=bulletin, questions=questions, reports=reports)

    def as_read(self, book: Phrasebook) -> Self:
        """Return the inject in the reader's language. Recipients stay as written, since groups are matched to them."""
        if not book:
            return self
        measured = self.model_copy(update={"questions": tuple(each.with_units_from(book) for each in self.questions)})
        return measured.reworded(lambda role, text: text if role == "recipient" else look_up(book, text))


class ScriptedInject(InjectContent):
    """An inject in a script: its content, with its timing, its recipients and the notes for staff."""

    # With none it is released by hand, and the clock does not jump.
    offset_minutes: Annotated[int, Field(ge=-FARTHEST_OFFSET, le=FARTHEST_OFFSET)] | None = None
    reserve: bool = False  # Kept out of the rounds, for the facilitator to send at any moment or never.
    # A reserve with one is a reaction: it goes once to each of its recipients that meets it.
    condition: Condition | None = Field(default=None, exclude_if=not_)
    discuss_minutes: int = Field(default=5, ge=1, le=600)
    recipients: tuple[str, ...] = ()  # Countries or groups, by name. None means everyone.
    part: int = Field(default=0, ge=0)  # Which of the scenario's tracks it belongs to.
    # These two are for staff only.
    guidance: str = ""
    expected_action: str = ""

    def reworded(self, say: Say) -> Self:
        worded = super().reworded(say)
        recipients = tuple(
            name if territories_named(name) or not name.strip() else say("recipient", name) for name in self.recipients
        )
        return reworded(worded, say, ["expected_action", "guidance"], recipients=recipients)

    def for_players(self) -> InjectContent:
        return InjectContent(**{name: getattr(self, name) for name in InjectContent.model_fields})


class Part(Frozen):
    """A track: one of several scenarios that are played side by side, by different groups."""

    title: str = Field(min_length=1)
    summary: str = ""
    credit: str = ""
    method: str = ""
    objectives: tuple[str, ...] = ()


Described = TypeVar("Described", Part, "Scenario")


def _described(model: Described, say: Say) -> Described:
    worded = reworded(model, say, ["title", "summary"])
    return reworded(worded, say, ["credit", "method"], objectives=each_reworded(say, "objective", model.objectives))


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
    parts: tuple[Part, ...] = ()  # Its tracks. None where there is only one.
    injects: tuple[ScriptedInject, ...] = Field(default=(), max_length=MAX_INJECTS)
    simulations: tuple[Simulation, ...] = Field(default=(), exclude_if=not_)
    language: Language = "en"  # The one it is written in.
    translations: tuple[Translation, ...] = ()

    @model_serializer(mode="wrap")
    def _without_empty_translations(self, dump: SerializerFunctionWrapHandler) -> dict[str, Any]:
        """Leave out the default language and empty translations.

        A scenario that has none is then stored and exported as it always was.
        """
        document: dict[str, Any] = dump(self)
        if self.language == "en":
            document.pop("language", None)
        if document.pop("translations", None):
            document["translations"] = [entry.model_dump(exclude_defaults=True) for entry in self.translations]
        return document

    @model_validator(mode="after")
    def _times_agree(self) -> Self:
        offsets = [inject.offset_minutes for inject in self.injects if inject.offset_minutes is not None]
        if any(later < earlier for earlier, later in pairwise(offsets)):
            raise ValueError(gettext("injects must be in the order of their offsets"))
        simulated = [each.part for each in self.simulations]
        if len(set(simulated)) < len(simulated) or max(simulated, default=0) >= max(1, len(self.parts)):
            raise ValueError("each simulation must belong to a part of its own")
        for inject in self.injects:
            if inject.part >= max(1, len(self.parts)):
                message = gettext("the inject '%(title)s' belongs to a part that is not listed")
                raise ValueError(message % {"title": inject.title})
            if inject.reserve and inject.offset_minutes is not None:
                raise ValueError(gettext("the reserve inject '%(title)s' takes no offset") % {"title": inject.title})
            if inject.condition and not inject.reserve:
                message = gettext("the inject '%(title)s' waits for a condition, so it must be a reserve")
                raise ValueError(message % {"title": inject.title})
            if inject.bulletin and inject.bulletin.issued_at != self.due(inject):
                message = gettext("message %(number)s is not issued at its inject's offset")
                raise ValueError(message % {"number": inject.bulletin.number})
        return self

    def time_of(self, inject: ScriptedInject) -> datetime:
        return self.origin_time + timedelta(minutes=inject.offset_minutes or 0)

    def due(self, inject: ScriptedInject) -> datetime | None:
        return None if inject.offset_minutes is None else self.time_of(inject)

    def with_times(self, text: str) -> str:
        """Return the text with codes such as {OT+25} written as clock times or dates."""

        def spelled(found: re.Match[str]) -> str:
            time = self.origin_time + time_meant(found)
            return date_format(time, "DATE_FORMAT") if found["date"] else f"{time:%H:%M} UTC"

        return TIME_IN_TEXT.sub(spelled, text)

    def as_played(self, inject: ScriptedInject) -> ScriptedInject:
        """Return the inject with the times in its texts spelled out."""
        return inject.reworded(lambda role, text: text if role == "recipient" else self.with_times(text))

    def details_reworded(self, say: Say) -> "Scenario":
        """Return the scenario with each text outside its injects put through `say`."""
        worded, parts = _described(self, say), tuple(_described(part, say) for part in self.parts)
        return reworded(worded, say, [], parts=parts, changes=each_reworded(say, "change", self.changes))

    def reworded(self, say: Say) -> "Scenario":
        """Return the scenario with each translatable text put through `say`."""
        worded = self.details_reworded(say)
        return reworded(worded, say, [], injects=tuple(inject.reworded(say) for inject in self.injects))

    def as_read(self) -> "Scenario":
        """Return the scenario in the reader's language: for showing, never for editing or storing."""
        if not (book := phrasebook(self.translations)):
            return self
        worded = self.details_reworded(lambda _role, text: look_up(book, text))
        return worded.model_copy(update={"injects": tuple(inject.as_read(book) for inject in self.injects)})

    def simulation(self, part: int | None = 0) -> Simulation | None:
        """Return a track's run of the model, if it has one."""
        return next((each for each in self.simulations if each.part == (part or 0)), None)

    def place_of_question(self, name: str, part: int) -> tuple[int, int] | None:
        """Return the position of the inject that asks a track's question of this name, and the question's index."""
        return next((place for each, place, _question in self._named_questions(part) if each == name), None)

    def named_questions(self, part: int) -> dict[str, Question]:
        """Return the questions of a track that a condition can wait for. Of two with one name, the first counts."""
        return {name: question for name, _place, question in reversed(list(self._named_questions(part)))}

    def _named_questions(self, part: int) -> Iterator[tuple[str, tuple[int, int], Question]]:
        for position, inject in enumerate(self.injects):
            for index, question in enumerate(inject.questions):
                if question.name and inject.part == part:
                    yield question.name, (position, index), question

    def condition_text(self, inject: ScriptedInject) -> str:
        """Return an inject's condition as a sentence, or nothing if it has none."""
        condition = inject.condition
        return sentence(condition, self.named_questions(inject.part), self.origin_time) if condition else ""

    def condition_problems(self, inject: ScriptedInject) -> list[str]:
        return problems(inject.condition, self.named_questions(inject.part)) if inject.condition else []

    def only_part(self, part: int) -> "Scenario":
        """Return the scenario with only one track's injects."""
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
        """The injects' recipients, each once, as first spelled."""
        names: dict[str, str] = {}
        for inject in self.injects:
            for name in inject.recipients:
                names.setdefault(fold(name), name)
        return sorted(names.values(), key=fold)

    @property
    def recipient_names(self) -> dict[str, str]:
        """Each spelling of a recipient, with its name in the reader's language."""
        book, names = phrasebook(self.translations), {name for inject in self.injects for name in inject.recipients}
        return {name: gettext(name) if territories_named(name) else look_up(book, name) for name in names}

    @property
    def attachments(self) -> dict[str, Attachment]:
        return {attachment.digest: attachment for inject in self.injects for attachment in inject.attachments}

    @property
    def digests(self) -> set[str]:
        """The digests of all the files that go with it: attachments and computed waves."""
        return {*self.attachments, *(each.waves for each in self.simulations)}

    @property
    def bulletins(self) -> list[Bulletin]:
        return [inject.bulletin for inject in self.injects if inject.bulletin]

    @property
    def illustrative(self) -> bool:
        return any(bulletin.illustrative for bulletin in self.bulletins)

    @property
    def computed(self) -> bool:
        return are_computed(self.bulletins)

    @property
    def question_count(self) -> int:
        return sum(len(inject.questions) for inject in self.rounds)


def _documents(*folder: str) -> list[Any]:
    paths = (path for path in files("injects").joinpath(*folder).iterdir() if path.name.endswith(".yaml"))
    return [yaml.load(path.read_text(encoding="utf-8"), YAML_LOADER) for path in paths]


@cache
def library_translations() -> dict[str, Translation]:
    """Load the library's translations. They are stored apart from the scenarios, which share many of their texts."""
    documents = _documents("library", "translations")
    return by_text(Translation.model_validate(entry) for document in documents for entry in document)


def with_library_translations(scenario: Scenario) -> Scenario:
    keys, known = dict.fromkeys(key_of(text) for _role, text in texts_in(scenario.reworded)), library_translations()
    return scenario.model_copy(update={"translations": tuple(known[key] for key in keys if key in known)})


@cache
def library() -> dict[str, Scenario]:
    """Load the scenarios that ship with the product, as written and with their translations.

    The one for a first exercise comes first, then the published ones by name, then the computed ones.
    """
    scenarios = [with_library_translations(Scenario.model_validate(document)) for document in _documents("library")]
    made = (path for path in files("injects").joinpath("library", "made").iterdir() if path.name.endswith(".json"))
    scenarios += [Scenario.model_validate_json(path.read_bytes()) for path in made]
    scenarios.sort(key=lambda scenario: (scenario.slug != FIRST_SCENARIO, scenario.computed, scenario.slug))
    return {scenario.slug: scenario for scenario in scenarios}
