"""What migration 0008 needs of the code and the library, as they stood when it was released. Never change it.

Every old backup is restored through that migration, so it must not follow today's scenario format or texts.
It works on the stored JSON.
"""

import json
import re
import unicodedata
from collections.abc import Iterator
from datetime import datetime, timedelta
from functools import cache
from pathlib import Path
from typing import Any

from django.utils import dateformat, translation

Document = dict[str, Any]
Phrasebook = dict[str, dict[str, str]]

DATE_FORMATS = {"en": "j F Y", "es": r"j \d\e F \d\e Y", "fr": "j F Y"}
JOINING_WORDS = {"and", "n", "y", "et", "the", "las", "les", "la", "le"}
LONGEST_EXERCISE_NAME = 120
TIME_IN_TEXT = re.compile(
    r"""\{\ *(?:O?T|HO)\ *
        (?: (?P<sign>[-+−–])\ * (?=[0-9]) (?:(?P<hours>[0-9]{1,3})\ *[h:]\ *)? (?P<minutes>[0-9]{0,5}) (?:\ *min)? )?
        \ *(?P<date>date|fecha)?\ *\}""",
    re.VERBOSE | re.IGNORECASE,
)


def _key(text: str) -> str:
    return " ".join(text.split())


def _fold(name: str) -> str:
    plain = "".join(letter for letter in unicodedata.normalize("NFKD", name) if not unicodedata.combining(letter))
    words = re.findall(r"[^\W_]+", plain.casefold().replace("u.s.", "us ").replace("u.s ", "us "))
    return " ".join("saint" if word == "st" else word for word in words if word not in JOINING_WORDS) or name


@cache
def _library() -> dict[str, Document]:
    entries = json.loads(Path(__file__).with_name("translations.json").read_text(encoding="utf-8"))
    return {_key(entry["text"]): entry for entry in entries}


def is_from_library(scenario: Document) -> bool:
    """Tell by its credit whether it was made from a bundled scenario."""
    return any(_key(each.get("credit", "")) in _library() for each in [scenario, *scenario.get("parts", ())])


def _described_texts(described: Document) -> Iterator[str]:
    yield from (described.get(name, "") for name in ("title", "summary"))
    yield from described.get("objectives", ())
    yield from (described.get(name, "") for name in ("credit", "method"))


def _players_texts(inject: Document) -> Iterator[str]:
    yield from (inject.get(name, "") for name in ("title", "sender", "body"))
    if (bulletin := inject.get("bulletin")) and bulletin.get("kind") == "domestic":
        yield from (bulletin.get(name) or "" for name in ("centre", "action"))
    for question in inject.get("questions", ()):
        yield question["text"]
        yield from question.get("choices", {}).values()
        yield from (question.get(name, "") for name in ("unit", "not_applicable"))
        if (examples := question.get("examples")) and question.get("kind", "text") == "text":
            yield from (*examples["threatened"], *examples["others"])


def _texts(scenario: Document) -> Iterator[str]:
    for described in [scenario, *scenario.get("parts", ())]:
        yield from _described_texts(described)
    yield from scenario.get("changes", ())
    for inject in scenario.get("injects", ()):
        yield from _players_texts(inject)
        yield from inject.get("recipients", ())
        yield from (inject.get(name, "") for name in ("expected_action", "guidance"))


class Translations:
    """The library's translations of one scenario, and the share of them that each of an exercise's rows stores."""

    def __init__(self, scenario: Document) -> None:
        self.scenario, self.language = scenario, scenario.get("language", "en")
        self.entries = [_library()[key] for key in dict.fromkeys(map(_key, _texts(scenario))) if key in _library()]
        self.book: Phrasebook = {}
        for entry in self.entries:
            for language in DATE_FORMATS:
                if text := entry.get(language, "").strip():
                    self.book.setdefault(language, {})[_key(entry["text"])] = text

    def _with_times(self, text: str, language: str) -> str:
        def spelled(code: re.Match[str]) -> str:
            span = timedelta(hours=int(code["hours"] or 0), minutes=int(code["minutes"] or 0))
            time = datetime.fromisoformat(self.scenario["origin_time"]) + (span if code["sign"] == "+" else -span)
            return dateformat.format(time, DATE_FORMATS[language]) if code["date"] else f"{time:%H:%M} UTC"

        with translation.override(language):
            return TIME_IN_TEXT.sub(spelled, text)

    def _of_texts(self, texts: list[str]) -> Phrasebook:
        spelled = {_key(text): _key(self._with_times(text, self.language)) for text in texts}
        share: Phrasebook = {}
        for language, phrases in self.book.items():
            for key in filter(phrases.__contains__, spelled):
                share.setdefault(language, {})[key] = phrases[key]
                share[language][spelled[key]] = self._with_times(phrases[key], language)
        return share

    def of_inject(self, position: int) -> Phrasebook:
        return self._of_texts(list(_players_texts(self.scenario["injects"][position])))

    def of_round(self, position: int) -> Phrasebook:
        return self._of_texts([self.scenario["injects"][position].get("guidance", "")])

    def of_name(self) -> Phrasebook:
        title: str = self.scenario["title"]
        names = {each: self.book.get(each, {}).get(_key(title), title)[:LONGEST_EXERCISE_NAME] for each in DATE_FORMATS}
        key = _key(names.pop(self.language))
        return {language: {key: name.strip()} for language, name in names.items() if name.strip()}

    def of_group(self, name: str) -> Phrasebook:
        recipients: dict[str, str] = {}
        for inject in self.scenario.get("injects", ()):
            for recipient in inject.get("recipients", ()):
                recipients.setdefault(_fold(recipient), recipient)
        called: dict[str, dict[str, str]] = {}
        for recipient in sorted(recipients.values(), key=_fold):
            key = _key(recipient)
            if names := {language: phrases[key] for language, phrases in self.book.items() if key in phrases}:
                names = {self.language: recipient} | names
                called |= dict.fromkeys(map(_fold, [recipient, *names.values()]), names)
        names = called.get(_fold(name), {})
        return {language: {_key(name): each} for language, each in names.items() if _fold(each) != _fold(name)}
