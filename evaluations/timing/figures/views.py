from django.http import HttpRequest, HttpResponse

from evaluations.timing.sheet import sheet
from exercises.models import Member
from exercises.record import Record
from exercises.views.base import for_staff, staff_page


@for_staff
def timing(request: HttpRequest, member: Member) -> HttpResponse:
    record = Record(member.exercise)
    rows = []
    for group in record.groups.values():
        lines = dict(sheet(record, group))
        rows.append((group, [lines.get(release) for release in record.releases]))
    return staff_page(request, member, "timing/overview.html", releases=record.releases, rows=rows)
