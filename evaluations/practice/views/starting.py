"""Starting a practice, with or without an office's link, and an officer's history."""

from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from evaluations.models.runs import Attendance, Practice, PracticeLink
from evaluations.practice import retention
from evaluations.practice.forms import CountryForm, NameForm
from evaluations.practice.officers import has_history, officer_of, remember, spend_a_start
from evaluations.practice.offices import offices_of
from evaluations.practice.play import start_practice, untouched
from exercises.common.rate_limits import TooOften
from exercises.models.exercise import new_token
from injects.common.http import posted


@never_cache
def start(request: HttpRequest) -> HttpResponse:
    officer = officer_of(request)
    last = Practice.objects.filter(officer=officer).first()
    return _start(request, officer, CountryForm(posted(request), initial={"country": last and last.territory_key}))


@never_cache
def start_by_link(request: HttpRequest, link_token: str) -> HttpResponse:
    link = PracticeLink.objects.filter(token=link_token, revoked=False).first()
    if link is None:
        return _gone(request, _("This practice link no longer works. Ask your office for a new one."))
    officer = officer_of(request)
    last = Attendance.objects.filter(officer=officer).first()
    return _start(request, officer, NameForm(posted(request), initial={"name": last and last.name}), link)


def _start(request: HttpRequest, officer: str, form: forms.Form, link: PracticeLink | None = None) -> HttpResponse:
    too_often = None
    if form.is_valid():
        territory, name = link.territory if link else form.cleaned_data["country"], form.cleaned_data.get("name", "")
        try:
            if not (practice := untouched(officer, territory, link, name)):
                spend_a_start(request, officer, link)
                practice = start_practice(officer, territory, link, name)
        except TooOften as refusal:
            too_often = refusal
            form.add_error(None, str(refusal))
        else:
            return remember(redirect("practice-step", practice.pk), officer)
    page = render(request, "practice/start.html", {"form": form, "link": link, **_history(request, officer)})
    # Already now, so that both halves of a double tap come from one officer.
    return remember(too_often.mark(page) if too_often else page, officer)


def _history(request: HttpRequest, officer: str) -> dict[str, Any]:
    practices = list(Practice.objects.filter(officer=officer))
    last_by_link = Attendance.objects.filter(officer=officer, link__revoked=False).first()
    return {
        "officer": officer if has_history(officer) else "",
        "practices": practices,
        "unfinished": next((each for each in practices[:1] if not each.finished), None),
        "usual_link": last_by_link and last_by_link.link,
        "makes_links": request.user.is_authenticated and bool(offices_of(request.user)),
        "most": retention.MAX_AN_OFFICER,
        "days": retention.ANONYMOUS_LIFE.days,
    }


def _gone(request: HttpRequest, why: str) -> HttpResponse:
    return render(request, "practice/gone.html", {"why": why}, status=404)


@never_cache
def personal_link(request: HttpRequest, officer: str) -> HttpResponse:
    """Bring an officer's history to this browser, asking first if it would take the place of another's."""
    if not has_history(officer):
        return _gone(request, _("This link has no practice any more. It was deleted, or cleared with age."))
    present = officer_of(request)
    if request.method != "POST" and present != officer and has_history(present):
        return render(request, "practice/switch.html")
    return remember(redirect("practice"), officer)


@require_POST
def forget(request: HttpRequest) -> HttpResponse:
    """Take an officer's history off this browser, and delete it if they ask."""
    if "delete" in request.POST:
        retention.delete_history(officer_of(request))
        messages.success(request, _("Your history is deleted. Backups made before now still hold it."))
    return remember(redirect("practice"), new_token())
