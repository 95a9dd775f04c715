"""The milestones with which a new timeline starts."""

from django.db import transaction

from evaluations.models.organisations import Organisation
from evaluations.models.planning import DefaultMilestone, Step, Timeline
from evaluations.organisations.access import lock_organisation

# Days from the exercise in the CARIBE WAVE 23 handbook's table 2. It gives only a month for the first four, two to
# each month: they are put at its middle and on its last working day.
HANDBOOK = {
    Step.Standard.CIRCULAR: -128,
    Step.Standard.DRAFT_HANDBOOK: -113,
    Step.Standard.COMMENTS: -98,
    Step.Standard.HANDBOOK: -83,
    Step.Standard.FIRST_WEBINARS: -58,
    Step.Standard.SECOND_WEBINARS: -30,
    Step.Standard.SCENARIO: -13,
    Step.Standard.EXERCISE: 0,
    Step.Standard.HOT_WASH: 12,
    Step.Standard.EVALUATION: 21,
    Step.Standard.DRAFT_REPORT: 35,
}
COPIED = ("standard", "typed_name", "owner", "days")


def default_of(organisation: Organisation) -> list[DefaultMilestone]:
    own = list(organisation.default_milestones.all())
    return own or [DefaultMilestone(standard=standard, days=days) for standard, days in HANDBOOK.items()]


@transaction.atomic
def save_as_default(timeline: Timeline) -> None:
    """Save a timeline's milestones as those with which the organisation's new timelines start."""
    forget_default(timeline.organisation)
    steps = timeline.milestones.filter(removed=False).values(*COPIED)
    DefaultMilestone.objects.bulk_create(DefaultMilestone(organisation=timeline.organisation, **step) for step in steps)


@transaction.atomic
def forget_default(organisation: Organisation) -> None:
    """Delete the organisation's default milestones, so that the handbook's apply."""
    lock_organisation(organisation.pk)
    organisation.default_milestones.all().delete()
