"""The timelines that are still under way, for the programme's page."""

from evaluations.models.organisations import Organisation
from evaluations.programme.planning.checklist import Checklist, checklists, unfinished_first


def upcoming(organisation: Organisation, limit: int | None = None) -> list[Checklist]:
    """Return the timelines with a milestone still to do, the earliest exercise first."""
    timelines = unfinished_first(organisation).filter(under_way=True)  # type: ignore[misc]
    return checklists(organisation, timelines[:limit])
