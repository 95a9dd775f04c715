"""What the survey asks, and of whom."""

from dataclasses import dataclass

from django.utils.functional import cached_property

from evaluations.models.survey import Survey
from evaluations.survey.standard import STANDARD
from exercises.models import Exercise, Group
from injects.geography.names import fold
from injects.scenarios.scenario import Scenario


@dataclass(frozen=True)
class Item:
    """A statement or an open question. None is ever deleted, nor is a wording, since replies point to them."""

    key: str
    is_open: bool = False
    volcanic: bool = False  # Asked only of groups that play a volcanic scenario.
    removed: bool = False
    wordings: tuple[str, ...] = ("",)  # Blank: the standard one, in the reader's language.
    wording: int = 0  # The one asked now.

    def worded(self, wording: int) -> str:
        return self.wordings[wording] or str(STANDARD[self.key].text)

    @property
    def text(self) -> str:
        return self.worded(self.wording)


def survey_of(exercise: Exercise) -> Survey:
    """Return the exercise's survey, read once for each instance of the exercise.

    It is unsaved where staff have changed nothing.
    """
    return getattr(exercise, "survey", None) or Survey(exercise_id=exercise.pk)


def items_of(survey: Survey) -> list[Item]:
    if not survey.items:
        return [Item(key, each.is_open, each.volcanic) for key, each in STANDARD.items()]
    return [Item(**each | {"wordings": tuple(each["wordings"])}) for each in survey.items]


def is_volcanic(scenario: Scenario, part: int) -> bool:
    """Return whether a track's tsunami comes from a volcano.

    The format cannot tell a volcano from a landslide, so this goes by a stem that the three languages share.
    """
    played = scenario.only_part(part)
    sources = [bulletin.source for bulletin in played.bulletins if bulletin.source]
    texts = [source.location or "" for source in sources]
    if all(source.magnitude is None for source in sources):
        about = scenario.parts[part] if part < len(scenario.parts) else scenario
        texts += [about.title, about.summary, *(inject.title for inject in played.rounds)]
    return "volcan" in fold(" ".join(texts))


class Questionnaire:
    def __init__(self, exercise: Exercise) -> None:
        self.scenario = exercise.scenario
        self.items = items_of(survey_of(exercise))
        self.parts = range(len(self.scenario.parts) or 1)

    @cached_property
    def volcanic_parts(self) -> list[int]:
        return [part for part in self.parts if is_volcanic(self.scenario, part)]

    @property
    def is_mixed(self) -> bool:
        """Whether only some groups get the volcanic items."""
        return 0 < len(self.volcanic_parts) < len(self.parts)

    @cached_property
    def asked(self) -> list[Item]:
        """The items that are asked of any group."""
        return [item for item in self.items if not item.removed and (self.volcanic_parts or not item.volcanic)]

    @cached_property
    def numbers(self) -> dict[str, int]:
        """Each item's number, by key.

        It is the same for every group, on screen and on paper, even where that leaves a gap.
        """
        return {item.key: number for number, item in enumerate(self.asked, 1)}

    def asked_of(self, group: Group) -> list[Item]:
        return [item for item in self.asked if not item.volcanic or group.part in self.volcanic_parts]

    def numbered(self, group: Group | None = None) -> list[tuple[int, Item]]:
        return [(self.numbers[item.key], item) for item in (self.asked_of(group) if group else self.asked)]

    def find(self, key: str) -> Item | None:
        return next((item for item in self.items if item.key == key), None)
