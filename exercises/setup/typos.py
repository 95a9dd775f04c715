"""Correcting the words of one of an exercise's injects, until it is out."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import count

from django.utils.translation import gettext as _

from exercises.control.controls import take_turn
from exercises.models import Exercise, Release
from exercises.setup.script import rewrite_script, stored_scenario
from injects.common.errors import EditConflict, UserError
from injects.scenarios.editing import with_fields
from injects.scenarios.scenario import Scenario
from injects.scenarios.translating import with_typed, without_leftovers
from injects.translations import Language, Translation, by_text, key_of, texts_in

# Groups are matched to recipients by name, a bulletin is written from its figures, and no player reads an example.
FIXED_ROLES = ("recipient", "centre", "action", "example")


@dataclass(frozen=True)
class Text:
    """One of an inject's texts, with its translations."""

    role: str
    written: str
    language: Language
    versions: Mapping[Language, str]


def texts_of(scenario: Scenario, position: int) -> dict[int, Text]:
    """Return an inject's texts that may be corrected, by their place among all of its texts."""
    if position >= len(scenario.injects):
        return {}
    known, texts = by_text(scenario.translations), {}
    for place, (role, written) in enumerate(texts_in(scenario.injects[position].reworded)):
        if role not in FIXED_ROLES:
            entry = known.get(key_of(written)) or Translation(text=written)
            texts[place] = Text(role, written, entry.written_in or scenario.language, entry.versions)
    return texts


def with_corrections(scenario: Scenario, position: int, corrected: Mapping[int, Text]) -> Scenario:
    """Return the scenario with some of one inject's texts replaced, each keeping its translations.

    Only words change, so the keys of choices, the names of questions, and all that refers to them, stand.
    """
    before, places, injects = texts_of(scenario, position), count(), list(scenario.injects)

    def say(_role: str, written: str) -> str:
        text = corrected.get(next(places))
        return text.written if text else written

    injects[position] = injects[position].reworded(say)
    for old, new in zip(scenario.injects[position].questions, injects[position].questions, strict=True):
        if _different(list(new.choices.values())) < _different(list(old.choices.values())):
            raise UserError(_("Two choices of “%(question)s” would read the same.") % {"question": new.text})

    known = by_text(scenario.translations)
    typed: dict[str, dict[Language, str]] = {}
    for place, text in corrected.items():
        was = before[place]
        if entry := known.get(key_of(was.written)):
            # Another inject may have the new wording already, and its translations are not this one's to replace.
            own = known.get(key_of(text.written)) or entry.model_copy(update={"text": text.written})
            known[key_of(text.written)] = own.model_copy(update=dict((entry.versions | own.versions).items()))
        for language, version in text.versions.items():
            if version != was.versions.get(language, ""):
                typed.setdefault(text.written, {})[language] = version
    edited = without_leftovers(with_fields(scenario, injects=injects, translations=tuple(known.values())), scenario)
    return with_typed(edited, typed) if typed else edited


def _different(labels: Sequence[str]) -> int:
    return len({key_of(label).casefold() for label in labels})


def positions_out(exercise: Exercise) -> set[int]:
    """Return the positions of the injects that are out. A reaction is out once any one group has it."""
    releases = Release.objects.filter(inject__exercise=exercise, recalled_at=None)
    rows = releases.values_list("inject__position", "inject__cause__position")
    return {position for row in rows for position in row if position is not None}


def why_too_late(exercise: Exercise, position: int) -> str:
    """Return why an inject can no longer be corrected, or nothing if it can."""
    if position not in positions_out(exercise):
        return ""
    return _(
        "This inject is out, so its words can no longer be corrected. Send the groups a note, or recall it on the "
        "console first."
    )


def correct_inject(exercise: Exercise, position: int, seen: Mapping[int, Text], corrected: Mapping[int, Text]) -> None:
    """Save corrections made to the texts in `seen`. It takes the lock, as a release does, so one of them is first."""
    with take_turn(exercise, None, None):
        scenario = stored_scenario(exercise)
        if reason := why_too_late(exercise, position):
            raise UserError(reason)
        if texts_of(scenario, position) != seen:
            raise EditConflict(_("Somebody else saved this inject just now. Save again."))
        rewrite_script(exercise, with_corrections(scenario, position, corrected))
