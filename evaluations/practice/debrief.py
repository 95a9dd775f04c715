"""The debrief at the end of a practice: what the event was, each decision, and how the coast fared."""

from dataclasses import dataclass

from django.utils.translation import gettext as _

from evaluations.decisions.flags import Flag
from evaluations.decisions.review import review
from evaluations.models.runs import Practice
from evaluations.practice.feedback import Feedback, feedback_on
from evaluations.practice.steps import only_group, steps_of
from evaluations.practice.surprises import QUAKES
from exercises.outcomes import ZoneOutcome, outcomes
from exercises.record import Record
from injects.bulletins.bulletin import Assessment, Bulletin, Source
from injects.bulletins.writers.evaluation import DEEP_KM
from injects.maps.situation import readable

# As many as leave it on one printed page.
PRINTED_ZONES, PRINTED_FLAGS = 14, 4


@dataclass(frozen=True)
class Debrief:
    source: Source
    why_harmless: str  # Blank if it threatened the coast.
    has_wave: bool
    decisions: list[Feedback]
    outcomes: list[ZoneOutcome]
    flags: list[Flag]  # Gravest first.

    @property
    def place(self) -> str:
        return readable(self.source.location or "")

    @property
    def printed_outcomes(self) -> list[ZoneOutcome]:
        return sorted(self.outcomes, key=lambda each: (each.rank, -(each.threat.height_m or 0)))[:PRINTED_ZONES]

    @property
    def printed_flags(self) -> list[Flag]:
        return self.flags[:PRINTED_FLAGS]

    @property
    def is_cut_in_print(self) -> bool:
        return len(self.outcomes) > PRINTED_ZONES or len(self.flags) > PRINTED_FLAGS


def debrief(practice: Practice, record: Record) -> Debrief:
    group = only_group(record)
    last, fared = record.bulletins(group)[-1], outcomes(record, group)
    assert last.source
    has_wave, is_threatened = practice.event not in QUAKES, any(each.threat.is_threatened for each in fared)
    return Debrief(
        source=last.source,
        why_harmless="" if is_threatened else _why_harmless(last, has_wave=has_wave),
        has_wave=has_wave,
        decisions=[feedback_on(record, step) for step in steps_of(record)],
        outcomes=fared,
        flags=review(record, group).flags,
    )


def _why_harmless(bulletin: Bulletin, *, has_wave: bool) -> str:
    if has_wave:
        return _("It raised a tsunami, but no dangerous wave reached your coast.")
    if bulletin.source and (bulletin.source.depth_km or 0) >= DEEP_KM:
        return _("It was too deep to raise a tsunami.")
    if bulletin.assessment == Assessment.INLAND:
        return _("It was too far inland to raise a tsunami.")
    return _("It was too small to raise a tsunami.")
