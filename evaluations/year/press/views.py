from uuid import UUID

from django.http import HttpRequest, HttpResponse

from evaluations.models.organisations import Colleague
from evaluations.organisations.access import for_colleagues, organisation_page


@for_colleagues
def press_release(request: HttpRequest, colleague: Colleague, exercise_id: UUID) -> HttpResponse:
    return organisation_page(request, colleague, "base.html")
