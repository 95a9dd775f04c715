"""The pages for whoever holds a registration's secret link."""

from functools import wraps

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import cache_control
from django.views.decorators.http import require_safe

from evaluations.models.public import Registration
from evaluations.public import news
from evaluations.public.erasing import erase
from evaluations.public.forms import ChangeForm, EraseForm
from evaluations.public.heard_form import HeardForm
from evaluations.public.hearing import save_reply
from evaluations.public.messages import sendings
from evaluations.public.registering import change
from evaluations.public.views.base import public_page, save_or_show_form
from evaluations.public.views.polls import answer_poll
from exercises.record import Record
from injects.common.http import View, posted


def for_registrants(view: View) -> View:
    @wraps(view)
    def guarded(request: HttpRequest, registration_token: str) -> HttpResponse:
        rows = Registration.objects.select_related("desk__exercise", "desk__organisation")
        registration = rows.defer("desk__exercise__scenario_copy").filter(token=registration_token).first()
        return view(request, registration) if registration else render(request, "public/gone.html", status=404)

    return cache_control(private=True, no_cache=True)(guarded)


def _page(request: HttpRequest, registration: Registration, template: str, **context: object) -> HttpResponse:
    return public_page(request, registration.desk, template, registration=registration, **context)


def _messages(registration: Registration) -> news.RenderedFragment:
    return news.messages(registration.desk.exercise, registration.country, registration.zone)


@for_registrants
def own_page(request: HttpRequest, registration: Registration) -> HttpResponse:
    return _page(request, registration, "own.html")


@for_registrants
def read_messages(request: HttpRequest, registration: Registration) -> HttpResponse:
    return _page(request, registration, "messages.html", drawn=_messages(registration))


@require_safe
@for_registrants
def refresh(request: HttpRequest, registration: Registration) -> HttpResponse:
    """Answer one poll of static/js/public.js. The server answers them together, in caribewave_site/server/gate/."""
    return answer_poll(request, registration)


@for_registrants
def say_what_was_heard(request: HttpRequest, registration: Registration) -> HttpResponse:
    desk = registration.desk
    sent = sendings(Record(desk.exercise), registration.country, desk.counts_from)
    if not sent.any_sent and not registration.replied_at:
        return _page(request, registration, "heard.html")
    form = HeardForm(registration, sent, posted(request))

    def save() -> HttpResponse:
        save_reply(registration, form.reply, seen=form.cleaned_data["seen"])
        thanks = _("Saved. Thank you. You can correct it here at any time.")
        messages.success(request, _("Your reply has been taken back.") if form.reply.is_blank else thanks)
        return redirect(request.path)

    return save_or_show_form(form, save, lambda: _page(request, registration, "heard.html", form=form))


@for_registrants
def change_own(request: HttpRequest, registration: Registration) -> HttpResponse:
    form = ChangeForm(registration, posted(request))

    def save() -> HttpResponse:
        change(registration, form.details(), seen=form.cleaned_data["seen"])
        messages.success(request, _("Your changes are saved."))
        return redirect("registrant", registration.token)

    return save_or_show_form(form, save, lambda: _page(request, registration, "change.html", form=form))


@for_registrants
def delete_own(request: HttpRequest, registration: Registration) -> HttpResponse:
    form = EraseForm(posted(request))
    if not form.is_valid():
        return _page(request, registration, "delete.html", form=form)
    erase(registration, keep_counts=form.keep_counts)
    return render(request, "public/deleted.html", {"kept_counts": form.keep_counts})
