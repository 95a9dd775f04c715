"""Each objective with its rating, findings and observations."""

from collections.abc import Sequence
from dataclasses import dataclass

from evaluations.common.results import Verdict
from evaluations.findings.objectives import objectives
from evaluations.findings.observations import observations
from evaluations.findings.ranking import ranked
from evaluations.findings.ratings import rating_of
from evaluations.findings.services import Reviewed, accepted
from evaluations.models.findings import Objective, Observation, Rating
from exercises.models import Group
from exercises.record import Record


@dataclass(frozen=True)
class Findings:
    all: list[Reviewed]

    @property
    def strengths(self) -> list[Reviewed]:
        return [each for each in self.all if each.row.verdict == Verdict.STRENGTH]

    @property
    def improvements(self) -> list[Reviewed]:
        return [each for each in self.all if each.row.verdict == Verdict.IMPROVEMENT]


@dataclass(frozen=True)
class Assessed:
    """One objective with its rating, findings and observations."""

    objective: Objective
    rating: Rating  # The group's own, where it is for one group.
    overall: Rating
    findings: Findings
    observations: list[Observation]


@dataclass(frozen=True)
class Assessment:
    objectives: list[Assessed]
    untied: Findings
    untied_observations: list[Observation]


def assess(record: Record, reviewed: Sequence[Reviewed], group: Group | None) -> Assessment:
    """Sort the accepted findings and the observations under their objectives, for a group or the whole exercise."""
    standing, noted = objectives(record, group), observations(record, group)
    findings = ranked(accepted(reviewed, group))
    uids = {each.uid for each in standing}
    return Assessment(
        objectives=[
            Assessed(
                objective=objective,
                rating=rating_of(record, objective, group),
                overall=rating_of(record, objective),
                findings=Findings([each for each in findings if each.row.objective == objective.uid]),
                observations=[each for each in noted if each.objective == objective.uid],
            )
            for objective in standing
        ],
        untied=Findings([each for each in findings if each.row.objective not in uids]),
        untied_observations=[each for each in noted if each.objective not in uids],
    )
