"""What an inject can wait for: something that a group has done, or failed to do, or that is so of its coast.

`exercises/reactions/grounds.py` judges these. Minutes are scenario minutes, counted from the origin time.
"""

import re
from typing import Annotated, Any, Literal, Self

from django.db.models import TextChoices
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from pydantic import Field, SerializerFunctionWrapHandler, model_serializer, model_validator

from injects.common.values import Frozen
from injects.vocabulary import Level

MAX_CLAUSES = 6
LONGEST_WAIT = 366 * 24 * 60
# In a text, it stands for the group's zone that met the condition.
ZONE_IN_TEXT = re.compile(r"\{ *zon[ea] *\}", re.IGNORECASE)

Minutes = Annotated[int, Field(ge=-LONGEST_WAIT, le=LONGEST_WAIT)]


class Where(TextChoices):
    """Which of a group's zones count. Until a message has settled it, a zone is neither threatened nor safe."""

    ANY = "any", _("any zone")
    THREATENED = "threatened", _("a threatened zone")
    SAFE = "safe", _("a zone under no threat")
    NAMED = "named", _("this zone:")


class _Clause(Frozen):
    kind: str

    @model_serializer(mode="wrap")
    def _with_its_kind(self, dump: SerializerFunctionWrapHandler) -> dict[str, Any]:
        """Keep the kind where defaults are left out, as in an export: nothing else tells clauses apart."""
        return {"kind": self.kind, **dump(self)}


class _InZone(_Clause):
    where: Where = Where.ANY
    zone: str = Field(default="", max_length=80)  # With `Where.NAMED`: its name, or its key.

    @model_validator(mode="after")
    def _names_its_zone(self) -> Self:
        if bool(self.zone.strip()) != (self.where == Where.NAMED):
            raise ValueError(gettext("a condition on a named zone needs its name, and no other takes one"))
        return self


class LevelInForce(_InZone):
    """One of these levels is in force in such a zone."""

    kind: Literal["level"] = "level"
    levels: tuple[Level, ...] = Field(min_length=1)


class NoProduct(_InZone):
    """By this time, nothing of these levels has been issued, by the group or an office above it.

    With `Where.ANY`, nothing at all. Otherwise it is enough that one such zone has had nothing.
    """

    kind: Literal["no-product"] = "no-product"
    by_minutes: Minutes
    levels: tuple[Level, ...] = ()  # None: a product of any level.


class AnswerGiven(_Clause):
    """The group has answered a question of its track."""

    kind: Literal["answer"] = "answer"
    question: str = Field(min_length=1, max_length=40)  # Its `Question.name`, which outlives its words and its place.
    choices: tuple[str, ...] = ()  # The keys of its options, of which one will do. None: any answer.
    without: bool = False  # It has answered, but with none of those.


class EarlyAllClear(_Clause):
    """An all clear is in force in a threatened zone, and no message has ended the threat."""

    kind: Literal["early-all-clear"] = "early-all-clear"


class CoastThreatened(_Clause):
    """The messages that the group has had threaten some of its coast, or show that all of it is safe."""

    kind: Literal["coast"] = "coast"
    threatened: bool = True


Clause = LevelInForce | NoProduct | AnswerGiven | EarlyAllClear | CoastThreatened


class Condition(Frozen):
    """When a reserve goes to a group. It must still hold at the moment of sending."""

    clauses: tuple[Annotated[Clause, Field(discriminator="kind")], ...] = Field(min_length=1, max_length=MAX_CLAUSES)
    needs: Literal["all", "any"] = "all"
    delay_minutes: int = Field(default=0, ge=0, le=LONGEST_WAIT)  # After it came to hold.
    from_minutes: Minutes | None = None  # Not before this time,
    until_minutes: Minutes | None = None  # nor after this one,
    before_wave: bool = False  # nor once the first wave has reached the zone.
    automatic: bool = True  # Otherwise it waits for the facilitator's nod.

    @model_validator(mode="after")
    def _has_a_moment(self) -> Self:
        deadlines = [clause.by_minutes if isinstance(clause, NoProduct) else -LONGEST_WAIT for clause in self.clauses]
        earliest = (max if self.needs == "all" else min)(deadlines) + self.delay_minutes
        if self.from_minutes is not None:
            earliest = max(earliest, self.from_minutes)
        if self.until_minutes is not None and self.until_minutes <= earliest:
            raise ValueError(gettext("the condition's latest time must be after the first moment at which it can hold"))
        return self
