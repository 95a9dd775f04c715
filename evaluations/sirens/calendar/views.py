from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from evaluations.models.organisations import Colleague
from evaluations.organisations.access import colleague_for_feed, for_colleagues, organisation_page
from evaluations.organisations.calendars import MEDIA_TYPE, renew_feeds
from evaluations.printouts.views import redirect_to_printout
from evaluations.sirens.calendar.feed import siren_feed
from evaluations.sirens.calendar.forms import PeriodForm
from evaluations.sirens.calendar.month import chosen_month, month_page
from evaluations.sirens.calendar.printed_log import request_log
from evaluations.sirens.calendar.summary import calendar_summary
from exercises.common.links import public_url
from injects.common.errors import UserError
from injects.common.http import attachment, posted


@for_colleagues
def calendar(request: HttpRequest, colleague: Colleague) -> HttpResponse:
    organisation = colleague.organisation
    try:
        month = chosen_month(organisation, request.GET.get("month", ""))
    except UserError as problem:
        messages.error(request, str(problem))
        month = chosen_month(organisation, "")
    page = month_page(organisation, month)
    return organisation_page(
        request, colleague, "sirens/calendar/month.html", standing=calendar_summary(organisation), **page
    )


@never_cache
@require_safe
def feed(request: HttpRequest, calendar_token: str) -> HttpResponse:
    organisation = colleague_for_feed(calendar_token).organisation
    content = siren_feed(organisation, public_url(request, "siren-calendar", organisation.pk))
    return attachment(content, "siren-tests.ics", MEDIA_TYPE)


@for_colleagues
@require_POST
def renew(request: HttpRequest, colleague: Colleague) -> HttpResponse:
    renew_feeds(colleague)
    messages.success(request, _("Both of your calendars have new addresses. Subscribe to them again."))
    return redirect("planning" if "planning" in request.POST else "siren-calendar", colleague.organisation_id)


@for_colleagues
def print_log(request: HttpRequest, colleague: Colleague) -> HttpResponse:
    form = PeriodForm(colleague, posted(request))
    if form.is_valid():
        typed = form.cleaned_data
        return redirect_to_printout(request_log(colleague, typed["first"], typed["last"], typed["paper"]))
    return organisation_page(request, colleague, "sirens/calendar/print.html", form=form)
