"""Linking groups from either side, and what a linked group's outbox posts."""

from uuid import UUID

from django import forms
from django.contrib import messages
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from evaluations.models.organisations import Colleague, Standing
from evaluations.models.siren_log import SirenLink
from evaluations.organisations.access import for_coordinators, organisation_page
from evaluations.sirens.exercise.forms import GroupCodeForm, LinkForm, SoundingForm, WithdrawalForm
from evaluations.sirens.exercise.links import active_links, link_group, unlink
from evaluations.sirens.log.fields import Register
from evaluations.sirens.log.soundings import correct_sounding, log_sounding, withdraw_sounding
from exercises import access
from exercises.models import Group, Member
from exercises.responses.entries import Envelope
from exercises.views.base import for_facilitators, handle_entry, posted, staff_page
from injects.common.errors import UserError
from injects.common.http import posted_id


def _handle_unlink(request: HttpRequest, links: QuerySet[SirenLink]) -> bool:
    """End the link that the request names, and return whether it asked for that."""
    if "unlink" not in request.POST:
        return False
    for link in links.filter(pk=posted_id(request, "unlink")):
        unlink(link)
        messages.success(request, _("%(group)s is unlinked. What it logged is kept.") % {"group": link.group})
    return True


def _try_link(request: HttpRequest, form: forms.Form, group: Group, coordinator: Colleague) -> bool:
    """Link the group and return True, or put the refusal on the form and return False."""
    try:
        link_group(group, coordinator)
    except UserError as refusal:
        form.add_error(None, str(refusal))
        return False
    facts = {"group": group, "organisation": coordinator.organisation}
    messages.success(request, _("%(group)s now plays with the sirens of %(organisation)s.") % facts)
    return True


@for_coordinators
def linked_groups(request: HttpRequest, colleague: Colleague) -> HttpResponse:
    links = active_links().filter(organisation=colleague.organisation).select_related("group__exercise")
    form = GroupCodeForm(request, posted(request))
    if _handle_unlink(request, links) or (
        form.is_valid() and _try_link(request, form, form.cleaned_data["code"], colleague)
    ):
        return redirect(request.path)
    page = organisation_page(request, colleague, "sirens/log/groups.html", form=form, links=links.reverse())
    return form.too_often.mark(page) if form.too_often else page


@for_facilitators
def exercise_links(request: HttpRequest, member: Member) -> HttpResponse:
    links = active_links().filter(group__exercise=member.exercise).select_related("group", "organisation")
    coordinates = Colleague.objects.filter(user=member.user, standing=Standing.COORDINATOR)
    standings = list(coordinates.select_related("organisation"))
    form = LinkForm(list(member.exercise.groups.all()), standings, posted(request))
    if _handle_unlink(request, links) or (
        form.is_valid() and _try_link(request, form, form.cleaned_data["group"], form.cleaned_data["organisation"])
    ):
        return redirect(request.path)
    context = {"form": form if standings else None, "links": links.order_by("group__position")}
    return staff_page(request, member, "sirens/log/links.html", **context)


@require_POST
def sounding(request: HttpRequest, group_id: UUID, siren_link_uid: UUID) -> HttpResponse:
    group = access.joined_group(request.session, group_id)
    link = SirenLink.objects.filter(group=group, uid=siren_link_uid).select_related("organisation").first()
    if link is None:
        # Not a 404, which the outbox would try again for ever.
        return handle_entry(request, forms.Form({}), _refuse_unlinked)
    register = Register.of(link.organisation, link.organisation.today)
    form = SoundingForm(register, request.POST)

    def save(envelope: Envelope) -> None:
        time, uid, seen = (form.cleaned_data[name] for name in ("time", "corrects", "seen"))
        if uid:
            correct_sounding(group, envelope, link, uid, form.particulars, seen or 0, time)
        else:
            log_sounding(group, envelope, link, form.particulars, time)

    return handle_entry(request, form, save)


def _refuse_unlinked(envelope: Envelope) -> None:
    raise UserError(_("Your group is not linked to these sirens."))


@require_POST
def withdrawal(request: HttpRequest, group_id: UUID) -> HttpResponse:
    group = access.joined_group(request.session, group_id)
    form = WithdrawalForm(request.POST)

    def save(envelope: Envelope) -> None:
        typed = form.cleaned_data
        withdraw_sounding(group, envelope, typed["sounding"], struck_out=typed["struck_out"])

    return handle_entry(request, form, save)
