"""The measures: the areas of the evaluation that yield figures, in the report's order."""

from typing import Any, Protocol

from evaluations.common.results import DataTable, Indicator, Proposal
from evaluations.decisions.reporting import for_report as decisions
from evaluations.drills import for_report as drills
from evaluations.public.reporting import for_report as public
from evaluations.sirens.exercise import for_report as sirens
from evaluations.survey import for_report as survey
from evaluations.timing.figures import for_report as timing
from exercises.models import Group
from exercises.record import Record


class Measure(Protocol):
    """What a measure's `for_report` module provides.

    With `only`, nothing returned may name another group or give its results.
    """

    def section(self, record: Record, only: Group | None) -> dict[str, Any]:
        """Return the context for the measure's template in templates/report/."""

    def headlines(self, record: Record, only: Group | None) -> list[str]:
        """Return the sentences for the page of findings. Each states a figure and judges nobody."""

    def proposals(self, record: Record) -> list[Proposal]: ...

    def indicators(self, record: Record) -> list[Indicator]: ...

    def tables(self, record: Record) -> list[DataTable]: ...


MEASURES: dict[str, Measure] = {
    "decisions": decisions,
    "timing": timing,
    "sirens": sirens,
    "public": public,
    "survey": survey,
    "drills": drills,
}
