from django.http import HttpRequest, HttpResponse

from evaluations.models.organisations import Colleague
from evaluations.organisations.access import for_colleagues, organisation_page


@for_colleagues
def programme(request: HttpRequest, colleague: Colleague) -> HttpResponse:
    return organisation_page(request, colleague, "base.html")
