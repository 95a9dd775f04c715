"""The form for translating a scenario's texts, each with a box for every language that it is not written in."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from django import forms
from django.conf import settings
from django.core import signing
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from injects.common.fields import TextField
from injects.scenarios.conditions import ZONE_IN_TEXT
from injects.scenarios.scenario import TIME_IN_TEXT, Scenario, time_meant
from injects.scenarios.translating import Texts
from injects.translations import LANGUAGES, Language, Outdated, Translation, by_text, key_of

ROLES = {
    "title": _("Title"),
    "summary": _("Summary"),
    "objective": _("Objective"),
    "credit": _("Where the figures come from"),
    "method": _("How any made-up figures were made"),
    "change": _("Changed"),
    "sender": _("Sender"),
    "body": _("What groups read"),
    "report": _("What some groups also read"),
    "centre": _("Centre that issues the bulletin"),
    "action": _("What the bulletin recommends"),
    "text": _("Question"),
    "choice": _("Choice"),
    "unit": _("Unit"),
    "not_applicable": _("Tick box for “does not apply”"),
    "example": _("What simulated groups answer"),
    "recipient": _("Recipient"),
    "expected_action": _("Expected action"),
    "guidance": _("Guidance for the facilitator"),
}
WITHIN_A_QUESTION = ("choice", "unit", "not_applicable", "example")
LETTERS_A_LINE = 45
SIGNER = "translations"


@dataclass(frozen=True)
class Box:
    """The field for one text's translation into one language."""

    field: forms.BoundField
    language: Language
    outdated: Outdated | None
    still_right: forms.BoundField | None


@dataclass(frozen=True)
class LabelledLine:
    """A line of a form, labelled by its text's role in the inject."""

    role: str

    @property
    def label(self) -> str:
        return str(ROLES[self.role])

    @property
    def is_within_question(self) -> bool:
        return self.role in WITHIN_A_QUESTION


@dataclass(frozen=True)
class Line(LabelledLine):
    """One original text and the boxes for its translations."""

    text: str
    language: Language
    boxes: list[Box]


class TranslationForm(forms.Form):
    """A form for translating some of a scenario's texts.

    It posts back what it showed, so what is typed is filed under the text its author read, whatever has changed.
    """

    def __init__(self, scenario: Scenario, texts: Texts, data: QueryDict | None) -> None:
        super().__init__(data)
        try:
            shown = signing.loads(data.get("shown", ""), salt=SIGNER) if data is not None else None
        except signing.BadSignature:
            shown = None
        self.is_recognised = shown is not None
        shown = shown or list(_showing(scenario, texts))
        self.shown = signing.dumps(shown, salt=SIGNER, compress=True)
        self.lines = [
            self._line(number, role, Translation.model_validate(entry)) for number, (role, entry) in enumerate(shown)
        ]

    def _line(self, number: int, role: str, entry: Translation) -> Line:
        boxes = []
        for language in LANGUAGES:
            if language == entry.written_in:
                continue
            name, outdated = f"{language}-{number}", entry.outdated.get(language)
            field = self.fields[name] = TextField(
                min(12, len(entry.text) // LETTERS_A_LINE + entry.text.strip().count("\n") + 1),
                label=dict(settings.LANGUAGES)[language],
                initial=entry.versions.get(language, outdated.text if outdated else ""),
            )
            field.widget.attrs["lang"] = language
            # Every box has one of two labels, so a screen reader needs the original to tell them apart.
            described = f"original-{number} id_{name}_error" + (f" id_{name}_outdated" if outdated else "")
            field.widget.attrs["aria-describedby"] = described
            if outdated:
                self.fields[f"{name}-right"] = forms.BooleanField(label=_("It is still right"), required=False)
            boxes.append(Box(self[name], language, outdated, self[f"{name}-right"] if outdated else None))
        return Line(role, entry.text.strip(), entry.written_in or LANGUAGES[0], boxes)

    def _changed(self) -> Iterator[tuple[Line, Box, str]]:
        """Yield the boxes that were edited or confirmed.

        Only these are saved, so that two people can translate one inject into a language each.
        """
        for line in self.lines:
            for box in line.boxes:
                typed = self.cleaned_data.get(box.field.name)
                confirmed = box.still_right is not None and self.cleaned_data[box.still_right.name]
                if typed is not None and (confirmed or typed != box.field.initial.strip()):
                    yield line, box, typed

    def clean(self) -> None:
        if not self.is_recognised:
            self.add_error(None, _("This page was out of date. Check each box against its original, and save again."))
        for line, box, typed in list(self._changed()):
            for problem in code_problems(line.text, typed) if typed else ():
                self.add_error(box.field.name, problem)

    def typed(self) -> dict[str, dict[Language, str]]:
        """Return the changed translations, by original text and language."""
        typed: dict[str, dict[Language, str]] = {}
        for line, box, text in self._changed():
            typed.setdefault(line.text, {})[box.language] = text
        return typed


def _showing(scenario: Scenario, texts: Texts) -> Iterator[tuple[str, dict[str, Any]]]:
    known, seen = by_text(scenario.translations), set()
    for role, text in texts:
        if (key := key_of(text)) not in seen:
            seen.add(key)
            entry = known.get(key) or Translation(text=text)
            yield role, entry.model_dump() | {"text": text, "written_in": entry.written_in or scenario.language}


def code_problems(original: str, translated: str) -> Iterator[str]:
    """Yield what is wrong with a translation's times and zone in braces."""
    if _times(translated) != _times(original):
        codes = ", ".join(dict.fromkeys(found[0] for found in TIME_IN_TEXT.finditer(original)))
        same = _("Write the same times as the original, braces included: %(codes)s.") % {"codes": codes}
        yield str(same if codes else _("The original has no time in braces."))
    if ZONE_IN_TEXT.search(original) and not ZONE_IN_TEXT.search(translated):
        yield str(_("Keep {zone}, braces included: it stands for the group's zone."))


def _times(text: str) -> set[tuple[Any, bool]]:
    return {(time_meant(found), bool(found["date"])) for found in TIME_IN_TEXT.finditer(text)}
