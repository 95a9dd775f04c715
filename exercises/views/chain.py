"""Views for setting up a chain of offices, and for passing messages down it."""

from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from exercises import access
from exercises.chain.outline import PUERTO_RICO, Arranged, arrange, outline_of, puerto_rico_outline
from exercises.chain.passing import offices, pass_on, stop_at
from exercises.chain.product_passing import acknowledge, pass_product
from exercises.chain.product_routes import product_stops
from exercises.forms.chain import OutlineForm, PassForm, ProductHopForm
from exercises.models import Member
from exercises.record import Record
from exercises.responses.entries import Envelope
from exercises.setup.tracks import who_plays_which
from exercises.views.base import for_facilitators, for_staff, handle_entry, posted, staff_page
from injects.common.errors import UserError


@for_staff
def chain(request: HttpRequest, member: Member) -> HttpResponse:
    if request.method == "POST" and not member.facilitates:
        raise Http404
    record = Record(member.exercise)
    tree = offices(record)
    initial = {"outline": outline_of(record), "country": ""}
    if "template" in request.GET:
        initial = {"outline": f"{initial['outline']}\n{puerto_rico_outline()}".strip(), "country": PUERTO_RICO}
    form = OutlineForm(posted(request), initial=initial)
    if form.is_valid():
        try:
            _tell(request, member, arrange(member.exercise, form.cleaned_data["outline"], form.cleaned_data["country"]))
            return redirect("chain", member.exercise_id)
        except UserError as refusal:
            form.add_error("outline", str(refusal))
    alone = [group for group in record.groups.values() if not (group.above_id or record.below(group))]
    return staff_page(request, member, "chain/page.html", form=form, tree=tree, alone=alone)


def _tell(request: HttpRequest, member: Member, done: Arranged) -> None:
    said = [_("Saved. The new offices have their slips in Groups.") if done.made else _("Saved.")]
    said += [_("“%(old)s” is now “%(new)s”.") % {"old": old, "new": new} for old, new in done.renamed]
    if done.left_out:
        text = _("Out of the chain, but still in the exercise until removed under Groups: %(groups)s.")
        said.append(text % {"groups": ", ".join(map(str, done.left_out))})
    messages.success(request, " ".join(said))
    messages.info(request, who_plays_which(member.exercise, done.made))


@require_POST
def passing(request: HttpRequest, group_id: UUID) -> HttpResponse:
    """Pass a message from a group to offices below it."""
    form = PassForm(access.joined_group(request.session, group_id), request.POST)
    return handle_entry(request, form, lambda envelope: pass_on(form.group, envelope, **form.cleaned_data))


@require_POST
def product_hop(request: HttpRequest, group_id: UUID) -> HttpResponse:
    """Acknowledge a product from above, or pass it on."""
    form = ProductHopForm(access.joined_group(request.session, group_id), request.POST)

    def save(envelope: Envelope) -> None:
        act = pass_product if form.cleaned_data["step"] == "pass" else acknowledge
        act(form.group, envelope, form.cleaned_data["product"])

    return handle_entry(request, form, save)


@require_POST
@for_facilitators
def free(request: HttpRequest, member: Member, group_id: UUID) -> HttpResponse:
    """Pass on everything that an office is holding, in its place."""
    group, record = get_object_or_404(member.exercise.groups, pk=group_id), Record(member.exercise)
    try:
        for stop in product_stops(record, group):
            if stop.is_holding:
                pass_product(group, Envelope(), stop.product, by_staff=True)
        for release in record.releases_for(group):
            if owed := stop_at(record, group, release).owed:
                pass_on(group, Envelope(), release, owed, by_staff=True)
    except UserError as refusal:
        return render(request, "console/refusal.html", {"refusal": refusal})
    return HttpResponse()
