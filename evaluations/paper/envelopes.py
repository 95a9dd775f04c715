"""The script's injects as envelopes: one a round, then the reserves."""

from dataclasses import dataclass
from datetime import datetime

from django.utils.translation import gettext as _

from exercises.common.labels import inject_name, inject_number
from exercises.graphics import holds_back_coast
from exercises.models import Exercise, Inject, Round
from injects.scenarios.computed import Graphic
from injects.scenarios.scenario import Attachment


@dataclass(frozen=True)
class PaperEnvelope:
    inject: Inject
    number: str  # The inject's, as on screens and in the report; R1, R2 for reserves.
    round: Round | None

    @property
    def name(self) -> str:
        return _("Envelope %(number)s") % {"number": self.number}

    @property
    def opens_at(self) -> datetime | None:
        return self.inject.due_at

    @property
    def illustrative(self) -> bool:
        bulletin = self.inject.content.bulletin
        return bulletin is not None and bulletin.illustrative

    @property
    def computed(self) -> bool:
        bulletin = self.inject.content.bulletin
        return bulletin is not None and bulletin.computed

    @property
    def pictures(self) -> list[Attachment]:
        return [file for file in self.inject.content.attachments if file.is_picture]

    @property
    def graphics(self) -> list[Graphic]:
        """Those that can be printed. A reserve may be opened at any moment, so its gauges could show the future."""
        unprintable = {Graphic.KMZ} if self.round else {Graphic.KMZ, Graphic.GAUGES}
        return [graphic for graphic in self.inject.written.graphics if graphic not in unprintable]

    @property
    def has_coast_apart(self) -> bool:
        """Whether each group's own coast stays out of the envelope. It is printed before any report-back."""
        return holds_back_coast(self.inject.exercise, None, self.graphics)

    @property
    def has_local_sheet(self) -> bool:
        """Whether a group's own report and coast have a sheet apart, so that the long rest is laid out once for all."""
        content = self.inject.content
        has_coast = self.graphics and not self.has_coast_apart
        return bool(has_coast or (content.reports and (content.bulletin or self.pictures or self.graphics)))

    @property
    def other_files(self) -> list[Attachment]:
        return [file for file in self.inject.content.attachments if not file.is_picture]


def envelopes_of(exercise: Exercise) -> list[PaperEnvelope]:
    """Return the envelopes. An inject that waits for a condition has none: the facilitator reads it out."""
    injects = (
        exercise.injects.filter(has_condition=False).exclude(position=None).order_by("position").select_related("round")
    )
    scripted = list(injects.prefetch_related("groups", "round__reporters"))
    reserves = [inject for inject in scripted if not inject.has_round]
    return [
        *(PaperEnvelope(inject, inject_number(inject), inject.round) for inject in scripted if inject.has_round),
        *(PaperEnvelope(inject, f"R{number}", None) for number, inject in enumerate(reserves, 1)),
    ]


def sheet_names(exercise: Exercise, injects: list[Inject]) -> list[str]:
    """Return each inject's name as printed on its answer sheet.

    An inject sent off the script never had a sheet, and gets its usual name.
    """
    names = {each.inject.pk: f"{each.name}: {each.inject.content.title}" for each in envelopes_of(exercise)}
    return [names.get(inject.pk) or inject_name(inject) for inject in injects]
