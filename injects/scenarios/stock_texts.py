"""The titles and questions that the product writes into a scenario, stored in every language."""

from collections.abc import Sequence

from django.utils import translation

from injects.scenarios import question_sets
from injects.scenarios.questions import Settles
from injects.scenarios.scenario import Scenario, ScriptedInject
from injects.scenarios.sequences import title_of
from injects.scenarios.translating import with_entries
from injects.translations import active_language, in_every_language, texts_in


def with_stock_translations(scenario: Scenario, injects: Sequence[ScriptedInject]) -> Scenario:
    """Add translations of the stock titles and questions in injects just made in the active language.

    Whole questions are recognised, never an author's single words.
    """
    language = active_language()
    asked = [question for inject in injects for question in inject.questions]
    with translation.override(language):
        titled = [each.bulletin for each in injects if each.bulletin and each.title == title_of(each.bulletin)]
        used = [place for place, question in enumerate(question_sets.every_question()) if question in asked]
        keys = [key for key in Settles if any(each.choices == question_sets.keyed_choices(key) for each in asked)]

    def texts() -> list[str]:
        questions = question_sets.every_question()
        return [
            *map(title_of, titled),
            *(text for place in used for _role, text in texts_in(questions[place].reworded)),
            *(label for key in keys for label in question_sets.keyed_choices(key).values()),
        ]

    return with_entries(scenario, in_every_language(texts, language), language)
