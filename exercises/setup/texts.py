"""What an exercise's rows store of its scenario's texts: as written, and a phrasebook of their translations."""

from collections.abc import Callable, Mapping
from typing import Any

from django.utils import translation
from django.utils.functional import cached_property

from exercises.graphics import offered_graphics
from exercises.models import Inject
from injects.geography.names import fold
from injects.scenarios.conditions import ZONE_IN_TEXT
from injects.scenarios.scenario import Scenario, ScriptedInject
from injects.translations import Phrasebook, in_every_language, key_of, look_up, phrasebook, texts_in

LONGEST_EXERCISE_NAME = 120


def with_zone(cause: Inject, zone_names: Mapping[str, str], written_in: str) -> dict[str, Any]:
    """Return the text columns of a reaction: those of its cause, with the zone named in each language."""

    def named(text: str, language: str = written_in) -> str:
        return ZONE_IN_TEXT.sub(lambda _code: zone_names[language], text)

    document = cause.written.reworded(lambda _role, text: named(text)).model_dump(mode="json")
    book = {
        language: {key_of(named(key)): named(text, language) for key, text in phrases.items()}
        for language, phrases in cause.translations.items()
    }
    return {"document": document, "translations": book}


class Wording:
    """A builder of the text and translation columns of an exercise's rows, from its scenario."""

    def __init__(self, scenario: Scenario) -> None:
        self.scenario, self.book = scenario, phrasebook(scenario.translations)

    def _part_of_book(self, texts: list[str]) -> Phrasebook:
        """Return the translations of these texts.

        Times are spelled out in each language, so a row can be read without its scenario.
        """
        with translation.override(self.scenario.language):
            keys = {key_of(text): key_of(self.scenario.with_times(text)) for text in texts}
        part: Phrasebook = {}
        for language, phrases in self.book.items():
            with translation.override(language):
                for key in filter(phrases.__contains__, keys):
                    part.setdefault(language, {})[keys[key]] = self.scenario.with_times(phrases[key])
        return part

    def of_inject(self, scripted: ScriptedInject) -> dict[str, Any]:
        # Settled here, so that no push has to open the waves to know what to offer.
        scripted = scripted.model_copy(update={"graphics": offered_graphics(self.scenario, scripted)})
        with translation.override(self.scenario.language):
            document = self.scenario.as_played(scripted).for_players().model_dump(mode="json")
        texts = [text for _role, text in texts_in(scripted.for_players().reworded)] if self.book else []
        return {"document": document, "translations": self._part_of_book(texts)}

    def of_round(self, scripted: ScriptedInject) -> dict[str, Any]:
        with translation.override(self.scenario.language):
            guidance = self.scenario.with_times(scripted.guidance)
        return {"guidance": guidance, "translations": self._part_of_book([scripted.guidance])}

    def of_name(self, make: Callable[[str], str]) -> dict[str, Any]:
        """Return the name columns for an exercise that nobody has named.

        `make` is given the scenario's title in each language.
        """
        [entry] = in_every_language(
            lambda: [make(look_up(self.book, self.scenario.title))[:LONGEST_EXERCISE_NAME]], self.scenario.language
        )
        return {"name": entry.text, "translations": phrasebook([entry])}

    def of_exercise(self, name: str) -> dict[str, Any]:
        """Return the columns for an exercise's name.

        A name that is the scenario's title follows the reader. Any other stays as typed.
        """
        titled = self.of_name(str)
        titles = [titled["name"], *(text for phrases in titled["translations"].values() for text in phrases.values())]
        return titled if name in titles else {"name": name}

    def of_group(self, name: str) -> Phrasebook:
        """Return the translations of a group's name.

        A group named after a recipient, in any language, is that recipient and is called so in each.
        """
        names = self._recipients.get(fold(name), {})
        return {language: {key_of(name): each} for language, each in names.items() if fold(each) != fold(name)}

    @cached_property
    def _recipients(self) -> dict[str, dict[str, str]]:
        """Each recipient's names by language, under every one of those names, folded."""
        called: dict[str, dict[str, str]] = {}
        for recipient in self.scenario.recipients:
            key = key_of(recipient)
            if names := {language: phrases[key] for language, phrases in self.book.items() if key in phrases}:
                names = {self.scenario.language: recipient} | names
                called |= dict.fromkeys(map(fold, [recipient, *names.values()]), names)
        return called
