"""The procedure as one frozen document. Whatever it leaves out is our default, which is no country's own."""

from typing import Annotated

from pydantic import Field

from injects.alert_zones.coast import CoastZone, spots_in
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
        return self.own_minutes(zone) or self.usual_evacuation_minutes

    def own_minutes(self, zone: CoastZone) -> int | None:
        """Return a zone's evacuation time, or None if it has the usual one.

        A zone that was merged or imported since takes as long as the slowest of those whose coast it has.
        """
        if same := next((each for each in self.zone_times if each.zone.key == zone.key), None):
            return same.minutes
        earlier = [each for each in self.zone_times if each.zone.overlaps(zone)]
        slowest = max((each.minutes or 0 for each in earlier), default=0)
        is_all_timed = zone.spots <= spots_in(each.zone for each in earlier if each.minutes)
        return slowest if slowest and (is_all_timed or slowest > self.usual_evacuation_minutes) else None


DEFAULT = Procedure()
