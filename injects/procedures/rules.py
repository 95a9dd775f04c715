"""A procedure's rules, each of which leads from evidence to a level."""

from collections.abc import Mapping
from dataclasses import dataclass
from math import inf
from typing import Self

from django.db.models import IntegerChoices, TextChoices
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy
from pydantic import Field, model_validator

from injects.common.values import Frozen
from injects.vocabulary import Band


class Expected(TextChoices):
    WARNING = "warning", pgettext_lazy("alert level", "Warning")
    EITHER = "either", _("Warning or advisory")
    ADVISORY = "advisory", pgettext_lazy("alert level", "Advisory")
    WATCH = "watch", pgettext_lazy("alert level", "Watch")
    NONE = "none", pgettext_lazy("alert level", "No alert")
    OPEN = "open", _("Not compared")


class Shaking(IntegerChoices):
    """Felt shaking of at least this Modified Mercalli intensity."""

    WEAK = 3, _("Felt at all (III or more)")
    LIGHT = 4, _("Windows rattle (IV or more)")
    MODERATE = 5, _("Felt by nearly everyone (V or more)")
    STRONG = 6, _("Things fall (VI or more)")
    VERY_STRONG = 7, _("Hard to stand (VII or more)")
    SEVERE = 8, _("Buildings are damaged (VIII or more)")


@dataclass(frozen=True)
class Evidence:
    """What a group knows of one zone at one moment. None is unknown, and meets no condition."""

    intensity: int | None = None
    magnitude: float | None = None
    depth_km: float | None = None
    distance_km: float | None = None  # From the epicentre to the nearest part of the zone.
    minutes_to_arrival: float | None = None  # Zero once the first wave is due.
    band: Band | None = None


# The figures that a rule can put limits on, each with the highest limit allowed.
FIGURES = {"magnitude": 10, "depth_km": 1000, "distance_km": 20_000, "minutes_to_arrival": 2880}


class Span(Frozen):
    """From one figure up to, but not including, another. So neighbouring rules leave no gap and do not overlap."""

    at_least: float | None = Field(default=None, gt=0)
    under: float | None = Field(default=None, gt=0)

    @model_validator(mode="after")
    def _holds_something(self) -> Self:
        if self.low >= self.high or (self.at_least is None and self.under is None):
            raise ValueError("give at_least, under, or both with at_least the smaller")
        return self

    @property
    def low(self) -> float:
        return self.at_least or 0

    @property
    def high(self) -> float:
        return self.under or inf

    def holds(self, figure: float | None) -> bool:
        return figure is not None and self.low <= figure < self.high


class Rule(Frozen):
    """A level, and the conditions that must all hold for it."""

    level: Expected
    shaking: Shaking | None = None
    magnitude: Span | None = None
    depth_km: Span | None = None
    distance_km: Span | None = None
    minutes_to_arrival: Span | None = None
    bands: tuple[Band, ...] = Field(default=(), max_length=len(Band))  # The forecast height is in any of these.

    @model_validator(mode="after")
    def _can_be_met(self) -> Self:
        if not (self.shaking or self.spans or self.bands):
            raise ValueError("a rule needs at least one condition")
        for figure, span in self.spans.items():
            if max(span.low, span.under or 0) > FIGURES[figure]:
                raise ValueError(f"{figure} can be at most {FIGURES[figure]}")
        return self

    @property
    def spans(self) -> dict[str, Span]:
        return {figure: span for figure in FIGURES if (span := getattr(self, figure))}

    def applies(self, evidence: Evidence) -> bool:
        return (
            (self.shaking is None or (evidence.intensity or 0) >= self.shaking)
            and (not self.bands or evidence.band in self.bands)
            and all(span.holds(getattr(evidence, figure)) for figure, span in self.spans.items())
        )


# Ours, and no country's. An exercise's staff can edit it.
USUAL_LEVELS = {
    Band.OVER_3M: Expected.WARNING,
    Band.FROM_1_TO_3M: Expected.WARNING,
    Band.FROM_03_TO_1M: Expected.ADVISORY,
    Band.UNDER_03M: Expected.NONE,
    Band.POSSIBLE: Expected.EITHER,
}


def rules_for_bands(levels: Mapping[Band, Expected]) -> tuple[Rule, ...]:
    """Return a level for each band as rules, one for each level."""
    return tuple(
        Rule(level=level, bands=tuple(band for band in Band if levels[band] == level))
        for level in dict.fromkeys(levels[band] for band in Band)
    )
