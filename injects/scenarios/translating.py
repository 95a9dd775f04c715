"""Keeping a scenario's translations in step with its texts."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from difflib import get_close_matches

from django.conf import settings
from django.utils.translation import gettext as _

from injects.scenarios.scenario import Scenario
from injects.translations import (
    LANGUAGES,
    Language,
    Outdated,
    Translation,
    by_text,
    in_every_language,
    key_of,
    look_up,
    phrasebook,
    texts_in,
)

Texts = Sequence[tuple[str, str]]
MAX_COMPARISONS = 20_000
COMPARED_LETTERS = 200


def _with_translations(scenario: Scenario, entries: Iterable[Translation]) -> Scenario:
    kept = tuple(entry for entry in entries if entry.versions or entry.outdated or entry.written_in)
    return scenario.model_copy(update={"translations": kept})


def _keys(scenario: Scenario) -> set[str]:
    return {key_of(text) for _role, text in texts_in(scenario.reworded)}


def with_entries(scenario: Scenario, entries: Iterable[Translation], written_in: Language) -> Scenario:
    """Return the scenario with these translations added. What it already has for a text stands."""
    known = by_text(scenario.translations)
    for key, entry in by_text(entries).items():
        language = entry.written_in or written_in
        entry = entry.model_copy(update={"written_in": None if language == scenario.language else language})
        if (own := known.setdefault(key, entry)).written_in == entry.written_in:
            known[key] = own.model_copy(update=dict((entry.versions | own.versions).items()))
    return _with_translations(scenario, known.values())


def with_translations_of(scenario: Scenario, other: Scenario) -> Scenario:
    """Return the scenario with another's translations added. Call it before adding the other's texts."""
    theirs = by_text(other.translations)
    if other.language != scenario.language:
        # "Media" in one language is not "Media" in another, so neither's translation will do for both.
        theirs = {key: Translation(text=key) for key in sorted(_keys(other))} | theirs
        ours = by_text(scenario.translations)
        for key in _keys(scenario) & theirs.keys():
            language = (ours[key].written_in if key in ours else None) or scenario.language
            if language != (theirs[key].written_in or other.language):
                del theirs[key]
                ours.pop(key, None)
        scenario = _with_translations(scenario, ours.values())
    return with_entries(scenario, theirs.values(), other.language)


def with_language(scenario: Scenario, language: Language) -> Scenario:
    """Return the scenario marked as written in `language`.

    A text that has a translation into that language was evidently not written in it.
    """
    if language == scenario.language:
        return scenario
    entries = []
    for entry in scenario.translations:
        written_in = entry.written_in or (scenario.language if language in entry.versions else language)
        entries.append(entry.model_copy(update={"written_in": None if written_in == language else written_in}))
    return _with_translations(scenario.model_copy(update={"language": language}), entries)


def with_copy_title(scenario: Scenario, title: str) -> tuple[Scenario, str]:
    """Return the scenario with translations of the title for a copy, and that title."""
    book, entry = phrasebook(scenario.translations), by_text(scenario.translations).get(key_of(title))
    language = (entry and entry.written_in) or scenario.language
    [copy] = in_every_language(lambda: [_("%(title)s (copy)") % {"title": look_up(book, title)}], language)
    untranslated = {each: "" for each in LANGUAGES if not (entry and each in entry.versions)}
    return with_entries(scenario, [copy.model_copy(update=dict(untranslated.items()))], language), copy.text


def _carried_over(old: Translation, text: str, own: Translation | None) -> Translation:
    """Carry an old wording's translations over to a new one, as outdated.

    An edit that brings back a wording brings back its translation.
    """
    own = own or Translation(text=text, written_in=old.written_in)
    earlier = old.outdated | {language: Outdated(of=old.text, text=each) for language, each in old.versions.items()}
    earlier = {language: each for language, each in (own.outdated | earlier).items() if language not in own.versions}
    back = {str(language): each.text for language, each in earlier.items() if key_of(each.of) == key_of(text)}
    outdated = {language: each for language, each in earlier.items() if language not in back}
    return own.model_copy(update={**back, "outdated": outdated})


def _alike(gone: Sequence[str], fresh: Sequence[str]) -> dict[str, str]:
    """Map each fresh text to the gone one that it most resembles, if any."""
    if len(gone) * len(fresh) > MAX_COMPARISONS:
        return {}
    starts = {text[:COMPARED_LETTERS]: text for text in gone}
    closest = {text: get_close_matches(text[:COMPARED_LETTERS], starts, 1) for text in fresh}
    return {text: starts[found[0]] for text, found in closest.items() if found}


def after_edits(scenario: Scenario, edits: Iterable[tuple[Texts, Texts]]) -> Scenario:
    """Carry the translations of reworded texts over to their new wording, as outdated.

    Each edit is the texts of one thing, before and after.
    """
    if not (known := by_text(scenario.translations)):
        return scenario
    for edit in edits:
        for role in dict(edit[1]):
            old, new = ({key_of(text): text for each, text in side if each == role} for side in edit)
            gone, fresh = [key for key in old if key not in new], [key for key in new if key not in old]
            pairs = {fresh[0]: gone[0]} if len(gone) == len(fresh) == 1 else _alike(gone, fresh)
            for key, was in pairs.items():
                if was in known:
                    known[key] = _carried_over(known[was], new[key], known.get(key))
    return _with_translations(scenario, known.values())


def with_orphans_matched(scenario: Scenario) -> Scenario:
    """Match translations that have lost their text to the texts most like it.

    This is for texts that were edited out of sight, as in a file.
    """
    if not (known := by_text(scenario.translations)):
        return scenario
    texts = {key_of(text): text for _role, text in texts_in(scenario.reworded)}
    wanting = [key for key in texts if key not in known or len(known[key].versions) < len(LANGUAGES) - 1]
    pairs = _alike([key for key in known if key not in texts], wanting)
    known |= {key: _carried_over(known[was], texts[key], known.get(key)) for key, was in pairs.items()}
    return _with_translations(scenario, (entry for key, entry in known.items() if key not in pairs.values()))


def without_leftovers(scenario: Scenario, before: Scenario) -> Scenario:
    """Drop the translations of texts removed since `before`, or an export would still hold them."""
    if not scenario.translations:
        return scenario
    gone = _keys(before) - _keys(scenario)
    return _with_translations(scenario, (entry for entry in scenario.translations if key_of(entry.text) not in gone))


def with_typed(scenario: Scenario, typed: Mapping[str, Mapping[Language, str]]) -> Scenario:
    """Return the scenario with the translations typed, given by text and language. A blank removes one."""
    known = by_text(scenario.translations)
    for text, versions in typed.items():
        entry = known.get(key_of(text)) or Translation(text=text)
        outdated = {language: each for language, each in entry.outdated.items() if language not in versions}
        known[key_of(text)] = entry.model_copy(
            update={str(language): each for language, each in versions.items()} | {"outdated": outdated}
        )
    return with_orphans_matched(_with_translations(scenario, known.values()))


@dataclass(frozen=True)
class Progress:
    """How much is translated into one language."""

    language: Language
    done: int
    outdated: int
    total: int

    @property
    def name(self) -> str:
        return dict(settings.LANGUAGES)[self.language]

    @property
    def is_complete(self) -> bool:
        return self.done == self.total


def progress(texts: Texts, known: Mapping[str, Translation], written_in: Language) -> list[Progress]:
    """Count the translations into each language that any of the texts is not written in."""
    entries = [known.get(key) for key in {key_of(text) for _role, text in texts}]
    counted = []
    for language in LANGUAGES:
        foreign = [each for each in entries if ((each and each.written_in) or written_in) != language]
        done = sum(language in each.versions for each in foreign if each)
        outdated = sum(language in each.outdated for each in foreign if each)
        counted.append(Progress(language, done, outdated, len(foreign)))
    return [each for each in counted if each.total]
