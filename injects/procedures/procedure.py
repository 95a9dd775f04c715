"""The procedure as one frozen document. Whatever it leaves out is our default, which is no country's own."""

from typing import Annotated

from pydantic import Field

from injects.alert_zones.coast import CoastZone
from injects.common.values import Frozen
from injects.procedures.rules import Expected, Rule
from injects.translations import Language
from injects.vocabulary import Level

MAX_RULES = 12  # As many as one printed page holds.
MAX_MINUTES = 1440
MAX_ZONE_TIMES = 200
LONGEST_TEMPLATE = 2000

Minutes = Annotated[int, Field(ge=1, le=MAX_MINUTES)]


class MessageTemplate(Frozen):
    level: Level
    language: Language
    text: str = Field(min_length=1, max_length=LONGEST_TEMPLATE)


class ZoneTime(Frozen):
    """How long one zone takes to evacuate. It holds the zone as it was, so that it outlasts a merge or an import."""

    zone: CoastZone
    minutes: Minutes | None = None  # None: the usual time.


class Procedure(Frozen):
    # In order: the first that applies decides. None: the exercise's reference.
    rules: Annotated[tuple[Rule, ...], Field(max_length=MAX_RULES)] | None = None
    otherwise: Expected = Expected.OPEN  # Where something is known, but none of its own rules applies.
    # For these three, None is no target.
    issue_within_minutes: Minutes | None = 10
    update_every_minutes: Minutes | None = 60
    all_clear_wait_minutes: Minutes | None = 30
    usual_evacuation_minutes: Minutes = 30
    zone_times: tuple[ZoneTime, ...] = Field(default=(), max_length=MAX_ZONE_TIMES)
    languages: tuple[Language, ...] = Field(default=(), max_length=3)  # Of its messages. Empty: the country's usual.
    templates: tuple[MessageTemplate, ...] = Field(default=(), max_length=3 * len(Level))  # Empty: the stock ones.

    @property
    def is_default(self) -> bool:
        """Whether all that decisions are compared with is still ours. The wording of messages is no part of that."""
        return self.worded_as(DEFAULT) == DEFAULT

    def worded_as(self, other: "Procedure") -> "Procedure":
        """Return the procedure with another's templates and languages."""
        return self.model_copy(update={"languages": other.languages, "templates": other.templates})

    def evacuation_minutes(self, zone: CoastZone) -> int:
        """Return how long a zone takes to evacuate. One that was redrawn since takes as long as its slowest part."""
        usual = self.usual_evacuation_minutes
        for each in self.zone_times:
            if each.zone.key == zone.key:
                return each.minutes or usual
        by_part = (
            max((each.minutes or usual for each in self.zone_times if part in each.zone.parts), default=usual)
            for part in zone.parts
        )
        return max(by_part, default=usual)


DEFAULT = Procedure()
