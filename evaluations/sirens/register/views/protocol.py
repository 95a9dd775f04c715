"""The protocol on screen, its rewording and its PDF."""

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.text import slugify
from django.utils.translation import gettext as _

from evaluations.models.organisations import Colleague
from evaluations.organisations.access import for_colleagues, for_coordinators, organisation_page
from evaluations.printouts.jobs import request_printout
from evaluations.printouts.views import redirect_to_printout
from evaluations.sirens.register.forms import PaperForm, WordingForm
from evaluations.sirens.register.protocol import STANDARDS, protocol_of, write_protocol
from evaluations.sirens.register.wording import passages, reword
from injects.common.errors import EditConflict
from injects.common.formatting import person
from injects.common.http import posted


@for_colleagues
def protocol(request: HttpRequest, colleague: Colleague) -> HttpResponse:
    form = PaperForm(posted(request))
    if form.is_valid():
        title = _("Tsunami siren protocol")
        about = {"title": title, "file_name": slugify(f"{title} {colleague.organisation.name}")[:100]}
        paper = form.cleaned_data["paper"]
        return redirect_to_printout(
            request_printout(colleague, write_protocol, {}, back=request.path, paper=paper, with_word=False, **about)
        )
    context = protocol_of(colleague.organisation)
    return organisation_page(request, colleague, "sirens/register/protocol.html", form=form, **context)


@for_coordinators
def edit(request: HttpRequest, colleague: Colleague, passage_key: str) -> HttpResponse:
    if not (standard := STANDARDS.get(passage_key)):
        raise Http404
    organisation, is_reset, has_clashed = colleague.organisation, "reset" in request.POST, False
    passage = passages(organisation, [standard])[passage_key]
    form = WordingForm(posted(request), initial={"text": passage.text, "seen": passage.seen})
    if form.is_valid() or is_reset:
        text = None if is_reset else form.cleaned_data["text"]
        try:
            reword(organisation, standard, text, seen=request.POST.get("seen", ""), by=person(colleague.user))
            messages.success(request, _("Saved."))
            return redirect(f"{reverse('siren-protocol', args=[organisation.pk])}#{passage_key}")
        except EditConflict as refusal:
            passage, has_clashed = passages(organisation, [standard])[passage_key], True
            form.add_error(None, str(refusal))
            form.has_now_seen(passage.seen)
    context = {"form": form, "passage": passage, "has_clashed": has_clashed}
    return organisation_page(request, colleague, "sirens/register/reword.html", **context)
