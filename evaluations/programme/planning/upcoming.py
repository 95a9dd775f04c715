from evaluations.models.organisations import Organisation
from evaluations.programme.planning.checklist import Checklist, checklists


def upcoming(organisation: Organisation) -> list[Checklist]:
    """Timelines with a milestone still to do, the earliest exercise first."""
    return [each for each in checklists(organisation) if not each.is_finished]
