"""The pages for anyone who has the address, while registration is open."""

from functools import wraps

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import cache_control

from evaluations.models.public import RegistrationDesk
from evaluations.public import registering
from evaluations.public.coordinating import public_list
from evaluations.public.desk import find_open_desk
from evaluations.public.forms import ListForm, RegisterForm
from evaluations.public.views.base import keep_language, public_page, save_or_show_form
from exercises.common.rate_limits import address_of, browser_of
from injects.common.http import View, posted

A_PAGE = 100
REGISTERED = "registered"  # In the session: the links of those who registered in this browser.
MAX_REMEMBERED = 50


def while_open(view: View) -> View:
    """Decorate a view so that it gets the open desk in place of its code.

    A closed desk looks the same as one that never was.
    """

    @wraps(view)
    def guarded(request: HttpRequest, desk_code: str) -> HttpResponse:
        desk = find_open_desk(desk_code)
        if desk:
            return keep_language(request, view(request, desk))
        # This form of the language menu holds neither the address nor a token.
        return keep_language(request, render(request, "public/closed.html", {"this_window_only": True}, status=404))

    # Not no-store, which would make Back after a failed save forget what was typed.
    return cache_control(private=True, no_cache=True)(guarded)


@while_open
def register(request: HttpRequest, desk: RegistrationDesk) -> HttpResponse:
    form = RegisterForm(posted(request))

    def save() -> HttpResponse:
        uid, address, browser = form.cleaned_data["uid"], address_of(request), browser_of(request)
        details, tokens, again = form.details(), request.session.get(REGISTERED, []), request.POST.get("again")
        earlier = registering.namesake(desk, details, tokens)
        if earlier and again == "same":
            registering.change(earlier, details, seen=earlier.revision)
            messages.success(request, _("Your changes are saved."))
            return redirect("registrant", earlier.token)
        if earlier and not again and earlier.form_key != registering.form_key(desk, details, uid):
            return public_page(request, desk, "register.html", form=form, is_repeated=True)
        registration = registering.register(desk, details, uid=uid, address=address, browser=browser)
        request.session[REGISTERED] = [*tokens, registration.token][-MAX_REMEMBERED:]
        messages.success(request, _("You are registered. Thank you."))
        return redirect("registrant", registration.token)

    return save_or_show_form(form, save, lambda: public_page(request, desk, "register.html", form=form))


@while_open
def participants(request: HttpRequest, desk: RegistrationDesk) -> HttpResponse:
    form = ListForm(request.GET)
    page = Paginator(public_list(desk, **form.chosen()), A_PAGE).get_page(request.GET.get("page"))
    return public_page(request, desk, "list.html", form=form, page=page)
