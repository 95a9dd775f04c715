"""The timelines that are still under way, for the programme's page."""

from evaluations.models.organisations import Organisation
from evaluations.programme.planning.checklist import Checklist, checklists


def upcoming(organisation: Organisation) -> list[Checklist]:
    """Return the timelines with a milestone still to do, the earliest exercise first."""
    return [each for each in checklists(organisation) if not each.is_finished]
