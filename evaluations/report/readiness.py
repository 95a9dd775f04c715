"""What a report made now would lack."""

from django.utils.translation import ngettext

from evaluations.findings.reporting.for_report import still_to_do as still_to_judge
from evaluations.survey.results import results
from evaluations.timing.imports.for_report import unsettled
from exercises.record import Record


def still_to_do(record: Record) -> list[tuple[str, str]]:
    """List the unfinished work, each item as a sentence and the route of the page on which to see to it."""
    tasks = []
    if rows := unsettled(record, None):
        text = ngettext(
            "%(count)d imported timing row is flagged, and left out of the figures until it is settled.",
            "%(count)d imported timing rows are flagged, and left out of the figures until they are settled.",
            rows,
        )
        tasks.append((text % {"count": rows}, "import-timing"))
    replies = results(record)
    if owing := len(replies.begun) + len(replies.silent):
        text = ngettext(
            "%(count)d group has not finished the survey.", "%(count)d groups have not finished the survey.", owing
        )
        tasks.append((text % {"count": owing}, "survey"))
    return tasks + still_to_judge(record)
