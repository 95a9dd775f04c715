from django.http import HttpRequest, HttpResponse

from evaluations.timing.figures import wording
from evaluations.timing.figures.gather import figures_of
from evaluations.timing.figures.products import spread_of
from evaluations.timing.figures.routes import hops_of
from evaluations.timing.imports.for_report import unsettled
from evaluations.timing.sheet import sent_at
from exercises.models import Member
from exercises.record import Record
from exercises.views.base import for_staff, staff_page


@for_staff
def timing(request: HttpRequest, member: Member) -> HttpResponse:
    record = Record(member.exercise)
    figures = figures_of(record)
    return staff_page(
        request,
        member,
        "timing/overview.html",
        figures=figures,
        has_sent=any(map(sent_at, record.common_releases)),
        untimed=not all(map(sent_at, record.common_releases)),
        weak_spots=list(wording.on_weak_spots(figures, None)),
        gaps=list(wording.on_gaps(figures)),
        on_app=list(wording.on_delivery(figures)),
        hops=hops_of(record),
        spread=spread_of(record),
        unsettled=unsettled(record, None),
    )
