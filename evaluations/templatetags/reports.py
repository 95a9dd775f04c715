from django import template
from django.template.context import Context

from evaluations.documents.edition import edition_of
from evaluations.findings.assessment import Assessment
from evaluations.models import Report
from exercises.models import Exercise

register = template.Library()
register.filter("edition", edition_of)


@register.filter
def is_rated(assessment: Assessment) -> bool:
    return any(each.rating.letter or each.overall.letter for each in assessment.objectives)


@register.filter
def has_tied_findings(assessment: Assessment) -> bool:
    return any(each.findings.all for each in assessment.objectives)


@register.simple_tag(takes_context=True)
def newest_brief(context: Context, exercise: Exercise) -> int | None:
    """Return the id of the brief to offer: the newest final one, or else the newest. A list reads them all once."""
    request = context["request"]
    if not hasattr(request, "newest_briefs"):
        briefs = Report.objects.filter(exercise__members__user=request.user, kind=Report.Kind.BRIEF)
        ready = briefs.filter(state=Report.State.READY, group_ids=[]).order_by("final", "pk")
        request.newest_briefs = dict(ready.values_list("exercise_id", "pk"))
    newest: int | None = request.newest_briefs.get(exercise.pk)
    return newest
