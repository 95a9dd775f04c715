from django.http import HttpRequest, HttpResponse

from exercises.models import Member
from exercises.views.base import for_staff, staff_page


@for_staff
def decisions(request: HttpRequest, member: Member) -> HttpResponse:
    return staff_page(request, member, "base.html")
