"""Groups and contacts from a spreadsheet, with a preview."""

from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from exercises.delivery.enrolling import Enrolment, enrol
from exercises.delivery.roster import read_roster, write_roster
from exercises.models import Member
from exercises.refusal import Refused
from exercises.views.base import for_facilitators, posted, staff_page
from injects.forms.imports import FileForm
from injects.models import Upload
from injects.shelf import hold_upload
from injects.spreadsheets.writing import XLSX
from injects.typed import Unreadable
from injects.views.base import download


@require_safe
@for_facilitators
def template(request: HttpRequest, member: Member) -> HttpResponse:
    return download(write_roster(member.exercise), "contacts.xlsx", XLSX)


@for_facilitators
def choose(request: HttpRequest, member: Member) -> HttpResponse:
    form = FileForm(posted(request), request.FILES, hint=_("xlsx, xls, ods or csv."))
    if form.is_valid():
        name, content = form.cleaned_data["file"]
        try:
            read_roster(content)
            return redirect("preview-contacts", member.exercise_id, hold_upload(member.user, name, content).pk)
        except Unreadable as problem:
            form.add_error("file", str(problem))
    return staff_page(request, member, "delivery/import.html", form=form)


@for_facilitators
def preview(request: HttpRequest, member: Member, upload_id: UUID) -> HttpResponse:
    try:
        upload = Upload.objects.get(pk=upload_id, owner=member.user)
        roster = read_roster(bytes(upload.content))
    except (Upload.DoesNotExist, Unreadable):
        messages.error(request, _("That file is no longer held. Choose it again."))
        return redirect("import-contacts", member.exercise_id)
    if request.method == "POST":
        try:
            groups, contacts = enrol(member.exercise, roster.rows)
            done = _("Imported. Groups added: %(groups)d. Contacts added: %(contacts)d.")
            messages.success(request, done % {"groups": groups, "contacts": contacts})
            return redirect("delivery", member.exercise_id)
        except Refused:
            messages.error(request, _("Nothing was imported."))
    context = {"upload": upload, "roster": roster, "enrolment": Enrolment(member.exercise, roster.rows)}
    return staff_page(request, member, "delivery/preview.html", **context)
