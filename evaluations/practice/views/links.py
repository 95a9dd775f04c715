"""An office's pages: its practice links, and who has practised by each."""

from uuid import UUID

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db.models import Count, Max
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache

from evaluations.practice.forms import LinkForm
from evaluations.practice.offices import attendees, links_of, make_link, offices_of
from evaluations.procedures.kept import kept_procedure
from exercises.common.paging import Search, has_word
from injects.common.errors import UserError
from injects.common.http import posted, signed_in_user

PEOPLE_A_PAGE = 50


@never_cache
@login_required
def links(request: HttpRequest) -> HttpResponse:
    user = signed_in_user(request)
    offices = offices_of(user)
    own = links_of(user).annotate(count=Count("attendances"), last=Max("attendances__started_at"))
    if not (offices or own):
        raise Http404
    form = LinkForm(offices, posted(request)) if offices else None
    if form and form.is_valid():
        try:
            return redirect("practice-link", make_link(form.office(), form.cleaned_data["country"]).pk)
        except UserError as refusal:
            form.add_error(None, str(refusal))
    return render(request, "practice/links.html", {"form": form, "links": own.order_by("revoked", "created_at")})


@never_cache
@login_required
def link_page(request: HttpRequest, practice_link_id: UUID) -> HttpResponse:
    link = get_object_or_404(links_of(signed_in_user(request)), pk=practice_link_id)
    if "revoke" in request.POST:
        link.revoked = True
        link.save(update_fields=["revoked"])
        return redirect("practice-link", link.pk)
    if "delete" in request.POST and link.revoked:
        link.delete()
        messages.success(request, _("The link is deleted, with its list of who practised."))
        return redirect("home" if not offices_of(signed_in_user(request)) else "practice-links")
    search = Search.of(request)
    people = [each for each in attendees(link) if all(has_word(each.name, word) for word in search.patterns)]
    context = {
        "link": link,
        "procedure": kept_procedure(link.office, link.territory_key),
        "search": search,
        "page": search.page_of(people, PEOPLE_A_PAGE),
    }
    return render(request, "practice/link.html", context)
