"""The form for correcting an inject's words, in every language at once."""

from dataclasses import dataclass, replace
from hashlib import sha256

from django import forms
from django.conf import settings
from django.http import QueryDict
from django.utils.translation import gettext as _

from exercises.models import Inject
from exercises.setup.typos import Text, texts_of
from injects.common.fields import TextField
from injects.editor.forms.translations import LETTERS_A_LINE, LabelledLine, code_problems
from injects.scenarios.conditions import ZONE_IN_TEXT
from injects.scenarios.scenario import TIME_IN_TEXT, Scenario
from injects.translations import LANGUAGES, Language, key_of

PARAGRAPH_ROLES = ("body", "report", "text", "expected_action", "guidance")


@dataclass(frozen=True)
class Line(LabelledLine):
    """One text's boxes, the original first."""

    place: int
    boxes: list[forms.BoundField]


class TyposForm(forms.Form):
    """A box for each of an inject's texts in each language.

    It posts back a hash of what each box showed. Only boxes that were typed in are saved, so two people can correct
    one inject at once, and one who would overwrite the other is told.
    """

    def __init__(self, scenario: Scenario, inject: Inject, data: QueryDict | None) -> None:
        self.texts = texts_of(scenario, inject.position or 0)
        self.stored = {
            f"{language}-{place}": _wording(text, language)
            for place, text in self.texts.items()
            for language in LANGUAGES
        }
        self._shown = dict(pair.partition(":")[::2] for pair in data.get("shown", "").split()) if data else {}
        typed = {name: _tidy(data[name]) for name in self._shown if name in data} if data else {}
        self.typed = {name: text for name, text in typed.items() if _hash(text) != self._shown[name]}
        # Adding or removing a track makes the injects afresh, and this position may now be another's.
        self.is_for_another = data is not None and data.get("inject") != str(inject.uid)
        is_bound = data is not None and not self.is_for_another
        super().__init__(self.stored | self.typed if is_bound else None, initial=self.stored)
        self.lines = [self._line(place, text) for place, text in self.texts.items()]

    def _line(self, place: int, text: Text) -> Line:
        rows = min(12, len(text.written) // LETTERS_A_LINE + text.written.strip().count("\n") + 1)
        boxes = []
        for language in sorted(LANGUAGES, key=lambda each: each != text.language):
            name = f"{language}-{place}"
            self.fields[name] = TextField(rows, language == text.language, label=dict(settings.LANGUAGES)[language])
            self.fields[name].widget.attrs |= {"lang": language, "aria-labelledby": f"role-{place} label-{name}"}
            boxes.append(self[name])
        return Line(text.role, place, boxes)

    @property
    def shown(self) -> str:
        """The hashes for the page to post back. After a warning, saving again overwrites the other person's text."""
        return " ".join(f"{name}:{_hash(text)}" for name, text in self.stored.items())

    def clean(self) -> None:
        self.corrected: dict[int, Text] = {}
        for place, text in self.texts.items():
            names = {language: f"{language}-{place}" for language in LANGUAGES}
            changed = [name for name in names.values() if self.typed.get(name, self.stored[name]) != self.stored[name]]
            if not changed or self.errors.keys() & names.values():
                continue
            for name in changed:
                if _hash(self.stored[name]) != self._shown[name]:
                    warning = _("Somebody else has just changed this to “%(text)s”. Save again to replace it.")
                    self.add_error(name, warning % {"text": self.stored[name]})
            tidy = str if text.role in PARAGRAPH_ROLES else key_of
            versions = {language: tidy(self.data[name]) for language, name in names.items()}
            written = versions.pop(text.language)
            if _stray_braces(written) > _stray_braces(text.written):
                self.add_error(names[text.language], _("Check the braces: a time is written like {OT+25}."))
                continue
            for language, version in versions.items():
                for problem in code_problems(written, version) if version else ():
                    self.add_error(names[language], problem)
            self.corrected[place] = replace(text, written=written, versions=versions)


def _wording(text: Text, language: Language) -> str:
    return _tidy(text.written if language == text.language else text.versions.get(language, ""))


def _tidy(text: object) -> str:
    """Undo what a browser does to a text that nobody touched."""
    return str(text).replace("\r\n", "\n").replace("\r", "\n").strip()


def _hash(text: str) -> str:
    return sha256(text.encode(errors="replace")).hexdigest()[:12]


def _stray_braces(text: str) -> int:
    rest = ZONE_IN_TEXT.sub("", TIME_IN_TEXT.sub("", text))
    return rest.count("{") + rest.count("}")
