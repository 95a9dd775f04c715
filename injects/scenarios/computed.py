"""What a scenario holds of computed waves: where they came from, and which of their graphics an inject carries."""

from operator import not_
from typing import Annotated, Literal, Self

from django.db.models import TextChoices
from django.utils.translation import gettext_lazy as _
from pydantic import Field

from injects.common.values import Frozen
from injects.translations import Say
from injects.tsunami.source import MAX_PLACES, Place, TsunamiSource

Layout = Literal["tabletop", "schedule"]
Intensity = Annotated[int, Field(ge=1, le=12)]  # Modified Mercalli.
NOT_FELT = 1


class Graphic(TextChoices):
    """In the order in which they come in life."""

    SHAKING = "shaking", _("Shaking map")
    TRAVEL_TIMES = "travel-times", _("Travel-time map")
    POLYGONS = "polygons", _("Forecast polygons")
    COASTAL = "coastal", _("Coastal forecast")
    ENERGY = "energy", _("Energy forecast")
    STATISTICS = "statistics", _("Forecast statistics")
    KMZ = "kmz", _("Coastal forecast for Google Earth")
    GAUGES = "gauges", _("Sea-level gauges")


class Simulation(Frozen):
    """One track's run of the model."""

    part: int = Field(default=0, ge=0)
    source: TsunamiSource
    places: tuple[Place, ...] = Field(default=(), max_length=MAX_PLACES)  # The author's own.
    waves: str = Field(pattern=r"^[0-9a-f]{64}$")  # SHA-256 of the result's file.
    # How the script was written from it. None: the script has figures of its own, to which the pictures are fitted.
    layout: Layout | None = None


class LocalReport(Frozen):
    """A part of an inject that only some groups read, such as what happens on their own coast."""

    recipients: tuple[str, ...] = ()  # Countries or groups, by name. None: each group that no other report names.
    text: str = Field(min_length=1)
    # Computed shaking, which readers are told after the text: a country's strongest, and each built-in zone's by key.
    intensity: Intensity | None = Field(default=None, exclude_if=not_)
    zone_intensities: dict[str, Intensity] = Field(default={}, exclude_if=not_)

    def reworded(self, say: Say) -> Self:
        return self.model_copy(update={"text": say("report", self.text)})
