"""The Delivery page and what is done from it."""

from django.conf import settings
from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_POST, require_safe

from exercises.common.languages import TAG_NAMES
from exercises.delivery import contacts
from exercises.delivery.directory import directory
from exercises.delivery.forms import ContactForm, DummyForm, TrialForm
from exercises.delivery.mail import queueing, sending
from exercises.delivery.mail.server import configured_server, setting_problem
from exercises.delivery.roll_call import roll_call, send_dummy
from exercises.models import Member
from exercises.models.delivery import Contact
from exercises.record import Record
from exercises.views.base import for_facilitators, for_staff, posted, staff_page
from injects.common.errors import UserError
from injects.common.http import posted_id

LATEST_MESSAGES = 60


def _page(request: HttpRequest, member: Member, **forms: object) -> HttpResponse:
    exercise, problem = member.exercise, setting_problem()
    record = Record(exercise)
    context = {
        "has_server": bool(settings.EMAIL_URL),
        "problem": problem,
        "server": None if problem else configured_server(),
        "mail": sending.outstanding(exercise),
        "may_retry": queueing.worth_retrying(exercise).exists(),
        "releases": record.releases[::-1][:LATEST_MESSAGES],
        "listings": directory(record),
        "contact_form": ContactForm(exercise),
        "trial_form": TrialForm(),
        "dummy_form": DummyForm(),
    }
    return staff_page(request, member, "delivery/page.html", **context | forms)


@require_safe
@for_staff
def delivery(request: HttpRequest, member: Member) -> HttpResponse:
    return _page(request, member)


@for_facilitators
def add_contacts(request: HttpRequest, member: Member) -> HttpResponse:
    form = ContactForm(member.exercise, posted(request))
    if not form.is_valid():
        return _page(request, member, contact_form=form)
    typed = form.cleaned_data
    group, added = typed["group"], []
    for email, name in typed["email"]:
        language = typed["language"] or contacts.likely_language(group, email)
        added.append(contacts.add_contact(group, email, name or typed["name"], language))
    facts = {"group": group, "contacts": ", ".join(each.email for each in added)}
    messages.success(request, _("Mail for %(group)s now goes to %(contacts)s.") % facts)
    return redirect("delivery", member.exercise_id)


@require_POST
@for_facilitators
def change_contact(request: HttpRequest, member: Member) -> HttpResponse:
    action = next((each for each in ("restore", "contact") if each in request.POST), "remove")
    own = Contact.objects.filter(group__exercise=member.exercise)
    contact = get_object_or_404(own, pk=posted_id(request, action))
    if action == "contact":
        try:
            contacts.set_language(contact, request.POST.get("language", ""))
            facts = {"contact": contact, "language": TAG_NAMES[contact.language]}
            messages.success(request, _("Language of the mail for %(contact)s: %(language)s.") % facts)
        except UserError as refusal:
            messages.error(request, str(refusal))
    elif action == "restore":
        contacts.add_contact(contact.group, contact.email)
        messages.success(request, _("%(contact)s gets mail again.") % {"contact": contact})
    else:
        contacts.remove_contact(contact)
        messages.success(request, _("%(contact)s gets no more mail.") % {"contact": contact})
    return redirect("delivery", member.exercise_id)


@for_facilitators
def trial(request: HttpRequest, member: Member) -> HttpResponse:
    """Send a test mail to a typed address."""
    form = TrialForm(posted(request))
    if form.is_valid():
        try:
            sending.send_test_mail(member.exercise, form.cleaned_data["address"])
            done = _("The mail server took a test mail for %(address)s. Check that it arrives, and not as junk.")
            messages.success(request, done % form.cleaned_data)
            return redirect("delivery", member.exercise_id)
        except UserError as refusal:
            form.add_error("address", str(refusal))
    return _page(request, member, trial_form=form)


@require_POST
@for_facilitators
def retry(request: HttpRequest, member: Member) -> HttpResponse:
    count = queueing.retry(member.exercise)
    done = ngettext("%(count)d mail will be tried again now.", "%(count)d mails will be tried again now.", count)
    messages.success(request, done % {"count": count})
    return redirect("delivery", member.exercise_id)


@require_POST
@for_facilitators
def dummy(request: HttpRequest, member: Member) -> HttpResponse:
    """Send the dummy message, and redirect to its roll call."""
    form = DummyForm(request.POST)
    if not form.is_valid():
        raise Http404
    try:
        release = send_dummy(member.exercise, uid=form.cleaned_data["uid"], by=member.user)
    except UserError as refusal:
        messages.error(request, str(refusal))
        return redirect("delivery", member.exercise_id)
    return redirect("roll-call", member.exercise_id, release.pk)


@require_safe
@for_staff
def message(request: HttpRequest, member: Member, release_id: int) -> HttpResponse:
    """Show the roll call of one released message."""
    record = Record(member.exercise)
    release = next((each for each in record.all_releases if each.pk == release_id), None)
    if release is None:
        raise Http404
    lines = roll_call(record, release)
    silent = sum(line.is_silent for line in lines)
    return staff_page(request, member, "delivery/roll_call.html", release=release, lines=lines, silent=silent)
